import { tableBytes, type Image } from './compiler/encode';
import { InputError, shown } from './errors';
import { KERNELS_BASE64 } from './kernels.generated';
import { allocate, PAGE } from './memory';
import { checkRandom, type Random } from './random';

interface Kernels {
  run(program: number, state: number, spare: number, scratch: number): number;
  expectation(state: number, size: number, x: number, z: number): number;
  combine(...args: number[]): void;
}

/** The room for loaded programs. When the next does not fit, all are dropped. */
const PROGRAM_PAGES = 128;

/** Up to this many numbers, a loop copies faster than a call of `set`. */
const SHORT = 16;

let compiled: WebAssembly.Module | undefined;

function instantiate(memory: WebAssembly.Memory): Kernels {
  compiled ??= new WebAssembly.Module(
    Uint8Array.from(atob(KERNELS_BASE64), (character) => character.charCodeAt(0)),
  );
  return new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernels;
}

function copy(source: ArrayLike<number>, count: number, target: Float64Array, at: number): void {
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
 * An instance of the kernels with its memory: one state, a spare buffer of the same size, scratch
 * tables and the programs that ran lately. The spare takes no physical memory until it is written.
 */
export class Engine {
  #kernels!: Kernels;
  #doubles!: Float64Array;
  #bytes!: Uint8Array;
  #state = PAGE;
  #spare: number;
  readonly #scratch: number;
  readonly #programs: number;
  #top: number;
  #epoch = {};

  constructor(qubits: number) {
    const stateBytes = 16 * 2 ** qubits;
    // Half a page apart, so that equal indices of the two buffers do not share a cache set.
    this.#spare = this.#state + stateBytes + 2048;
    this.#scratch = this.#spare + stateBytes;
    this.#top = this.#programs = this.#scratch + tableBytes(qubits);
    this.#allocate(this.#top + PROGRAM_PAGES * PAGE);
  }

  /** Once any memory has grown, V8 checks every typed array on every access. So it is replaced. */
  #allocate(bytes: number): void {
    const memory = allocate(bytes, false);
    const previous = this.#bytes?.subarray(PAGE, this.#scratch);
    // The exports are a dictionary, in which each look-up would cost as much as a small kernel.
    const { run, expectation, combine } = instantiate(memory);
    this.#kernels = { run, expectation, combine };
    this.#doubles = new Float64Array(memory.buffer);
    this.#bytes = new Uint8Array(memory.buffer);
    if (previous) this.#bytes.set(previous, PAGE);
  }

  #load(image: Image): void {
    if (!ArrayBuffer.isView(image.bytes)) {
      throw new InputError('a program does not survive JSON: compile its `operations` again');
    }
    if (this.#top + image.bytes.length > this.#bytes.length) {
      this.#top = this.#programs;
      this.#epoch = {};
    }
    image.address = this.#top;
    this.#top += image.bytes.length;
    if (this.#top > this.#bytes.length) this.#allocate(this.#top);
    this.#bytes.set(image.bytes, image.address);
    image.epoch = this.#epoch;
  }

  /** The state's first `length` doubles, valid until the next run. */
  view(length: number): Float64Array {
    return this.#doubles.subarray(this.#state / 8, this.#state / 8 + length);
  }

  write(values: Float64Array): void {
    copy(values, values.length, this.#doubles, this.#state >>> 3);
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
    const end = this.#kernels.run(address, this.#state, this.#spare, this.#scratch) >>> 0;
    if (end === 0) refuseParameters(image, parameters);
    if (end !== this.#state) {
      this.#spare = this.#state;
      this.#state = end;
    }
    for (let k = 0; k < image.bits; k++) bits[k] = bytes[bitsAt + k];
  }

  /** ⟨ψ|P|ψ⟩ for the Pauli string with masks `x` and `z`. */
  expectation(qubits: number, x: number, z: number): number {
    return this.#kernels.expectation(this.#state, 16 << qubits, x << 4, z << 4);
  }

  /** `ψ ← a·ψ + b·Pψ`. */
  combine(qubits: number, x: number, z: number, a: number, b: number): void {
    this.#kernels.combine(this.#state, 16 << qubits, 0, x << 4, z << 4, a, b, 0);
  }
}
