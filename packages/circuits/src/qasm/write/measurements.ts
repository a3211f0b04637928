import { gates, InputError, inverse, isGate, type Operation } from '@qnscd/simulator';
import { assignedValue } from '../../assignment';
import { toLastQubit } from './basis';

/**
 * Rewrites each measurement of a Pauli string as gates around the measurement of one qubit. The
 * gates after it are left out where nothing uses those qubits again, so that it stays final.
 */
export function withPlainMeasurements(
  operations: readonly Operation[],
  usedLater = new Set<number>(),
): Operation[] {
  const rewritten = operations.toReversed().map((operation): Operation[] => {
    if (operation.kind === 'barrier' || assignedValue(operation) !== undefined) return [operation];
    if (operation.kind === 'if') {
      const [chosen, otherwise] = [operation.operations, operation.otherwise].map((branch) =>
        withPlainMeasurements(branch, usedLater),
      );
      return [{ ...operation, operations: chosen, otherwise }];
    }
    const { qubits } = operation;
    const isLast = !qubits.some((qubit) => usedLater.has(qubit));
    for (const qubit of qubits) usedLater.add(qubit);
    if (isGate(operation)) for (const qubit of operation.controls) usedLater.add(qubit);
    if (operation.kind !== 'measure') return [operation];
    if (qubits.length === 0 || operation.readoutError) {
      const cause = operation.readoutError ? 'with readout error' : 'of no qubits';
      throw new InputError(`OpenQASM has no measurement ${cause}; remove it from the circuit`);
    }
    const before = toLastQubit(operation);
    const plain = gates.measure(qubits[qubits.length - 1], operation.bit);
    return [...before, plain, ...(isLast ? [] : inverse(before))];
  });
  return rewritten.reverse().flat();
}
