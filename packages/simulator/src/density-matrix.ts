import { innerProduct, partialTrace } from './amplitudes';
import { double } from './compiler/double';
import { encode, type Image } from './compiler/encode';
import { lower } from './compiler/lower';
import { bitCount, type BranchStep, type MeasureStep, type Step } from './compiler/steps';
import {
  qubitsOfDimension,
  readMatrix,
  toComplexList,
  type Complex,
  type MatrixLike,
} from './complex';
import { toDensity } from './density-check';
import { checkQubits, InputError } from './errors';
import { checkQubitCount } from './limits';
import { dimensionOf } from './matrix';
import type { Nested, Operation } from './operation';
import { programFor, registerFor, type Program, type RunOptions } from './program';
import { checkRandom, type Random } from './random';
import type { Distribution } from './sampling';
import { IMPOSSIBLE, State } from './state';
import { fromStored, matrixText, toStored, type StoredState } from './state-text';
import { Storage } from './storage';

/** The kernels run what is linear in ρ. Measurements and conditions lie between those parts. */
type Part =
  | { kind: 'linear'; image: Image }
  | MeasureStep
  | (Pick<BranchStep, 'kind' | 'bits' | 'values'> & { parts: Part[]; otherwise: Part[] });

const partsOfProgram = new WeakMap<Program, Part[]>();

function toParts(steps: readonly Step[], program: Program): Part[] {
  const { qubits, parameters } = program;
  const parts: Part[] = [];
  const pending: Step[] = [];
  const flush = (): void => {
    if (pending.length === 0) return;
    const image = encode(pending.splice(0), { qubits: 2 * qubits, bits: 0, parameters });
    parts.push({ kind: 'linear', image });
  };
  for (const step of steps) {
    if (step.kind !== 'measure' && step.kind !== 'if') {
      pending.push(...double(step, qubits));
      continue;
    }
    flush();
    if (step.kind === 'measure') parts.push(step);
    else {
      const otherwise = toParts(step.otherwise, program);
      parts.push({ ...step, parts: toParts(step.steps, program), otherwise });
    }
  }
  flush();
  return parts;
}

/** A mixed state. Channels and resets act on it exactly; only measurements draw an outcome. */
export class DensityMatrix extends State {
  readonly #storage: Storage;

  /** The state |0…0⟩⟨0…0|. */
  constructor(qubits: number) {
    checkQubitCount(qubits, 'density matrix');
    super(qubits);
    this.#storage = new Storage(2 * qubits);
  }

  /** The state with this matrix, which must be Hermitian, positive and of trace 1. */
  static from(matrix: MatrixLike): DensityMatrix {
    const values = Float64Array.from(readMatrix('density matrix', matrix));
    const qubits = qubitsOfDimension('density matrix', dimensionOf(values));
    return new DensityMatrix(qubits).loadInterleaved(toDensity(values));
  }

  run(given: Program | Nested<Operation>, options: RunOptions = {}): Uint8Array {
    const program = programFor(given, this.qubits);
    const bits = registerFor(program, options.bits);
    let parts = partsOfProgram.get(program);
    if (!parts) {
      parts = toParts(lower(program.operations, this.qubits), program);
      partsOfProgram.set(program, parts);
    }
    const hasMeasurement = (part: Part): boolean =>
      part.kind === 'if'
        ? [...part.parts, ...part.otherwise].some(hasMeasurement)
        : part.kind === 'measure';
    if (parts.some(hasMeasurement)) checkRandom('a measurement', options.random);
    this.#runParts(parts, options, bits);
    return bits;
  }

