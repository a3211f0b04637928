import { GATE_TABLE } from '../gate-table';
import {
  isGate,
  scaleAngle,
  type Angle,
  type Gate,
  type NamedGate,
  type Operation,
} from '../operation';
import { maskOf, pauliMasks } from '../pauli';
import { bitCount, phaseStep, type Step } from './steps';

const masksOf = (list: readonly number[], qubits: number): number[] =>
  list.map((qubit) => 1 << (qubits - 1 - qubit));

function pushRotation(controls: number, x: number, z: number, angle: Angle, steps: Step[]): void {
  if (controls || z || bitCount(x) !== 1) steps.push({ kind: 'rotation', controls, x, z, angle });
  else {
    // RX = S† · RY · S, and a layer of RY is the cheapest pass there is.
    const ry: Step = { kind: 'rotation', controls, x, z: x, angle };
    steps.push(phaseStep(x, Math.PI / 2), ry, phaseStep(x, -Math.PI / 2));
  }
}

/** The steps of `decompose(gate)`, without making its gates. */
function lowerNamed(gate: NamedGate, controls: number, qubits: number, steps: Step[]): void {
  const bit = (position: number): number => 1 << (qubits - 1 - gate.qubits[position]);
  for (const factor of GATE_TABLE[gate.name].factors(gate.angles)) {
    if ('flip' in factor) {
      const own = factor.control === undefined ? 0 : bit(factor.control);
      steps.push({ kind: 'flip', controls: controls | own, x: bit(factor.flip) });
    } else if ('phase' in factor) {
      const own = factor.on.length > 0 ? bit(factor.on[0]) : 0;
      pushRotation(controls | own, 0, 0, scaleAngle(factor.phase, -2), steps);
    } else {
      const on = factor.on.map((position) => gate.qubits[position]);
      const { x, z } = pauliMasks({ paulis: factor.paulis, qubits: on }, qubits);
      pushRotation(controls, x, z, factor.angle, steps);
    }
  }
}

function lowerGate(gate: Gate, qubits: number, steps: Step[]): void {
  const controls = maskOf(gate.controls, qubits);
  if (gate.kind === 'rotation') {
    const { x, z } = pauliMasks(gate, qubits);
    pushRotation(controls, x, z, gate.angle, steps);
  } else if (gate.kind === 'unitary') {
    const targets = masksOf(gate.qubits, qubits);
    steps.push({ kind: 'dense', controls, targets, matrix: gate.matrix });
  } else if (gate.name === 'x') {
    steps.push({ kind: 'flip', controls, x: maskOf(gate.qubits, qubits) });
  } else lowerNamed(gate, controls, qubits, steps);
}

/** Translates checked operations on `qubits` qubits into steps. */
export function lower(operations: readonly Operation[], qubits: number): Step[] {
  const steps: Step[] = [];
  for (const operation of operations) {
    if (isGate(operation)) lowerGate(operation, qubits, steps);
    else if (operation.kind === 'if') {
      const { bits, values } = operation;
      const otherwise = lower(operation.otherwise, qubits);
      const then = lower(operation.operations, qubits);
      steps.push({ kind: 'if', bits, values, steps: then, otherwise });
    } else if (operation.kind === 'measure') {
      const { bit, readoutError = [0, 0] } = operation;
      const { x, z } = pauliMasks(operation, qubits);
      steps.push({ kind: 'measure', x, z, bit, readoutError });
    } else if (operation.kind === 'reset') {
      for (const z of masksOf(operation.qubits, qubits)) steps.push({ kind: 'reset', z });
    } else if (operation.kind === 'noise') {
      const targets = masksOf(operation.qubits, qubits);
      steps.push({ kind: 'channel', targets, kraus: operation.kraus });
    }
  }
  return steps;
}
