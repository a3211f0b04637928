/* A use of a gate: its modifiers, its name and its angles. */
import { gates, inverse, isGate, type Operation } from '@qnscd/simulator';
import { closest, distance } from 'fastest-levenshtein';
import { MAX_CIRCUIT_QUBITS } from '../../circuit';
import type { Affine } from './affine';
import { checkCost, type Cost } from './budget';
import { readExpression, readInteger, readNumber, type Scope } from './expression';
import { LIBRARY, type Definition } from './library';
import { fractionalPower } from './power';
import { MAX_NESTING, quoted, type Token } from './tokens';

export interface GateScope extends Scope {
  /** The file's own gates, which come before the library's. An opaque gate has no definition. */
  readonly definitions: Map<string, Definition | undefined>;
}

export interface Call extends Cost {
  readonly name: Token;
  readonly qubits: number;
  readonly depth: number;
  /** `gphase` may list more qubits than its controls, which changes nothing. */
  readonly takesMore?: boolean;
  /** The operations on these qubits, given the angles of the definition that the call stands in. */
  expand(angles: readonly Affine[], qubits: readonly number[]): Operation[];
}

interface Modifiers {
  /** For each control, whether it acts on 1. */
  readonly controls: boolean[];
  /** The powers, innermost first. `inv` is the power −1. */
  readonly exponents: number[];
  readonly name: Token;
}

const MODIFIERS = ['ctrl', 'negctrl', 'inv', 'pow'];

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

function readModifiers(scope: GateScope, first: Token): Modifiers {
  const { tokens } = scope;
  const controls: boolean[] = [];
  const exponents: number[] = [];
  let name = first;
  while (MODIFIERS.includes(name.text) && !scope.definitions.has(name.text)) {
    const hasArgument = name.text === 'pow' || (name.text !== 'inv' && tokens.is('('));
    if (hasArgument) tokens.expect('(');
    if (name.text === 'inv') exponents.unshift(-1);
    else if (name.text === 'pow') exponents.unshift(readNumber(scope, 'the exponent of "pow"'));
    else {
      const room = MAX_CIRCUIT_QUBITS - controls.length;
      const count = hasArgument ? readInteger(scope, 'the number of controls', 1, room) : 1;
      controls.push(...new Array<boolean>(count).fill(name.text === 'ctrl'));
    }
    if (hasArgument) tokens.expect(')');
    if (exponents.length > MAX_NESTING || controls.length > MAX_CIRCUIT_QUBITS) {
      throw tokens.error('too many modifiers on one gate', name);
    }
    tokens.expect('@');
    name = tokens.name('a gate');
  }
  return { controls, exponents, name };
}

function lookUp({ tokens, definitions }: GateScope, name: Token): Definition {
  const isOwn = definitions.has(name.text);
  const definition = (isOwn ? definitions : LIBRARY).get(name.text);
  if (definition) return definition;
  if (isOwn) {
    throw tokens.error(
      `the opaque gate ${quoted(name)} is not supported; define it with "gate", or remove it`,
      name,
    );
  }
  const given = name.text.slice(0, 60).toLowerCase();
  const nearest = closest(given, [...definitions.keys(), ...LIBRARY.keys(), 'measure', 'barrier']);
  const guess = distance(given, nearest) <= 2 ? `did you mean "${nearest}"? If not, ` : '';
  throw tokens.error(
    `unknown gate ${quoted(name)}; ${guess}define it with "gate" before this use`,
    name,
  );
}

function raise(
  { tokens }: GateScope,
  name: Token,
  operations: Operation[],
  exponent: number,
): Operation[] {
  if (Number.isInteger(exponent)) {
    const once = exponent < 0 ? inverse(operations) : operations;
    checkCost(tokens, name, { size: once.length * Math.abs(exponent), work: 0 });
    return new Array<Operation[]>(Math.abs(exponent)).fill(once).flat();
  }
  const power = operations.length === 1 && fractionalPower(operations[0], exponent);
  if (power) return power;
  throw tokens.error(
    `"pow(${exponent})" of ${quoted(name)} is not supported; only Pauli, phase and rotation gates take a power that is no integer`,
    name,
  );
}

function control(
  operations: Operation[],
  qubits: readonly number[],
  onOne: readonly boolean[],
): Operation[] {
  if (qubits.length === 0) return operations;
  const flips = qubits.filter((_, k) => !onOne[k]).map(gates.x);
  const inner = operations.map((step) => (isGate(step) ? gates.controlled(qubits, step) : step));
  return [...flips, ...inner, ...flips];
}

/** Reads from `first`, which is already taken, up to the gate's qubits. */
export function readCall(scope: GateScope, first: Token): Call {
  const { tokens } = scope;
  const start = tokens.count;
  const { controls, exponents, name } = readModifiers(scope, first);
  const definition = lookUp(scope, name);
  const hasAngles = tokens.accept('(');
  const expressions = hasAngles ? tokens.list(')', () => readExpression(scope)) : [];
  if (hasAngles) tokens.expect(')');
  if (expressions.length !== definition.angles) {
    throw tokens.error(
      `${quoted(name)} takes ${counted(definition.angles, 'angle')}, got ${expressions.length}`,
      name,
    );
  }
  const repeats = exponents.reduce(
    (total, k) => total * (Number.isInteger(k) ? Math.abs(k) || 1 : 2),
    1,
  );
  const size = definition.size * repeats + 2 * controls.filter((onOne) => !onOne).length;
  const qubits = definition.qubits + controls.length;
  const modifying = controls.length + exponents.length;
  return {
    name,
    qubits,
    size,
    work: 1 + tokens.count - start + qubits + definition.work + (modifying && modifying * size),
    depth: definition.depth,
    takesMore: definition === LIBRARY.get('gphase'),
    expand(angles, operands) {
      const values = expressions.map((expression) => scope.formulas.gathered(expression(angles)));
      const plain = definition.expand(values, operands.slice(controls.length));
      const raised = exponents.reduce((steps, k) => raise(scope, name, steps, k), plain);
      return control(raised, operands.slice(0, controls.length), controls);
    },
  };
}

/** Refuses too many or too few qubits, and one that is given twice. */
export function checkOperands({ tokens }: Scope, call: Call, qubits: readonly number[]): void {
  const { name } = call;
  if (qubits.length < call.qubits || (qubits.length > call.qubits && !call.takesMore)) {
    throw tokens.error(
      `${quoted(name)} takes ${counted(call.qubits, 'qubit')} here, got ${qubits.length}`,
      name,
    );
  }
  if (qubits.length > 1 && new Set(qubits).size < qubits.length) {
    throw tokens.error(
      `${quoted(name)} is given the same qubit twice; its qubits must be distinct`,
      name,
    );
  }
}
