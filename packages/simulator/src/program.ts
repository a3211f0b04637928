import { encode, isTiled, type Image, type Precision } from './compiler/encode';
import { lower } from './compiler/lower';
import { InputError } from './errors';
import { checkQubitCount, maxQubits } from './limits';
import { flatten, type Nested, type Operation } from './operation';
import type { Random } from './random';
import { requirementsOf } from './validate';

/** Operations compiled for a number of qubits. Run it as often as you like, on any such state. */
export interface Program {
  readonly qubits: number;
  /** How many classical bits it writes or reads. */
  readonly bits: number;
  /** How many parameter values it needs. */
  readonly parameters: number;
  readonly operations: readonly Operation[];
}

export interface RunOptions {
  /** The value of each parameter. A `Float64Array` is the fastest. */
  parameters?: ArrayLike<number>;
  /** Needed by measurements, and by resets and noise on a state vector. */
  random?: Random;
  /** Classical bits to start from and write into. By default a new register of zeros. */
  bits?: Uint8Array;
}

interface CompiledProgram extends Program {
  readonly images: (Image | undefined)[];
}

export function isProgram(given: Program | Nested<Operation>): given is Program {
  return Boolean((given as CompiledProgram | undefined)?.images);
}

function checkedProgram(given: Nested<Operation>, count: number | undefined): CompiledProgram {
  const operations = flatten(given);
  const { qubits: used, bits, parameters } = requirementsOf(operations, { qubits: count });
  const qubits = count ?? Math.max(used, 1);
  return { qubits, bits, parameters, operations, images: [] };
}

/**
 * Checks the operations and fuses them into few passes over the state. `qubits` is by default as
 * many as they use.
 */
export function compile(operations: Nested<Operation>, options: { qubits?: number } = {}): Program {
  const checkSize = (qubits: number): void =>
    checkQubitCount(qubits, 'state vector', qubits === maxQubits('single') ? 'single' : 'double');
  if (options.qubits !== undefined) checkSize(options.qubits);
  const checked = checkedProgram(operations, options.qubits);
  const program = { ...checked, operations: [...checked.operations] };
  checkSize(program.qubits);
  // A larger program is encoded when it first runs, and its precision is known.
  if (!isTiled(program.qubits, 'double')) imageOf(program, 'double');
  return program;
}

/** The program in the kernels' format. `once` and `fresh` are as for `encode`. */
export function imageOf(
  program: Program,
  precision: Precision,
  once = false,
  fresh = false,
): Image {
  const { images } = program as CompiledProgram;
  const isFresh = fresh && isTiled(program.qubits, precision);
  const place = (precision === 'double' ? 0 : 2) + Number(isFresh);
  const known = images[place];
  if (known) return known;
  const { qubits, bits, parameters, operations } = program;
  const options = { qubits, bits, parameters, precision, once, fresh: isFresh };
  return (images[place] = encode(lower(operations, qubits), options));
}

/** The program for a state of `qubits` qubits. A list of operations is checked now. */
export function programFor(given: Program | Nested<Operation>, qubits: number): Program {
  if (!isProgram(given)) return checkedProgram(given, qubits);
  if (given.qubits === qubits) return given;
  throw new InputError(
    `the program is for ${given.qubits} qubits and the state has ${qubits}: ` +
      `compile it with { qubits: ${qubits} }`,
  );
}

const NO_BITS = new Uint8Array(0);

/** The classical register of a run. */
export function registerFor(program: Program, bits: Uint8Array | undefined): Uint8Array {
  if (!bits) return program.bits ? new Uint8Array(program.bits) : NO_BITS;
  if (bits.length >= program.bits) return bits;
  throw new InputError(`bits: expected at least ${program.bits}, got ${bits.length}`);
}
