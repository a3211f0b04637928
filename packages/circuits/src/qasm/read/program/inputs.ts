import { InputError, isGate, type Operation } from '@qnscd/simulator';
import { checkNames, valueNamed } from '../../../named-values';
import { input } from '../classical/affine';
import { cast } from '../classical/convert';
import {
  dataOf,
  FLOAT,
  isInteger,
  typeText,
  widthOf,
  type Arithmetic,
  type Single,
  type Type,
} from '../classical/value';
import { counted, quoted, type Token } from '../syntax/tokens';

/** The values of a file's inputs: in order of declaration, or by name. */
export type InputValues = ArrayLike<number> | Readonly<Record<string, number>>;

const MAX_INPUTS = 2 ** 20;

const isList = (values: InputValues): values is ArrayLike<number> =>
  Array.isArray(values) || ArrayBuffer.isView(values);

/** The inputs of a file. Each is a parameter of the circuit, unless values are given. */
export class Inputs {
  readonly names: string[] = [];
  readonly #context: Arithmetic;
  readonly #values: InputValues | undefined;
  /** The inputs of type `angle` that are parameters. */
  readonly #angles = new Map<number, Token>();

  constructor(context: Arithmetic, values: InputValues | undefined) {
    this.#context = context;
    this.#values = values;
  }

  declare(token: Token, name: string, type: Type): Single {
    const context = this.#context;
    const { tokens } = context;
    if (type.kind === 'complex')
      throw tokens.error('an "input" of type "complex" is not supported; use two of float', token);
    if (this.names.length === MAX_INPUTS) throw context.budget.past(MAX_INPUTS, 'inputs', token);
    const index = this.names.push(name) - 1;
    const kept = type.kind === 'angle' ? FLOAT : type;
    if (!this.#values) {
      if (type.kind === 'angle') this.#angles.set(index, token);
      if (type.kind === 'angle' && widthOf(type) < 32) this.#noteAngle(token);
      return { type: kept, data: type.kind === 'duration' ? NaN : input(index) };
    }
    const data = this.#valueOf(token, name, index);
    if (!isInteger(type) && type.kind !== 'angle') return { type, data };
    const value = cast(context, { type: FLOAT, data }, type, token);
    const held = Number(
      dataOf(context, isInteger(type) ? value : cast(context, value, FLOAT, token)),
    );
    if (isInteger(type) && held !== data)
      throw tokens.error(
        `the input ${quoted(token)}, of type ${typeText(type)}, cannot be ${data}`,
        token,
      );
    if (isInteger(type)) return value;
    if (Math.abs(held - data) > 1e-8) this.#noteAngle(token);
    return { type: kept, data };
  }

  /** Refuses values that are left over, and says where wrapping an `angle` would have mattered. */
  finish(operations: readonly Operation[]): void {
    const [values, { names }] = [this.#values, this];
    if (values && isList(values) && values.length > names.length) {
      throw new InputError(
        `the circuit has ${counted(names.length, 'parameter')}, but ${values.length} values are given`,
      );
    }
    if (values && !isList(values)) checkNames(values, names);
    if (this.#angles.size > 0) this.#checkPeriods(operations);
  }

  #checkPeriods(operations: readonly Operation[]): void {
    for (const step of operations) {
      if (step.kind === 'if') this.#checkPeriods([...step.operations, ...step.otherwise]);
      if (!isGate(step) || step.kind === 'unitary') continue;
      (step.kind === 'gate' ? step.angles : [step.angle]).forEach((angle, k) => {
        if (typeof angle === 'number') return;
        const isHalved = step.kind === 'rotation' || (step.name === 'u' && k === 0);
        const turns = isHalved && step.controls.length > 0 ? angle.scale / 2 : angle.scale;
        const token = this.#angles.get(angle.parameter);
        if (token && !Number.isInteger(turns)) this.#noteAngle(token);
      });
    }
  }

  #valueOf(token: Token, name: string, index: number): number {
    const values = this.#values as InputValues;
    const { tokens } = this.#context;
    if (isList(values) && index >= values.length) {
      const given = values.length === 1 ? '1 value is' : `${values.length} values are`;
      throw tokens.error(`the input ${name} has no value, since only ${given} given`, token);
    }
    const value = isList(values) ? values[index] : valueNamed(values, name);
    if (typeof value === 'number' && Number.isFinite(value)) return value;
    throw tokens.error(`the input ${name} needs a finite number, got ${value ?? 'none'}`, token);
  }

  #noteAngle(token: Token): void {
    this.#context.notes.add(
      'input angle',
      token,
      `the input ${quoted(token)} is used as given, as in Qiskit; the OpenQASM 3 specification wraps an angle to one turn and rounds it`,
    );
  }
}
