import type { Circuit } from '@qnscd/circuits';
import { InputError, isGate, MAX_QUBITS, splitFinalMeasurements } from '@qnscd/simulator';
import { noteOn } from '../../terminal/notes';
import { count } from '../../terminal/text';

/* In gates times amplitudes. One core does some 10⁹ of those in a second. */
const SLOW = 5e10;
const MOST = 2e13;

/** Refuses a simulation that would take many hours, and announces one that takes minutes. */
export function checkEffort(path: string, { qubits, operations }: Circuit, shots = 1): void {
  if (qubits > MAX_QUBITS) return;
  const gates = operations.filter(isGate).length;
  const work = gates * 2 ** qubits;
  const size = `${count(gates)} gates on ${qubits} qubits`;
  if (work > MOST) {
    const limit = count(Math.floor(MOST / 2 ** qubits));
    throw new InputError(
      `${path}: ${size} would take hours; the limit is ${limit} gates at this width`,
    );
  }
  const { body } = splitFinalMeasurements(operations);
  const draws = body.filter((step) => !isGate(step) && step.kind !== 'barrier').length;
  const runs = Math.min(shots, 2 ** draws);
  if (work * runs < SLOW) return;
  noteOn(
    path,
    `simulating ${size}${runs > 1 ? `, up to ${count(runs)} times,` : ''} can take minutes or more`,
  );
}
