/* A readout as the measurements that end a file, in both directions. */
import { gates, isGate, type Operation } from '@qnscd/simulator';
import { assignedValue } from '../assignment';
import { createCircuit, type Circuit } from '../circuit';
import type { Classifier } from '../model';
import { createReadout } from '../readout';
import { toZBasis } from './write/basis';

/**
 * The circuit without its final measurements, which become the readout: the parity of the qubits
 * that they measure, or the last qubit if there are none.
 */
export function toClassifier(circuit: Circuit): Classifier {
  const measured = new Set<number>();
  const usedLater = new Set<number>();
  const kept: Operation[] = [];
  let isDynamic = false;
  for (const step of circuit.operations.toReversed()) {
    isDynamic ||= step.kind === 'if';
    if (!isDynamic && assignedValue(step) !== undefined) continue;
    if (
      step.kind === 'measure' &&
      step.paulis === 'Z' &&
      !isDynamic &&
      !usedLater.has(step.qubits[0])
    ) {
      measured.add(step.qubits[0]);
      continue;
    }
    kept.push(step);
    if (step.kind === 'if' || step.kind === 'barrier') continue;
    for (const qubit of [...step.qubits, ...(isGate(step) ? step.controls : [])])
      usedLater.add(qubit);
  }
  const qubits = measured.size > 0 ? [...measured].sort((a, b) => a - b) : [circuit.qubits - 1];
  return {
    circuit: createCircuit({
      ...circuit,
      ...(!circuit.faults && { bits: undefined, scratchBits: 0 }),
      operations: kept.reverse(),
    }),
    readout: createReadout({ measurements: [{ paulis: 'Z'.repeat(qubits.length), qubits }] }),
  };
}

/**
 * The classifier as one circuit that hardware can run. Each qubit of the readout is turned to the
 * Z basis and measured, into bits in the readout's order. The parity of a string's bits is its outcome.
 */
export function withReadout({ circuit, readout }: Classifier): Circuit {
  const qubits = readout.measurements.flatMap((string) => string.qubits);
  const operations = [
    ...circuit.operations,
    ...readout.measurements.flatMap(toZBasis),
    ...qubits.map((qubit, k) => gates.measure(qubit, circuit.bits + k)),
  ];
  return createCircuit({
    ...circuit,
    bits: circuit.bits + qubits.length,
    scratchBits: 0,
    operations,
  });
}
