import { innerProduct, partialTrace, reverseQubits } from './amplitudes';
import type { Precision } from './compiler/encode';
import {
  qubitsOfDimension,
  readVector,
  toComplexList,
  type Complex,
  type VectorLike,
} from './complex';
import { DensityMatrix } from './density-matrix';
import { checkInteger, checkQubits, InputError, shown } from './errors';
import { NORM_TOLERANCE } from './limits';
import { compileObservable, isWorthCompiling } from './observable';
import type { Nested, Operation } from './operation';
import { pauliSum, type Observable } from './pauli';
import { imageOf, programFor, registerFor, type Program, type RunOptions } from './program';
import type { Distribution } from './sampling';
import { State } from './state';
import { fromStored, ketText, toStored, type StoredState } from './state-text';
import { checkStateOptions, Storage, type StateOptions } from './storage';

/** Which end of a basis index qubit 0 is: `big` here and in PennyLane, `little` in Qiskit. */
export type QubitOrder = 'big' | 'little';

/**
 * A pure state. It needs no disposal.
 *
 * @example
 * const bell = new StateVector(2).apply(gates.h(0), gates.cx(0, 1));
 */
export class StateVector extends State {
  readonly #storage: Storage;

  /** The state |0…0⟩. */
  constructor(qubits: number, options: StateOptions = {}) {
    const { precision, threads } = checkStateOptions(qubits, options);
    super(qubits);
    this.#storage = new Storage(qubits, precision, threads);
  }

  get precision(): Precision {
    return this.#storage.precision;
  }

  /**
   * How many threads work on it. That is 1, whatever was asked for, if the state is too small to
   * gain from more, and in a browser anywhere but in a worker of a cross-origin-isolated page.
   */
  get threads(): number {
    return this.#storage.threads;
  }

  /**
   * The state with these amplitudes. A norm within `NORM_TOLERANCE` of 1 is corrected; any other
   * is refused, unless `normalize` is set.
   */
  static from(
    amplitudes: VectorLike,
    options: { normalize?: boolean; qubitOrder?: QubitOrder } & StateOptions = {},
  ): StateVector {
    const { normalize = false, qubitOrder = 'big' } = options;
    if (qubitOrder !== 'big' && qubitOrder !== 'little') {
      throw new InputError(`qubitOrder: expected "big" or "little", got ${shown(qubitOrder)}`);
    }
    const values = readVector('amplitudes', amplitudes);
    const qubits = qubitsOfDimension('amplitudes', values.length / 2);
    const norm = Math.sqrt(innerProduct(values, values).re);
    const canScale = norm > 0 && norm < Infinity;
    if (!canScale || (!normalize && Math.abs(norm - 1) > NORM_TOLERANCE)) {
      const remedy = canScale ? '; pass { normalize: true } to scale them' : '';
      throw new InputError(`amplitudes: expected norm 1, got ${norm.toPrecision(4)}${remedy}`);
    }
    for (let k = 0; k < values.length; k++) values[k] /= norm;
    const ordered = qubitOrder === 'little' ? reverseQubits(values, qubits) : values;
    return new StateVector(qubits, options).loadInterleaved(ordered);
  }

  run(program: Program | Nested<Operation>, options?: RunOptions): Uint8Array {
    const compiled = programFor(program, this.qubits);
    const bits = registerFor(compiled, options?.bits);
    const storage = this.#storage;
    const image = imageOf(compiled, storage.precision, compiled !== program, storage.isFresh);
    storage.isFresh = false;
    storage.engine().run(image, options?.parameters, options?.random, bits);
    return bits;
  }

  override expectation(observable: Observable): number {
    const terms = pauliSum(observable);
    const isPrepared = terms === observable;
    if (!isWorthCompiling(terms.length, isPrepared, this.qubits)) return super.expectation(terms);
    const matrix = compileObservable(observable, this.qubits);
    return this.#storage.engine().observe(matrix, false);
  }

  /** Returns to |0…0⟩. */
  reset(): this {
    this.#storage.clear();
    return this;
  }

  clone(): StateVector {
    const copy = new StateVector(this.qubits, { precision: this.precision, threads: this.threads });
    copy.#storage.write(this.#storage.view());
    return copy;
  }

