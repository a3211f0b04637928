import { InputError, type Conditional, type Operation } from '@qnscd/simulator';
import { assignedValue } from '../../assignment';
import { bindCircuit } from '../../bind';
import { createCircuit, MAX_OPERATIONS, type Circuit } from '../../circuit';
import { angleText, type Notation } from '../../drawing/angle-text';
import { unknownName } from '../../names';
import { ClassicalRegisters } from './classical';
import { withPlainMeasurements } from './measurements';
import { exactNotation, inputNames, MAX_TEXT_LENGTH } from './notation';
import { spell, type QasmFormat } from './spell';

export interface QasmOptions {
  /** The default is `qasm3`. `qasm2` is read by more tools, and cannot hold parameters. */
  readonly format?: QasmFormat;
  /** Values to write in place of the parameters. */
  readonly parameters?: ArrayLike<number>;
  /** Text for the top of the file. */
  readonly comment?: string;
}

const MAX_NESTED_BITS = 8;
const FORMATS = ['qasm2', 'qasm3'];

const qubitList = (qubits: readonly number[]): string =>
  qubits.map((qubit) => `q[${qubit}]`).join(', ');

const needsVersion3 = (what: string): InputError =>
  new InputError(`OpenQASM 2 has no ${what}; set option \`format\` to qasm3`);

const tooLong = (): InputError =>
  new InputError(`as OpenQASM, the circuit is past the limit of ${MAX_OPERATIONS} gates`);

/** The statements that an operation takes at least: a Pauli string is gathered by CNOTs and spread again. */
const fewestStatements = (step: Operation): number =>
  step.kind === 'rotation'
    ? Math.max(
        0,
        2 * step.qubits.length -
          1 +
          2 * (step.qubits.length > 1 ? step.paulis.replaceAll('Z', '').length : 0),
      )
    : 0;

class Writer {
  readonly #format: QasmFormat;
  readonly #notation: Notation;
  readonly #registers: ClassicalRegisters;
  #written = 0;
  #characters = 0;

  constructor(format: QasmFormat, notation: Notation, registers: ClassicalRegisters) {
    this.#format = format;
    this.#notation = notation;
    this.#registers = registers;
  }

