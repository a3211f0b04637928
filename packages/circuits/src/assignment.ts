/* Setting a classical bit needs no kind of operation of its own: it is a measurement of no qubits. */
import type { Measurement, Operation } from '@qnscd/simulator';

/** Measuring no qubits always gives 0, and a certain readout error makes that 1. */
export const assignBit = (bit: number, value: number): Measurement => ({
  kind: 'measure',
  paulis: '',
  qubits: [],
  bit,
  ...(value ? { readoutError: [1, 1] } : {}),
});

/** The value that the operation gives its bit, if it is such an assignment. */
export function assignedValue(operation: Operation): number | undefined {
  if (operation.kind !== 'measure' || operation.qubits.length > 0) return undefined;
  const [value = 0] = operation.readoutError ?? [];
  return value === 0 || value === 1 ? value : undefined;
}
