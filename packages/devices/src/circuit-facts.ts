import type { Circuit } from '@qnscd/circuits';
import { memoize } from '@qnscd/circuits/internal';
import { isGate, type Operation } from '@qnscd/simulator';
import { finalMeasurements } from './jobs/measurements';

/** The number of classical bits of circuits that run in a row. */
export function bitsOf(parts: readonly Circuit[]): number {
  return parts.reduce((most, { bits }) => Math.max(most, bits), 0);
}

/**
 * As a job writes it. A string of k Pauli operators takes 2(k − 1) CNOT gates to rotate about, or to
 * measure in mid-circuit.
 */
function twoQubitGatesOf(operation: Operation): number {
  if (operation.kind === 'measure') return 2 * Math.max(0, operation.qubits.length - 1);
  if (!isGate(operation)) return 0;
  const { kind, qubits, controls } = operation;
  if (kind !== 'rotation' || qubits.length < 2) return Number(qubits.length + controls.length > 1);
  return 2 * (qubits.length - 1) + Number(controls.length > 0);
}

interface GateCounts {
  readonly gates: number;
  /** Those on two or more qubits, before any device's compiler sees them. */
  readonly twoQubitGates: number;
}

/** The counts of some circuits in a row, and the way to those of longer rows. */
interface Row {
  counts?: GateCounts;
  readonly longer: (next: Circuit) => Row;
}

const newRow = (): Row => ({ longer: memoize(newRow) });
const EMPTY_ROW = newRow();

/** The gates of circuits that run in a row. */
export function gateCounts(parts: readonly Circuit[]): GateCounts {
  const row = parts.reduce(({ longer }, part) => longer(part), EMPTY_ROW);
  if (row.counts) return row.counts;
  const operations = parts.flatMap((part) => part.operations);
  const { places } = finalMeasurements(operations);
  return (row.counts = {
    gates: operations.filter(isGate).length,
    twoQubitGates: operations.reduce(
      (sum, operation, place) => sum + (places.has(place) ? 0 : twoQubitGatesOf(operation)),
      0,
    ),
  });
}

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