  /** The amplitude of one basis state, given by its index or its bits (`'01'`). */
  amplitude(basisState: number | string): Complex {
    if (typeof basisState === 'string') {
      if (basisState.length !== this.qubits || !/^[01]+$/.test(basisState)) {
        throw new InputError(`basis state: expected ${this.qubits} bits, got ${shown(basisState)}`);
      }
      return this.amplitude(parseInt(basisState, 2));
    }
    checkInteger('basis state', basisState, 0, 2 ** this.qubits - 1);
    return toComplexList(this.#storage.view().subarray(2 * basisState, 2 * basisState + 2))[0];
  }

  /** All amplitudes, by basis index. For a large state, {@link toInterleaved} is far lighter. */
  amplitudes(): Complex[] {
    return toComplexList(this.#storage.view());
  }

  /** A copy of the amplitudes as `[re₀, im₀, re₁, im₁, …]`, written into `target` if given. */
  toInterleaved(target?: Float64Array): Float64Array {
    if (!target) return new Float64Array(this.#storage.view());
    this.#checkLength(target);
    target.set(this.#storage.view());
    return target;
  }

  /** Overwrites the amplitudes with `[re₀, im₀, re₁, im₁, …]`. Made for loops: no norm is checked. */
  loadInterleaved(values: Float64Array): this {
    this.#checkLength(values);
    this.#storage.write(values);
    return this;
  }

  /** ⟨this|other⟩. */
  overlap(other: StateVector): Complex {
    if (!(other instanceof StateVector)) {
      throw new InputError(`overlap: expected a StateVector, got ${shown(other)}`);
    }
    if (other.qubits !== this.qubits) {
      throw new InputError(
        `overlap: expected a state of ${this.qubits} qubits, got ${other.qubits}`,
      );
    }
    return innerProduct(this.#storage.view(), other.#storage.view());
  }

  /** |⟨this|other⟩|². */
  fidelity(other: StateVector): number {
    const { re, im } = this.overlap(other);
    return re * re + im * im;
  }

  /** The state of `qubits` alone, in the order given. By default, of all qubits. */
  densityMatrix(qubits: readonly number[] = [...Array(this.qubits).keys()]): DensityMatrix {
    checkQubits('reduced density matrix', qubits, this.qubits);
    const reduced = new DensityMatrix(qubits.length);
    const values = this.#storage.view();
    return reduced.loadInterleaved(
      partialTrace(qubits, this.qubits, (result, at, row, column) => {
        const re = values[2 * column];
        const im = values[2 * column + 1];
        result[at] += values[2 * row] * re + values[2 * row + 1] * im;
        result[at + 1] += values[2 * row + 1] * re - values[2 * row] * im;
      }),
    );
  }

  /** The first 16 terms in ket notation, to four decimals: `0.7071|00⟩ + 0.7071|11⟩`. */
  override toString(): string {
    return ketText(this.#storage.view(), this.qubits);
  }

  /** The state as plain data, for `JSON.stringify`. It may have up to 22 qubits. */
  toJSON(): StoredState {
    return toStored('state vector', this.qubits, this.#storage.view());
  }

  /** The state that {@link toJSON} gave, to the last bit. */
  static fromJSON(stored: StoredState): StateVector {
    const { qubits, values } = fromStored('state vector', stored);
    const norm = Math.sqrt(innerProduct(values, values).re);
    if (Math.abs(norm - 1) > NORM_TOLERANCE) {
      throw new InputError(`fromJSON: expected norm 1, got ${norm.toPrecision(4)}`);
    }
    return new StateVector(qubits).loadInterleaved(values);
  }

  /** What `console.log` shows in Node. @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `StateVector ${this}`;
  }

  #checkLength(values: Float64Array): void {
    if (values.length === 2 << this.qubits) return;
    throw new InputError(
      `expected ${2 << this.qubits} interleaved numbers for ${this.qubits} qubits, got ${values.length}`,
    );
  }

  protected distribution(): Distribution {
    const values = this.#storage.view();
    return {
      qubits: this.qubits,
      probability: (k) => values[2 * k] * values[2 * k] + values[2 * k + 1] * values[2 * k + 1],
    };
  }

  protected pauliExpectation(x: number, z: number): number {
    return this.#storage.engine().expectation(this.qubits, x, z);
  }

  protected project(x: number, z: number, sign: number, probability: number): void {
    const weight = 0.5 / Math.sqrt(probability);
    this.#storage.engine().combine(this.qubits, x, z, weight, sign * weight);
  }
}