  #runParts(parts: readonly Part[], options: RunOptions, bits: Uint8Array): void {
    for (const part of parts) {
      if (part.kind === 'linear') {
        this.#storage.engine().run(part.image, options.parameters, undefined, bits);
      } else if (part.kind === 'if') {
        const holds = part.bits.every((bit, k) => bits[bit] === part.values[k]);
        this.#runParts(holds ? part.parts : part.otherwise, options, bits);
      } else bits[part.bit] = this.#measure(part, options.random as Random);
    }
  }

  #measure({ x, z, readoutError }: MeasureStep, random: Random): number {
    const plus = (1 + this.pauliExpectation(x, z)) / 2;
    const isMinus = plus < IMPOSSIBLE || (random.uniform() >= plus && 1 - plus >= IMPOSSIBLE);
    this.project(x, z, isMinus ? -1 : 1, isMinus ? 1 - plus : plus);
    return Number(isMinus !== random.uniform() < readoutError[Number(isMinus)]);
  }

  /** Returns to |0…0⟩⟨0…0|. */
  reset(): this {
    this.#storage.clear();
    return this;
  }

  clone(): DensityMatrix {
    const copy = new DensityMatrix(this.qubits);
    copy.#storage.write(this.#storage.view());
    return copy;
  }

  /** The entries, as a list of rows. */
  matrix(): Complex[][] {
    const values = this.#storage.view();
    const width = 2 << this.qubits;
    return Array.from({ length: width / 2 }, (_, row) =>
      toComplexList(values.subarray(row * width, (row + 1) * width)),
    );
  }

  /** A copy of the entries, row by row, with real and imaginary parts interleaved. */
  toInterleaved(target: Float64Array = new Float64Array(2 * 4 ** this.qubits)): Float64Array {
    this.#checkLength(target);
    target.set(this.#storage.view());
    return target;
  }

  /** Overwrites the entries from the form of {@link toInterleaved}. Only the length is checked. */
  loadInterleaved(values: Float64Array): this {
    this.#checkLength(values);
    this.#storage.write(values);
    return this;
  }

  #checkLength(values: Float64Array): void {
    const length = 2 * 4 ** this.qubits;
    if (values.length === length) return;
    throw new InputError(`expected ${length} interleaved numbers, got ${values.length}`);
  }

  /** `Tr ρ²`: 1 for a pure state. */
  purity(): number {
    const values = this.#storage.view();
    return innerProduct(values, values).re;
  }

  /** The state of `qubits` alone, in the order given. */
  densityMatrix(qubits: readonly number[]): DensityMatrix {
    checkQubits('reduced density matrix', qubits, this.qubits);
    const reduced = new DensityMatrix(qubits.length);
    const values = this.#storage.view();
    return reduced.loadInterleaved(
      partialTrace(qubits, this.qubits, (result, at, row, column) => {
        const from = 2 * ((row << this.qubits) | column);
        result[at] += values[from];
        result[at + 1] += values[from + 1];
      }),
    );
  }

  /** The first 16 rows and columns, to four decimals. */
  override toString(): string {
    return matrixText(this.#storage.view(), this.qubits);
  }

  /** What `console.log` shows in Node. @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `DensityMatrix\n${this}`;
  }

  /** The state as plain data, for `JSON.stringify`. It may have up to 11 qubits. */
  toJSON(): StoredState {
    return toStored('density matrix', this.qubits, this.#storage.view());
  }

  /** The state that {@link toJSON} gave, to the last bit. */
  static fromJSON(stored: StoredState): DensityMatrix {
    const { qubits, values } = fromStored('density matrix', stored);
    toDensity(values);
    return new DensityMatrix(qubits).loadInterleaved(values);
  }

  protected distribution(): Distribution {
    const values = this.#storage.view();
    const step = 2 * (2 ** this.qubits + 1);
    return { qubits: this.qubits, probability: (index) => Math.max(0, values[index * step]) };
  }

  protected pauliExpectation(x: number, z: number): number {
    const values = this.#storage.view();
    const ys = bitCount(x & z);
    let total = 0;
    for (let row = 0; row < 1 << this.qubits; row++) {
      const value = values[2 * ((row << this.qubits) | (row ^ x)) + (ys & 1)];
      total += bitCount(row & z) & 1 ? -value : value;
    }
    return (ys + 1) & 2 ? -total : total;
  }

  protected project(x: number, z: number, sign: number, probability: number): void {
    const { qubits } = this;
    const weight = 0.5 / Math.sqrt(probability);
    const conjugateSign = bitCount(x & z) & 1 ? -sign : sign;
    const engine = this.#storage.engine();
    engine.combine(2 * qubits, x << qubits, z << qubits, weight, sign * weight);
    engine.combine(2 * qubits, x, z, weight, conjugateSign * weight);
  }
}
