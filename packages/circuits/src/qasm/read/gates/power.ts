import {
  gates,
  inverse,
  requirementsOf,
  type Gate,
  type GateName,
  type Operation,
} from '@qnscd/simulator';
import { renumberQubits } from '../../../renumber';
import { scaleAngle } from '../../angles';
import { needsValue } from '../classical/convert';
import type { Machine } from '../program/machine';
import { quoted, type Token } from '../syntax/tokens';
import { matrixPower, principal } from './matrix-power';
import { BRAKET } from './vendors';

const MAX_POWER_QUBITS = 7;

/** Gates that multiply the eigenvalue −1 of a Pauli operator by `exp(i·π·turn)`, and do nothing else. */
// prettier-ignore
const PHASES: Partial<Record<GateName, [paulis: string, turn: number]>> = {
  id: ['Z', 0], x: ['X', 1], y: ['Y', 1], z: ['Z', 1], s: ['Z', 1 / 2], sdg: ['Z', -1 / 2],
  t: ['Z', 1 / 4], tdg: ['Z', -1 / 4], sx: ['X', 1 / 2], sxdg: ['X', -1 / 2],
};

/** A power that is no integer, for the gates where that only scales an angle. */
function scaledGate(gate: Operation, exponent: number): Gate[] | undefined {
  if (gate.kind === 'rotation') return [{ ...gate, angle: scaleAngle(gate.angle, exponent) }];
  if (gate.kind !== 'gate') return undefined;
  if (gate.angles.length === 1)
    return [{ ...gate, angles: [scaleAngle(gate.angles[0], exponent)] }];
  const phase = PHASES[gate.name];
  if (!phase) return undefined;
  const [paulis, turn] = phase;
  const angle = Math.PI * turn * exponent;
  const factors =
    paulis === 'Z'
      ? [gates.p(gate.qubits[0], angle)]
      : [gates.gphase(angle / 2), gates.rotation({ paulis, qubits: gate.qubits }, angle)];
  return factors.map((factor) => gates.controlled(gate.controls, factor));
}

/** Whether the gate has one fixed angle, which turns an eigenvalue by more than half a turn. */
function isPastHalfTurn(gate: Operation): boolean {
  const isRotation = gate.kind === 'rotation';
  const [angle] = isRotation ? [gate.angle] : gate.kind === 'gate' ? gate.angles : [];
  if (typeof angle !== 'number') return false;
  return (isRotation ? [angle / 2, -angle / 2] : [angle]).some(
    (phase) => Math.abs(principal(phase) - phase) > 1,
  );
}

function fractionalPower(
  machine: Machine,
  name: Token,
  steps: Operation[],
  qubits: readonly number[],
  exponent: number,
): Operation[] {
  const { tokens, notes, budget } = machine;
  const scaled = steps.length === 1 ? scaledGate(steps[0], exponent) : undefined;
  if (scaled && !isPastHalfTurn(steps[0])) return scaled;
  if (scaled && (machine.definitions.has(name.text) || !BRAKET.has(name.text))) {
    notes.add(
      'power',
      name,
      `this power of ${quoted(name)} multiplies its angle, as in Qiskit; the OpenQASM 3 specification and Braket first reduce its phases to within ±π`,
    );
    return scaled;
  }
  if (requirementsOf(steps).parameters > 0)
    throw needsValue(machine, `under "pow(${exponent})", each angle of ${quoted(name)}`, name);
  if (qubits.length < 1 || qubits.length > MAX_POWER_QUBITS) {
    throw tokens.error(
      `a power that is no integer needs a gate of 1 to ${MAX_POWER_QUBITS} qubits, and ${quoted(name)} has ${qubits.length}`,
      name,
    );
  }
  const dimension = 2 ** qubits.length;
  budget.spend(2000 + dimension ** 3 + (steps.length * dimension ** 2) / 8);
  const local = renumberQubits(steps, (qubit) => qubits.indexOf(qubit));
  return [{ ...matrixPower(local, qubits.length, exponent), qubits }];
}

/** The power of the gates, which act on these qubits. */
export function raise(
  machine: Machine,
  name: Token,
  steps: Operation[],
  qubits: readonly number[],
  exponent: number,
): Operation[] {
  if (steps.length === 0) return steps;
  if (!Number.isInteger(exponent)) return fractionalPower(machine, name, steps, qubits, exponent);
  const once = exponent < 0 ? inverse(steps) : steps;
  const size = once.length * Math.abs(exponent);
  machine.budget.check({ size, work: 0 }, name);
  machine.budget.spend(size);
  return new Array<Operation[]>(Math.abs(exponent)).fill(once).flat();
}
