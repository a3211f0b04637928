import { checkInteger, checkQubits, InputError } from './errors';
import { gates } from './gates';
import type { Nested, Operation } from './operation';
import { pauliMasks, pauliSum, type Observable } from './pauli';
import type { Program, RunOptions } from './program';
import type { Random } from './random';
import {
  counts,
  marginal,
  sample,
  type Counts,
  type Distribution,
  type SampleOptions,
} from './sampling';

/** Probabilities below this are rounding error. The kernels use the same figure. */
export const IMPOSSIBLE = 1e-14;

/** What state vectors and density matrices share. Qubit 0 is the most significant bit. */
export abstract class State {
  readonly qubits: number;

  constructor(qubits: number) {
    this.qubits = qubits;
  }

  /** Runs a program, or a list of operations, on this state. Returns the classical bits. */
  abstract run(program: Program | Nested<Operation>, options?: RunOptions): Uint8Array;

  protected abstract distribution(): Distribution;

  protected abstract pauliExpectation(x: number, z: number): number;

  /** Projects onto the eigenvalue `sign` of a Pauli string, which has the given probability. */
  protected abstract project(x: number, z: number, sign: number, probability: number): void;

  /** Applies operations that need neither parameters nor randomness. */
  apply(...operations: Nested<Operation>): this {
    this.run(([] as Nested<Operation>).concat(...operations));
    return this;
  }

  /** The probability of each basis state of `qubits`, by default of all qubits. */
  probabilities(qubits?: readonly number[]): Float64Array {
    return marginal(this.distribution(), qubits);
  }

  /** The expectation value of a Pauli string or a Pauli sum. */
  expectation(observable: Observable): number {
    let total = 0;
    const terms = pauliSum(observable);
    for (let k = 0; k < terms.length; k++) {
      const term = terms[k];
      checkQubits('observable', term.qubits, this.qubits);
      const { x, z } = pauliMasks(term, this.qubits);
      total += term.coefficient * this.pauliExpectation(x, z);
    }
    return total;
  }

  /** Measures one qubit, and collapses the state. */
  measure(qubit: number, options: { random: Random }): 0 | 1 {
    return this.run([gates.measure(qubit, 0)], options)[0] as 0 | 1;
  }

  /** Collapses the state as if the qubit had been found as `outcome`. Returns the probability. */
  postselect(qubit: number, outcome: 0 | 1): number {
    checkQubits('postselect', [qubit], this.qubits);
    checkInteger('outcome', outcome, 0, 1);
    const probability = this.probabilities([qubit])[outcome];
    if (probability < IMPOSSIBLE) {
      throw new InputError(`qubit ${qubit} cannot be found as ${outcome}: that has probability 0`);
    }
    this.project(0, 1 << (this.qubits - 1 - qubit), outcome ? -1 : 1, probability);
    return probability;
  }

  /** Basis indices drawn from the state, one for each shot. The state does not collapse. */
  sample(options: SampleOptions): Uint32Array {
    return sample(this.distribution(), options);
  }

  /** How often each bit string comes up in `shots` shots. The state does not collapse. */
  counts(options: SampleOptions): Counts {
    return counts(this.distribution(), options);
  }
}
