import type { PauliString } from '@qnscd/simulator';

/** A Pauli string as two sets of qubits, with bit q for qubit q. Y is in both. */
export interface PauliBits {
  readonly x: bigint;
  readonly z: bigint;
}

export const bitOf = (qubit: number): bigint => 1n << BigInt(qubit);

export function toBits({ paulis, qubits }: PauliString): PauliBits {
  let [x, z] = [0n, 0n];
  qubits.forEach((qubit, k) => {
    if (paulis[k] !== 'Z') x |= bitOf(qubit);
    if (paulis[k] !== 'X') z |= bitOf(qubit);
  });
  return { x, z };
}

/** The qubits of a set, in ascending order. */
export function qubitsIn(set: bigint): number[] {
  return [...set.toString(2)].reverse().flatMap((digit, qubit) => (digit === '1' ? qubit : []));
}

export function isOdd(set: bigint): boolean {
  let odd = false;
  for (; set; set &= set - 1n) odd = !odd;
  return odd;
}

/** The qubits on which two strings ask for different bases. They commute if these are even in number. */
export const clashes = (a: PauliBits, b: PauliBits): bigint => (a.x & b.z) ^ (a.z & b.x);

/** The sets that exclusive-or can make from some given ones. */
export class Span {
  readonly #basis: bigint[] = [];

  /** What is left of a set after the span is taken out: 0 exactly if the set lies in it. */
  #reduce(set: bigint): bigint {
    return this.#basis.reduce(
      (rest, member) => ((rest ^ member) < rest ? rest ^ member : rest),
      set,
    );
  }

  add(set: bigint): void {
    const rest = this.#reduce(set);
    if (rest) this.#basis.push(rest);
  }

  has(set: bigint): boolean {
    return this.#reduce(set) === 0n;
  }
}
