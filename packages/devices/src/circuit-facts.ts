import type { Circuit } from '@qnscd/circuits';
import { memoize } from '@qnscd/circuits/internal';
import { isGate, type Operation } from '@qnscd/simulator';

/** The number of classical bits of circuits that run in a row. */
export function bitsOf(parts: readonly Circuit[]): number {
  return parts.reduce((most, { bits }) => Math.max(most, bits), 0);
}

/** A string of k Pauli operators takes k − 1 CNOT gates to measure, and twice that to rotate about. */
function twoQubitGatesOf(operation: Operation): number {
  if (operation.kind === 'measure') return Math.max(0, operation.qubits.length - 1);
  if (!isGate(operation)) return 0;
  const { kind, qubits, controls } = operation;
  if (kind !== 'rotation' || qubits.length < 2) return Number(qubits.length + controls.length > 1);
  return 2 * (qubits.length - 1) + Number(controls.length > 0);
}

/** The gates of a circuit, and those on two or more qubits before any device's compiler sees them. */
export const gateCounts: (circuit: Circuit) => { gates: number; twoQubitGates: number } = memoize(
  ({ operations }) => ({
    gates: operations.filter(isGate).length,
    twoQubitGates: operations.reduce((sum, operation) => sum + twoQubitGatesOf(operation), 0),
  }),
);

/** Text that is equal for circuits with the same operations. */
export const contentOf: (circuit: Circuit) => string = memoize(({ operations }) =>
  JSON.stringify(operations),
);

/** Text that is equal for circuits that differ at most in the fixed parts of their angles. */
export const shapeOf: (circuit: Circuit) => string = memoize(({ qubits, bits, operations }) => {
  const blank = (angle: unknown): unknown =>
    typeof angle === 'number' ? 0 : { ...Object(angle), offset: 0 };
  const blanked = operations.map((operation) => {
    if (operation.kind === 'rotation') return { ...operation, angle: blank(operation.angle) };
    if (operation.kind !== 'gate') return operation;
    return { ...operation, angles: operation.angles.map(blank) };
  });
  return JSON.stringify([qubits, bits, blanked]);
});