  lines(operations: readonly Operation[]): string[] {
    return operations.flatMap((operation) => {
      if (operation.kind === 'if')
        return this.#format === 'qasm2' ? this.#prefixed(operation) : this.#blocks(operation);
      const lines = this.#statements(operation);
      this.#written += lines.length;
      for (const line of lines) this.#characters += line.length;
      if (this.#characters > MAX_TEXT_LENGTH)
        throw new InputError('as OpenQASM, the circuit is past the limit of 256 MiB');
      if (this.#written <= MAX_OPERATIONS) return lines;
      throw tooLong();
    });
  }

  #statements(operation: Exclude<Operation, Conditional>): string[] {
    switch (operation.kind) {
      case 'noise':
        throw new InputError(
          `OpenQASM has no noise; remove the channel "${operation.name}" from the circuit`,
        );
      case 'barrier':
        return operation.qubits.length > 0 ? [`barrier ${qubitList(operation.qubits)};`] : [];
      case 'reset':
        return operation.qubits.map((qubit) => `reset q[${qubit}];`);
      case 'measure': {
        const [qubit, bit] = [qubitList(operation.qubits), this.#registers.bit(operation.bit)];
        const value = assignedValue(operation);
        if (value !== undefined && this.#format === 'qasm2')
          throw needsVersion3('assignment to a bit');
        if (value !== undefined) return [`${bit} = ${value};`];
        return [
          this.#format === 'qasm2' ? `measure ${qubit} -> ${bit};` : `${bit} = measure ${qubit};`,
        ];
      }
      default:
        return spell(operation, this.#format).map(({ name, angles, qubits }) => {
          const list = angles.map((angle) => angleText(angle, this.#notation)).join(', ');
          return `${name}${list && `(${list})`} ${qubitList(qubits)}`.trimEnd() + ';';
        });
    }
  }

  /** Version 3: one test of a register, or else a test of each bit. Qiskit reads those only nested. */
  #blocks(conditional: Conditional): string[] {
    const { bits, values, operations, otherwise } = conditional;
    if (bits.length === 0) return this.lines(operations);
    const whole = bits.length > 1 && this.#registers.comparison(conditional);
    const tests = bits.map((bit, k) => (values[k] ? '' : '!') + this.#registers.bit(bit));
    const isJoined = bits.length > MAX_NESTED_BITS;
    const test = whole || (isJoined ? tests.join(' && ') : tests[0]);
    const rest =
      whole || isJoined
        ? operations
        : [{ ...conditional, bits: bits.slice(1), values: values.slice(1) }];
    const indented = (branch: readonly Operation[]): string[] =>
      this.lines(branch).map((line) => `  ${line}`);
    const alternative = otherwise.length > 0 ? ['} else {', ...indented(otherwise)] : [];
    return [`if (${test}) {`, ...indented(rest), ...alternative, '}'];
  }

  /** Version 2: the test stands before each statement, and is made anew for each. */
  #prefixed({ bits, values, operations, otherwise }: Conditional): string[] {
    if (bits.length === 0) return this.lines(operations);
    const steps = [...operations, ...otherwise];
    if (steps.some((step) => step.kind === 'if')) throw needsVersion3('"if" inside an "if"');
    if (otherwise.length > 0 && bits.length > 1) throw needsVersion3('"else"');
    const canChange = otherwise.length > 0 ? steps : steps.slice(0, -1);
    if (canChange.some((step) => step.kind === 'measure' && bits.includes(step.bit))) {
      throw needsVersion3('block that goes on after it measures into a bit of its own condition');
    }
    const under = (branch: readonly Operation[], wanted: readonly number[]): string[] => {
      const test = this.#registers.comparison({ bits, values: wanted });
      if (!test) throw needsVersion3('condition on a part of a register');
      return this.lines(branch).map((line) =>
        line.startsWith('barrier') ? line : `if (${test}) ${line}`,
      );
    };
    return [...under(operations, values), ...under(otherwise, values.with(0, 1 - values[0]))];
  }
}

/**
 * The circuit as OpenQASM, in the gates of the standard library alone. Parameters become `input`
 * variables, in order. Qubit k is `q[k]`, and the classical bits are declared in order.
 * A Pauli string is measured by turning it into Z on its last qubit, and is turned back only if
 * its qubits are used again.
 */
export function toQasm(circuit: Circuit, options: QasmOptions = {}): string {
  const { format = 'qasm3', parameters, comment } = options;
  if (!FORMATS.includes(format)) throw unknownName('format', format, FORMATS);
  const checked = createCircuit(circuit);
  if (checked.operations.reduce((sum, step) => sum + fewestStatements(step), 0) > MAX_OPERATIONS)
    throw tooLong();
  const written = parameters ? bindCircuit(checked, parameters) : checked;
  const { qubits, bits, operations, scratchBits = 0, faults = [] } = written;
  const inputs = inputNames(written);
  const isOld = format === 'qasm2';
  if (isOld && inputs.length > 0) {
    throw new InputError(
      'OpenQASM 2 has no parameters; give their values with option `parameters`, or set option `format` to qasm3',
    );
  }
  const plain = withPlainMeasurements(operations);
  const registers = new ClassicalRegisters(bits, scratchBits, plain, isOld ? 1 : 2);
  const commentLines = [
    ...(comment ? comment.split(/\r\n|[\n\r\u2028\u2029]/) : []),
    ...faults.map(
      ({ bit, message }) =>
        `A run has failed if ${registers.bit(bit)} is 1. In the source, ${message}`,
    ),
  ];
  return [
    `OPENQASM ${isOld ? '2.0' : '3.0'};`,
    `include "${isOld ? 'qelib1' : 'stdgates'}.inc";`,
    ...commentLines.map((line) => `// ${line.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, '?')}`.trimEnd()),
    ...inputs.map((name) => `input float[64] ${name};`),
    isOld ? `qreg q[${qubits}];` : `qubit[${qubits}] q;`,
    ...registers.list.map(({ name, size }) =>
      isOld ? `creg ${name}[${size}];` : `bit[${size}] ${name};`,
    ),
    ...new Writer(format, exactNotation(written, inputs), registers).lines(plain),
    '',
  ].join('\n');
}
