import { flatten, isGate, type Measurement, type Nested, type Operation } from '../operation';

function noteUses(operation: Operation, qubits: Set<number>, bits: Set<number>): void {
  if (operation.kind === 'barrier') return;
  if (operation.kind === 'if') {
    for (const bit of operation.bits) bits.add(bit);
    for (const inner of operation.operations) noteUses(inner, qubits, bits);
    for (const inner of operation.otherwise) noteUses(inner, qubits, bits);
    return;
  }
  for (const qubit of operation.qubits) qubits.add(qubit);
  if (isGate(operation)) for (const qubit of operation.controls) qubits.add(qubit);
  if (operation.kind === 'measure') bits.add(operation.bit);
}

/**
 * Sets apart the final measurements: those of one qubit in the Z basis, after which nothing else
 * uses the qubit or the classical bit.
 * @deprecated Only qnscd itself needs this. `runShots` sets them apart by itself.
 */
export function splitFinalMeasurements(operations: Nested<Operation>): {
  body: Operation[];
  final: Measurement[];
} {
  const body: Operation[] = [];
  const final: Measurement[] = [];
  const qubits = new Set<number>();
  const bits = new Set<number>();
  for (const operation of [...flatten(operations)].reverse()) {
    const isPlain = operation.kind === 'measure' && operation.paulis === 'Z';
    if (isPlain && !qubits.has(operation.qubits[0]) && !bits.has(operation.bit)) {
      final.push(operation);
    } else {
      body.push(operation);
      noteUses(operation, qubits, bits);
    }
  }
  return { body: body.reverse(), final: final.reverse() };
}
