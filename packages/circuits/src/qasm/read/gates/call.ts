/* A use of a gate: its modifiers and its name. */
import { gates, isGate, type Operation } from '@qnscd/simulator';
import { closest, distance } from 'fastest-levenshtein';
import { MAX_CIRCUIT_QUBITS } from '../../../circuit';
import type { Cost } from '../budget';
import { added, constant, isConstant, scaled, type Affine } from '../classical/affine';
import type { Evaluator } from '../program/evaluate';
import type { Machine } from '../program/machine';
import { counted, MAX_NESTING, quoted, type Token } from '../syntax/tokens';
import type { Expression, GateUse } from '../syntax/tree';
import { LIBRARY, type Definition } from './library';
import { principal } from './matrix-power';
import { raise } from './power';
import { BRAKET, QUANTINUUM } from './vendors';

export interface Call extends Cost, Pick<Definition, 'qubits' | 'depth' | 'formals' | 'expand'> {
  readonly name: Token;
  /** `gphase` may list more qubits than its controls, which changes nothing. */
  readonly takesMore?: boolean;
}

function tablesOf(machine: Machine): ReadonlyMap<string, Definition | undefined>[] {
  const tables = [machine.definitions, LIBRARY];
  if (machine.version === 3) tables.push(BRAKET);
  if (machine.reader.includes.has('hqslib1.inc')) tables.push(QUANTINUUM);
  return tables;
}

export const findGate = (machine: Machine, name: string): Definition | undefined =>
  tablesOf(machine)
    .find((table) => table.has(name))
    ?.get(name);

function lookUp(machine: Machine, name: Token): Definition {
  const { tokens } = machine;
  const definition = findGate(machine, name.text);
  if (definition) return definition;
  if (machine.definitions.has(name.text)) {
    throw tokens.error(
      `the opaque gate ${quoted(name)} is not supported; define it with "gate", or remove it`,
      name,
    );
  }
  const given = name.text.slice(0, 60).toLowerCase();
  const known = tablesOf(machine).flatMap((table) => [...table.keys()]);
  const nearest = closest(given, [...known, 'measure', 'barrier']);
  const guess = distance(given, nearest) <= 2 ? `did you mean "${nearest}"? If not, ` : '';
  throw tokens.error(
    `unknown gate ${quoted(name)}; ${guess}define it with "gate" before this use`,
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

/** A control or a root brings the global phase of a gate to light, and so the gap in it. */
function noteGap({ notes, version }: Machine, name: Token, gap: Affine): void {
  if (version === 2 || (isConstant(gap) && Math.abs(principal(gap.offset)) < 1e-12)) return;
  notes.add(
    'phase',
    name,
    `under this modifier the global phase of ${quoted(name)} matters. U, u2 and u3 have Qiskit's phases here, which differ from the OpenQASM 3 specification's`,
  );
}

/** Checks a use of a gate, and sizes it. `exponentOf` gives the argument of a `pow`. */
export function prepareCall(
  evaluator: Evaluator,
  { token: name, modifiers, angles, length }: GateUse,
  exponentOf = (node: Expression): number =>
    evaluator.number(node, 'the exponent of "pow"', 'real', true),
): Call {
  const { machine } = evaluator;
  const { tokens } = machine;
  /** For each control, whether it acts on 1. */
  const controls: boolean[] = [];
  /** The powers, innermost first. `inv` is the power −1. */
  const exponents: number[] = [];
  for (const { token, argument } of modifiers) {
    if (token.text === 'inv' || token.text === 'pow')
      exponents.unshift(argument ? exponentOf(argument) : -1);
    else {
      const room = MAX_CIRCUIT_QUBITS - controls.length;
      const count = argument ? evaluator.integer(argument, 'the number of controls', 1, room) : 1;
      controls.push(...new Array<boolean>(count).fill(token.text === 'ctrl'));
    }
    if (exponents.length > MAX_NESTING || controls.length > MAX_CIRCUIT_QUBITS)
      throw tokens.error('too many modifiers on one gate', token);
  }
  const definition = lookUp(machine, name);
  if (angles.length !== definition.angles) {
    throw tokens.error(
      `${quoted(name)} takes ${counted(definition.angles, 'angle')}, got ${angles.length}`,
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
    work: 1 + length + qubits + definition.work + (modifying && modifying * size),
    depth: definition.depth,
    formals: definition.formals,
    takesMore: definition === LIBRARY.get('gphase'),
    expand(given, operands) {
      const values = given.map((angle) => machine.formulas.gathered(angle));
      const own = operands.slice(controls.length, qubits);
      if (modifying === 0) {
        if (machine.phaseGap && definition.phaseGap)
          machine.phaseGap = added(machine.phaseGap, definition.phaseGap(values), 1);
        return definition.expand(values, own);
      }
      const outerGap = machine.phaseGap;
      machine.phaseGap = definition.phaseGap?.(values) ?? constant(0);
      const plain = definition.expand(values, own);
      if (plain.some(({ kind }) => kind === 'reset'))
        throw tokens.error(`${quoted(name)} resets a qubit, so it takes no modifier`, name);
      const gap = exponents.reduce(
        (phase, k) => scaled(phase, (value) => k * value),
        machine.phaseGap,
      );
      const isSeen = controls.length > 0 || !exponents.every(Number.isInteger);
      if (isSeen) noteGap(machine, name, gap);
      machine.phaseGap = outerGap && !isSeen ? added(outerGap, gap, 1) : outerGap;
      const raised = exponents.reduce((steps, k) => raise(machine, name, steps, own, k), plain);
      machine.budget.spend(controls.length * raised.length);
      return control(raised, operands.slice(0, controls.length), controls);
    },
  };
}

/** Refuses too many or too few qubits, and one that is given twice. */
export function checkOperands({ tokens }: Machine, call: Call, qubits: readonly number[]): void {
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
