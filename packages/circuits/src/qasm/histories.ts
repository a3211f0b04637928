/* Every way that the measurements of a circuit can go, each with its state and its probability. */
import {
  compile,
  gates,
  InputError,
  isGate,
  Random,
  type Operation,
  type StateVector,
} from '@qnscd/simulator';
import { innerProduct } from '@qnscd/linalg';
import { assignedValue } from '../assignment';

export interface History {
  readonly state: StateVector;
  readonly bits: Uint8Array;
  weight: number;
}

const MAX_HISTORIES = 4096;
/** The most amplitudes of all histories together. */
const MAX_AMPLITUDES = 2 ** 26;
/** An outcome less likely than this is rounding error. */
const NEGLIGIBLE = { double: 1e-13, single: 1e-10 };
/** A whole history less likely than this is dropped, which ends the tail of a loop. */
const UNLIKELY = 1e-20;

/** The bits that the operation tests, at any depth. */
export function testedBits(step: Operation): number[] {
  if (step.kind !== 'if') return [];
  return [...step.bits, ...[...step.operations, ...step.otherwise].flatMap(testedBits)];
}

/** Whether the states differ by a global phase at most. */
function areEqual(first: StateVector, second: StateVector): boolean {
  const [a, b] = [first.toInterleaved(), second.toInterleaved()];
  const { re, im } = innerProduct(a, b);
  return b.every(
    (value, k) => Math.abs(re * a[k] + im * (k % 2 ? a[k - 1] : -a[k + 1]) - value) < 1e-12,
  );
}

export class Histories {
  readonly #qubits: number;
  readonly #parameters: ArrayLike<number>;
  #count = 1;
  #probe?: Float64Array;

  constructor(qubits: number, parameters: ArrayLike<number>) {
    this.#qubits = qubits;
    this.#parameters = parameters;
  }

  /**
   * The histories after the operations, which measure only single qubits. `kept` lists the bits that
   * are wanted at the end. Histories are merged that agree in their states and in all bits yet to be read.
   */
  follow(operations: readonly Operation[], start: History, kept: readonly number[]): History[] {
    const lastReads = new Map<number, number>();
    operations.forEach((step, k) => testedBits(step).forEach((bit) => lastReads.set(bit, k)));
    for (const bit of kept) lastReads.set(bit, Infinity);
    let merged = 1;
    return this.#run(operations, [start], (histories, index) => {
      if (histories.length <= Math.min(1.5 * merged, this.#limit / 4) || histories.length <= merged)
        return histories;
      const live = [...lastReads].flatMap(([bit, last]) => (last > index ? [bit] : []));
      const distinct = this.#merge(histories, live);
      this.#count = merged = distinct.length;
      return distinct;
    });
  }

  get #limit(): number {
    return Math.max(1, Math.min(MAX_HISTORIES, MAX_AMPLITUDES / 2 ** this.#qubits));
  }

  #run(
    operations: readonly Operation[],
    given: History[],
    tidy?: (histories: History[], index: number) => History[],
  ): History[] {
    let histories = given;
    const isCertain = (step: Operation): boolean => isGate(step) || step.kind === 'barrier';
    for (let at = 0; at < operations.length && histories.length > 0; at++) {
      const first = at;
      while (at < operations.length && isCertain(operations[at])) at++;
      if (at > first) {
        const steps = operations.slice(first, at);
        const program = histories.length > 1 ? compile(steps, { qubits: this.#qubits }) : steps;
        for (const { state } of histories) state.run(program, { parameters: this.#parameters });
      }
      if (at < operations.length) histories = this.#step(operations[at], histories);
      if (tidy && at < operations.length - 1) histories = tidy(histories, at);
    }
    return histories;
  }

  #step(step: Operation, histories: History[]): History[] {
    if (step.kind === 'if') {
      const holds = ({ bits }: History): boolean =>
        step.bits.every((bit, k) => bits[bit] === step.values[k]);
      const [chosen, others] = [
        histories.filter(holds),
        histories.filter((history) => !holds(history)),
      ];
      return [...this.#run(step.operations, chosen), ...this.#run(step.otherwise, others)];
    }
    const [bit, value] = [step.kind === 'measure' ? step.bit : undefined, assignedValue(step)];
    if (bit !== undefined && value !== undefined)
      for (const { bits } of histories) bits[bit] = value;
    return step.qubits.reduce(
      (all, qubit) => all.flatMap((history) => this.#split(history, qubit, bit)),
      histories,
    );
  }

  /** The outcomes of a measurement into `bit`, or else of a reset. */
  #split(history: History, qubit: number, bit: number | undefined): History[] {
    const chances = history.state.probabilities([qubit]);
    const outcomes = ([0, 1] as const).filter(
      (k) =>
        chances[k] > NEGLIGIBLE[history.state.precision] && chances[k] * history.weight > UNLIKELY,
    );
    if ((this.#count += outcomes.length - 1) > this.#limit) {
      throw new InputError(
        `the measurements in mid-circuit can go more ways than the limit of ${this.#limit} for exact probabilities; sample them with option \`shots\``,
      );
    }
    return outcomes.map((outcome, k) => {
      const isLast = k === outcomes.length - 1;
      const own = isLast
        ? history
        : { ...history, state: history.state.clone(), bits: history.bits.slice() };
      own.weight *= own.state.postselect(qubit, outcome);
      if (bit !== undefined) own.bits[bit] = outcome;
      else if (outcome) own.state.apply(gates.x(qubit));
      return own;
    });
  }

  /** Equal states have equal overlaps with a fixed one, which spares comparing all pairs. */
  #merge(histories: History[], live: readonly number[]): History[] {
    const random = new Random(1);
    const probe = (this.#probe ??= Float64Array.from(
      { length: 2 ** (this.#qubits + 1) },
      () => random.uniform() - 0.5,
    ));
    const groups = new Map<string, History[]>();
    for (const history of histories) {
      const { re, im } = innerProduct(probe, history.state.toInterleaved());
      const key = `${live.map((bit) => history.bits[bit]).join('')} ${Math.hypot(re, im).toFixed(8)}`;
      const group = groups.get(key) ?? [];
      const same = group.find(({ state }) => areEqual(state, history.state));
      if (same) same.weight += history.weight;
      else groups.set(key, [...group, history]);
    }
    return [...groups.values()].flat();
  }
}
