import { OWN_SIZE, PART_SUMS_SIZE, WIDE_QUBITS } from './compiler/bytecode';
import {
  isTiled,
  paddedQubits,
  type Image,
  type Loadable,
  type Precision,
} from './compiler/encode';
import { InputError, shown } from './errors';
import { instantiate, moduleFor, type Kernels } from './kernels';
import { allocate, PAGE } from './memory';
import { checkRandom, type Random } from './random';
import { startHelper, type Helper } from './threads';

/** Interleaved real and imaginary parts. */
export type Amplitudes = Float64Array | Float32Array;

/** The least room for loaded programs. When the next does not fit, all are dropped. */
const PROGRAM_BYTES = 2 ** 24;

/** Up to this many numbers, a loop copies faster than a call of `set`. */
const SHORT = 16;

function copy(source: ArrayLike<number>, count: number, target: Amplitudes, at: number): void {
  if (count > SHORT && count === source.length) target.set(source, at);
  else for (let k = 0; k < count; k++) target[at + k] = source[k];
}

function refuseParameters(image: Image, parameters: ArrayLike<number> | undefined): never {
  if (!parameters || !(parameters.length >= image.parameters)) {
    const got = parameters?.length ?? 'none';
    throw new InputError(`parameters: expected ${image.parameters} values, got ${got}`);
  }
  const index = Array.from(parameters).findIndex((value) => !Number.isFinite(value));
  if (index < 0) throw new InputError('parameters: an angle is too large to be represented');
  throw new InputError(
    `parameter ${index}: expected a finite number, got ${shown(parameters[index])}`,
  );
}

function checkNumbers(image: Image, parameters: readonly number[]): void {
  for (let k = 0; k < image.parameters; k++) {
    if (typeof parameters[k] !== 'number') refuseParameters(image, parameters);
  }
}

/**
 * An instance of the kernels with its memory and its helpers. The memory holds each thread's
 * tiles, a spare buffer, one state and the programs that ran lately. What is never written takes
 * no physical memory.
 */
export class Engine {
  /** The most qubits of a state. */
  readonly qubits: number;
  readonly precision: Precision;
  /** The most threads, and how many of them failed to start. */
  readonly threads: number;
  failures = 0;
  #kernels!: Kernels;
  #doubles!: Float64Array;
  #numbers!: Amplitudes;
  #bytes!: Uint8Array;
  #helpers: (Helper | undefined)[] = [];
  #state: number;
  #spare: number;
  readonly #programs: number;
  #top: number;
  #epoch = {};
  /** The bytes of one real number. */
  readonly #width: number;
  #isUnused = true;
  /** Whether the kernels may not yet have written the state's zeros. */
  #isSparse = false;

  constructor(qubits: number, precision: Precision, threads: number) {
    this.qubits = qubits;
    this.precision = precision;
    this.threads = threads;
    this.#width = precision === 'single' ? 4 : 8;
    const stateBytes = 2 * this.#width * 2 ** qubits;
    // Half a page out of step, so that equal indices of the two buffers do not share a cache set.
    this.#spare = this.#ownMemory(threads) + 2048;
    this.#state = this.#spare + Math.min(stateBytes, 16 << WIDE_QUBITS) + 2048;
    this.#top = this.#programs = this.#state + stateBytes;
    this.#allocate(this.#top + Math.max(PROGRAM_BYTES, stateBytes / 8));
  }

