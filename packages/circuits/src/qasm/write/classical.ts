import type { Conditional, Operation } from '@qnscd/simulator';

interface Register {
  readonly name: string;
  readonly first: number;
  readonly size: number;
}

function conditionals(operations: readonly Operation[]): Conditional[] {
  return operations.flatMap((step) =>
    step.kind === 'if'
      ? [step, ...conditionals(step.operations), ...conditionals(step.otherwise)]
      : [],
  );
}

/** The classical bits in their order, cut into registers so that conditions can test whole ones. */
export class ClassicalRegisters {
  readonly list: Register[];
  readonly #byBit: Register[];

  /** Conditions on fewer than `smallest` bits get no register of their own. */
  constructor(
    bits: number,
    scratchBits: number,
    operations: readonly Operation[],
    smallest: number,
  ) {
    const cuts = new Set([0, bits - scratchBits, bits]);
    for (const condition of conditionals(operations)) {
      const sorted = condition.bits.toSorted((a, b) => a - b);
      if (sorted.length < smallest || sorted.some((bit, k) => bit !== sorted[0] + k)) continue;
      cuts.add(sorted[0]).add(sorted[0] + sorted.length);
    }
    const ends = [...cuts].sort((a, b) => a - b);
    const own = ends.indexOf(bits - scratchBits);
    const nameOf = (k: number): string =>
      k < own ? `c${own > 1 ? k : ''}` : `scratch${ends.length - 1 - own > 1 ? k - own : ''}`;
    this.list = ends.slice(1).map((end, k) => ({
      name: nameOf(k),
      first: ends[k],
      size: end - ends[k],
    }));
    this.#byBit = this.list.flatMap((register) =>
      new Array<Register>(register.size).fill(register),
    );
  }

  bit(bit: number): string {
    const { name, first } = this.#byBit[bit];
    return `${name}[${bit - first}]`;
  }

  /** The test as `c == 5`, if its bits are exactly one register. */
  comparison({ bits, values }: Pick<Conditional, 'bits' | 'values'>): string | undefined {
    const register = this.#byBit[bits[0]];
    const isWhole = register?.size === bits.length && new Set(bits).size === bits.length;
    if (!isWhole || bits.some((bit) => this.#byBit[bit] !== register)) return undefined;
    const value = bits.reduce(
      (sum, bit, k) => sum + (BigInt(values[k]) << BigInt(bit - register.first)),
      0n,
    );
    return `${register.name} == ${value}`;
  }
}
