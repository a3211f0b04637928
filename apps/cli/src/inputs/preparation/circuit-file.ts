import { createCircuit, type Circuit } from '@qnscd/circuits';
import { InputError, isGate, type Operation } from '@qnscd/simulator';
import type { Files } from '../../disk/files';
import { readCircuit } from '../circuit';

/** The operations without barriers, and without resets of qubits that are still |0⟩. */
function withoutIdleSteps(operations: readonly Operation[]): Operation[] {
  const used = new Set<number>();
  return operations.filter((step) => {
    if (step.kind === 'reset') return step.qubits.some((qubit) => used.has(qubit));
    if (isGate(step)) for (const qubit of [...step.qubits, ...step.controls]) used.add(qubit);
    return step.kind !== 'barrier';
  });
}

/** An OpenQASM file that makes a state from |0…0⟩. Measurements at its end are left out. */
export async function readPreparation(
  path: string,
  files: Files,
): Promise<{ circuit: Circuit; wasMeasured: boolean }> {
  const { toClassifier } = await import('@qnscd/circuits/qasm');
  const { circuit: whole } = await readCircuit(path, files);
  const { circuit } = toClassifier(whole);
  const operations = withoutIdleSteps(circuit.operations);
  const stray = operations.find((step) => !isGate(step));
  if (stray) {
    throw new InputError(
      `${path}: a circuit that prepares a state may hold only gates, but this one has "${stray.kind}" among them`,
    );
  }
  const wasMeasured = circuit.operations.length < whole.operations.length;
  return { circuit: createCircuit({ ...circuit, operations }), wasMeasured };
}