  #ownMemory(thread: number): number {
    return PAGE + PART_SUMS_SIZE + thread * OWN_SIZE;
  }

  /** Once any memory has grown, V8 checks every typed array on every access. So it is replaced. */
  #allocate(bytes: number): void {
    const memory = allocate(bytes, this.threads > 1);
    const module = moduleFor(this.precision, this.threads > 1);
    const previous = this.#bytes?.subarray(PAGE, this.#programs);
    this.#settle();
    this.close();
    this.#kernels = instantiate(module, memory);
    this.#kernels.setOwnMemory(this.#ownMemory(0));
    this.#kernels.forgetSupport();
    this.useThreads(this.threads);
    this.#doubles = new Float64Array(memory.buffer);
    this.#numbers = this.#width === 8 ? this.#doubles : new Float32Array(memory.buffer);
    this.#bytes = new Uint8Array(memory.buffer);
    if (previous) this.#bytes.set(previous, PAGE);
    this.failures = 0;
    for (let thread = 1; thread < this.threads; thread++) {
      const assignment = { module, memory, own: this.#ownMemory(thread), thread };
      this.#helpers.push(startHelper(assignment, () => this.failures++));
    }
  }

  /** Ends the helpers, which would keep the memory from being collected. */
  close(): void {
    for (const helper of this.#helpers.splice(0)) helper?.terminate();
  }

  useThreads(threads: number): void {
    this.#kernels.setThreads(threads, PAGE);
  }

  #load(data: Loadable): void {
    if (!ArrayBuffer.isView(data.bytes)) {
      throw new InputError('a program does not survive JSON: compile its `operations` again');
    }
    if (this.#top + data.bytes.length > this.#programs + PROGRAM_BYTES) {
      this.#top = this.#programs;
      this.#epoch = {};
    }
    const end = this.#top + data.bytes.length;
    if (end > this.#bytes.length) this.#allocate(end + data.bytes.length);
    this.#bytes.set(data.bytes, (data.address = this.#top));
    this.#top = end;
    data.epoch = this.#epoch;
  }

  #settle(): void {
    if (this.#isSparse) this.#kernels.settle(this.#state);
    this.#isSparse = false;
  }

  /** Makes the state the first basis state of `qubits` qubits. */
  clear(qubits: number): void {
    if (isTiled(qubits, this.precision)) {
      const bytes = 2 * this.#width * 2 ** paddedQubits(qubits, this.precision);
      this.#kernels.clear(this.#state, bytes, this.#isUnused);
      this.#isSparse = true;
    } else this.view(2 << qubits).fill(0)[0] = 1;
    this.#isUnused = false;
  }

  /** The state's first `length` numbers, valid until the next run. */
  view(length: number): Amplitudes {
    if (this.#isSparse) this.#settle();
    const start = this.#state / this.#width;
    return this.#numbers.subarray(start, start + length);
  }

  /** Makes these the state. In single precision, the amplitudes of idle qubits become 0. */
  write(values: Amplitudes): void {
    if (this.#isSparse) this.#kernels.forgetSupport();
    this.#isSparse = this.#isUnused = false;
    if (this.#width === 8) return copy(values, values.length, this.#doubles, this.#state >>> 3);
    this.view(2 << paddedQubits(0, 'single')).fill(0);
    this.#numbers.set(values, this.#state >>> 2);
  }

  run(
    image: Image,
    parameters: ArrayLike<number> | undefined,
    random: Random | undefined,
    bits: Uint8Array,
  ): void {
    if (image.epoch !== this.#epoch) this.#load(image);
    const { address } = image;
    const doubles = this.#doubles;
    if (image.parameters > 0) {
      if (!parameters || !(parameters.length >= image.parameters))
        refuseParameters(image, parameters);
      // A typed array would turn null into 0, and text into a number.
      if (Array.isArray(parameters)) checkNumbers(image, parameters);
      copy(parameters, image.parameters, doubles, (address + image.parametersAt) >>> 3);
    }
    if (image.uniforms > 0) {
      checkRandom('a measurement, reset or channel', random);
      const at = (address + image.uniformsAt) >>> 3;
      for (let k = 0; k < image.uniforms; k++) doubles[at + k] = random.uniform();
    }
    const bytes = this.#bytes;
    const bitsAt = address + image.bitsAt;
    for (let k = 0; k < image.bits; k++) bytes[bitsAt + k] = bits[k];
    const end = this.#kernels.run(address, this.#state, this.#spare) >>> 0;
    if (end === 0) refuseParameters(image, parameters);
    if (end !== this.#state) this.#moveTo(end, image.qubits);
    for (let k = 0; k < image.bits; k++) bits[k] = bytes[bitsAt + k];
  }

  /** The state has ended up in the spare. The two change roles if they are of one size. */
  #moveTo(spare: number, qubits: number): void {
    if (this.qubits > WIDE_QUBITS)
      this.#bytes.copyWithin(this.#state, spare, spare + (16 << qubits));
    else {
      this.#spare = this.#state;
      this.#state = spare;
    }
  }

  /** What the probes of the image have summed since this was last called. It has just run. */
  takeSums(image: Image): Float64Array {
    const at = (image.address + image.sumsAt) >>> 3;
    const sums = this.#doubles.slice(at, at + image.probes.length);
    this.#doubles.fill(0, at, at + sums.length);
    return sums;
  }

  /** ⟨ψ|O|ψ⟩ for a compiled observable. With `applies`, Oψ is written after ψ. */
  observe(observable: Loadable, applies: boolean): number {
    if (observable.epoch !== this.#epoch) this.#load(observable);
    this.#settle();
    return this.#kernels.observe(observable.address, this.#state, applies);
  }

  /** ⟨ψ|P|ψ⟩ for the Pauli string with masks `x` and `z`. */
  expectation(qubits: number, x: number, z: number): number {
    if (this.#isSparse) this.#settle();
    return this.#kernels.expectation(this.#state, 16 << qubits, x << 4, z << 4);
  }

  /** `ψ ← a·ψ + b·Pψ`. */
  combine(qubits: number, x: number, z: number, a: number, b: number): void {
    this.#settle();
    this.#kernels.project(this.#state, 16 << qubits, x << 4, z << 4, a, b);
  }
}
