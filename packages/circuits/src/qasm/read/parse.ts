import { checkInteger, InputError } from '@qnscd/simulator';
import { createCircuit, type Circuit } from '../../circuit';
import { Evaluator } from './program/evaluate';
import { execute } from './program/execute';
import type { InputValues } from './program/inputs';
import { TooManyRounds } from './program/loops';
import { Machine, type Settings } from './program/machine';
import { Scope } from './program/scope';
import { invoke } from './program/subroutines';

export interface ReadQasmOptions {
  /**
   * Values for the file's inputs, in order of declaration or by name. The circuit then has no
   * parameters, and its inputs may also decide conditions, ranges, indices and powers.
   */
  readonly parameters?: InputValues;
  /**
   * How many rounds of a loop are unrolled, if measurements decide when it ends. The default is
   * 1,000, or else 100 or 20 where the circuit would grow too large.
   */
  readonly maxIterations?: number;
}

/** A file's circuit, and what else its reader found. */
export interface QasmFile {
  readonly circuit: Circuit;
  /** What was ignored or assumed, each with its line and column. */
  readonly notes: readonly string[];
  /** Whether it names the qubits of a machine, such as `$60`, and declares none. */
  readonly hasPhysicalQubits: boolean;
}

const ITERATIONS = [1000, 100, 20];
const MAX_ITERATIONS = 100_000;
/** With the default rounds, how many operations the loops that measurements end may have. */
const LOOP_ROOM = 60_000;

/** Runs and sizes the whole file first, and expands its gates only once it is known to fit. */
function read(source: string, settings: Omit<Settings, 'invoke'>): QasmFile {
  const machine = new Machine(source, {
    ...settings,
    invoke: (own, call, scope) => invoke(new Evaluator(own, scope), call, execute),
  });
  const { tokens, reader, flow, inputs } = machine;
  flow.labelled((end) => {
    const evaluator = new Evaluator(machine, (machine.globals = new Scope(undefined, { end })));
    while (tokens.current.kind !== 'end') execute(evaluator, [reader.statement(true)]);
  });
  if (machine.qubits === 0) {
    throw tokens.error(
      'the file declares no qubits; an OpenQASM circuit needs a line such as: qreg q[2];',
    );
  }
  const { operations, ...classical } = flow.timeline.finish(flow.bits.length);
  inputs.finish(operations);
  const parameterNames = settings.parameters ? [] : inputs.names;
  const circuit = createCircuit({
    qubits: machine.qubits,
    ...classical,
    ...machine.formulas.attach(operations, parameterNames.length),
    ...(parameterNames.length > 0 && { parameterNames }),
  });
  return { circuit, notes: machine.notes.all, hasPhysicalQubits: machine.hasPhysicalQubits };
}

/**
 * Reads OpenQASM 2 or 3, but for pulses and external functions. Qubits, classical bits and `input`
 * parameters are each numbered in order of declaration. Definitions and loops are expanded.
 * Anything wrong or unsupported throws an `InputError` that gives its line and column.
 *
 * @example
 * const { circuit, notes } = readQasm('qubit q; x q; delay[160dt] q;');
 */
export function readQasm(source: string, options: ReadQasmOptions = {}): QasmFile {
  if (typeof source !== 'string')
    throw new InputError('OpenQASM: expected the text of a file; decode bytes as UTF-8 first');
  const { parameters, maxIterations: given } = options;
  if (given !== undefined) checkInteger('option `maxIterations`', given, 1, MAX_ITERATIONS);
  const tries = given === undefined ? ITERATIONS : [given];
  for (let k = 0; ; k++) {
    const loopRoom = k < tries.length - 1 ? LOOP_ROOM : Infinity;
    try {
      return read(source, { parameters, maxIterations: tries[k], wholeRounds: tries[0], loopRoom });
    } catch (error) {
      if (!(error instanceof TooManyRounds)) throw error;
    }
  }
}

/**
 * The circuit of an OpenQASM file. {@link readQasm} also takes options, and tells what it assumed.
 *
 * @example
 * const circuit = parseQasm('input float theta; qubit[2] q; ry(theta) q[0]; cx q[0], q[1];');
 */
export function parseQasm(source: string): Circuit {
  return readQasm(source).circuit;
}
