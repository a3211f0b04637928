import { MAX_DENSE_QUBITS } from './compiler/bytecode';
import {
  checkInteger,
  checkList,
  checkProbability,
  checkQubits,
  InputError,
  shown,
} from './errors';
import { GATE_TABLE } from './gate-table';
import { MAX_REGISTER } from './limits';
import type { Matrix } from './matrix';
import { anglesOf, isGate, type Angle, type Operation } from './operation';

/** What a list of operations needs. */
export interface Requirements {
  /** One more than the highest qubit used. */
  qubits: number;
  /** One more than the highest classical bit used. */
  bits: number;
  /** One more than the highest parameter used. */
  parameters: number;
}

function nameOf(operation: Operation): string {
  if (operation.kind === 'rotation') return `r${String(operation.paulis).toLowerCase()}`;
  if (operation.kind === 'noise') return operation.name;
  if (operation.kind !== 'gate') return operation.kind;
  return 'c'.repeat(operation.controls?.length ?? 0) + operation.name;
}

function expectCount(what: string, noun: string, expected: number, got: number): void {
  if (expected !== got) throw new InputError(`${what}: expected ${expected} ${noun}, got ${got}`);
}

function checkAngle(what: string, angle: Angle, needs: Requirements): void {
  if (typeof angle === 'object' && angle !== null) {
    checkInteger(`${what}, parameter`, angle.parameter, 0, MAX_REGISTER - 1);
    needs.parameters = Math.max(needs.parameters, angle.parameter + 1);
    if (Number.isFinite(angle.scale) && Number.isFinite(angle.offset)) return;
  } else if (Number.isFinite(angle)) return;
  throw new InputError(`${what}: expected a finite angle or a parameter, got ${shown(angle)}`);
}

function checkBit(what: string, bit: number, needs: Requirements): void {
  checkInteger(`${what}, classical bit`, bit, 0, MAX_REGISTER - 1);
  needs.bits = Math.max(needs.bits, bit + 1);
}

function checkMatrix(what: string, matrix: Matrix, qubits: number, limit: number): void {
  checkInteger(`${what}, number of qubits`, qubits, 1, limit);
  expectCount(what, `rows for ${qubits} qubits`, 2 ** qubits, Math.sqrt(matrix.length / 2));
}

/** The bits of distinct qubits below `count` joined to `mask`, or −1 if there is any doubt. */
function withQubits(mask: number, list: readonly number[], count: number): number {
  if (!Array.isArray(list)) return -1;
  for (let k = 0; k < list.length && mask >= 0; k++) {
    const qubit = list[k];
    const isNew = Number.isInteger(qubit) && qubit >= 0 && qubit < count && !((mask >> qubit) & 1);
    mask = isNew && qubit < 30 ? mask | (1 << qubit) : -1;
  }
  return mask;
}

const DEFINITIONS = new Map(Object.entries(GATE_TABLE));

/**
 * Accepts a sound gate with fixed angles on low qubits, which is most of any circuit, without
 * naming it. That would take longer than applying it to a small state.
 */
function acceptsQuickly(gate: Operation, qubits: number, needs: Requirements): boolean {
  if (!gate || !isGate(gate)) return false;
  const mask = withQubits(withQubits(0, gate.qubits, qubits), gate.controls, qubits);
  if (mask < 0) return false;
  const count = gate.qubits.length;
  if (gate.kind === 'rotation') {
    const { paulis } = gate;
    const isAxis = paulis === 'X' || paulis === 'Y' || paulis === 'Z';
    if (!isAxis || count !== 1 || !Number.isFinite(gate.angle)) return false;
  } else if (gate.kind === 'gate') {
    const definition = DEFINITIONS.get(gate.name);
    if (definition?.qubits !== count || definition.angles !== gate.angles.length) return false;
    for (let k = 0; k < definition.angles; k++) if (!Number.isFinite(gate.angles[k])) return false;
  } else if (count < 1 || count > 2 || gate.matrix.length !== 2 << (2 * count)) return false;
  needs.qubits = Math.max(needs.qubits, 32 - Math.clz32(mask));
  return true;
}

function checkOperation(operation: Operation, qubits: number, needs: Requirements): void {
  if (acceptsQuickly(operation, qubits, needs)) return;
  if (operation?.kind === 'if') {
    expectCount('if', 'values', operation.bits.length, operation.values.length);
    for (const bit of operation.bits) checkBit('if', bit, needs);
    for (const value of operation.values) checkInteger('if, value', value, 0, 1);
    checkList('if', 'operations', operation.operations);
    checkList('if, otherwise', 'operations', operation.otherwise);
    for (const inner of operation.operations) checkOperation(inner, qubits, needs);
    for (const inner of operation.otherwise) checkOperation(inner, qubits, needs);
    return;
  }
  if (!Array.isArray(operation?.qubits)) {
    throw new InputError(`expected an operation such as gates.h(0), got ${shown(operation)}`);
  }
  const what = nameOf(operation);
  const isControlled = isGate(operation) && operation.controls.length > 0;
  const used = isControlled ? [...operation.controls, ...operation.qubits] : operation.qubits;
  checkQubits(what, used, qubits);
  for (const qubit of used) needs.qubits = Math.max(needs.qubits, qubit + 1);
  if (isGate(operation)) for (const angle of anglesOf(operation)) checkAngle(what, angle, needs);
  switch (operation.kind) {
    case 'gate':
      if (!Object.hasOwn(GATE_TABLE, operation.name)) {
        throw new InputError(`unknown gate ${shown(operation.name)}`);
      }
      expectCount(what, 'qubits', GATE_TABLE[operation.name].qubits, operation.qubits.length);
      return expectCount(
        what,
        'angles',
        GATE_TABLE[operation.name].angles,
        operation.angles.length,
      );
    case 'rotation':
    case 'measure':
      if (!/^[XYZ]*$/.test(operation.paulis)) {
        throw new InputError(`${what}: expected letters X, Y, Z, got ${shown(operation.paulis)}`);
      }
      expectCount(what, 'qubits', operation.paulis.length, operation.qubits.length);
      if (operation.kind === 'rotation') return;
      for (const chance of operation.readoutError ?? []) checkProbability('readout error', chance);
      return checkBit(what, operation.bit, needs);
    case 'unitary':
      return checkMatrix(what, operation.matrix, operation.qubits.length, MAX_DENSE_QUBITS);
    case 'noise':
      return operation.kraus.forEach((matrix) =>
        checkMatrix(what, matrix, operation.qubits.length, MAX_DENSE_QUBITS / 2),
      );
    case 'reset':
    case 'barrier':
      return;
    default:
      throw new InputError(`unknown kind of operation ${shown(what)}`);
  }
}

/**
 * Checks a list of operations, and returns what it needs. With `qubits`, a qubit outside
 * `0 … qubits − 1` is refused.
 */
export function requirementsOf(
  operations: readonly Operation[],
  options: { qubits?: number } = {},
): Requirements {
  if (!Array.isArray(operations)) {
    throw new InputError(`expected a list of operations, got ${shown(operations)}`);
  }
  const needs = { qubits: 0, bits: 0, parameters: 0 };
  const qubits = options.qubits ?? MAX_REGISTER;
  for (const operation of operations) checkOperation(operation, qubits, needs);
  return needs;
}
