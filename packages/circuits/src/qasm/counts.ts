import {
  gates,
  InputError,
  requirementsOf,
  runShots,
  type Counts,
  type ShotOptions,
} from '@qnscd/simulator';
import { bindCircuit } from '../bind';
import type { Circuit } from '../circuit';
import { withoutIdleQubits } from './idle-qubits';

/**
 * Runs the circuit from |0…0⟩ on the qubits that it uses, and counts its classical bits, bit 0
 * first and without the scratch bits. If it writes none of them, all its qubits are measured.
 */
export function finalCounts(given: Circuit, options: Omit<ShotOptions, 'qubits' | 'bits'>): Counts {
  const { circuit, usedQubits } = withoutIdleQubits(bindCircuit(given, options.parameters ?? []));
  const { qubits, bits, scratchBits = 0, faults = [] } = circuit;
  const hasResults = bits > scratchBits && requirementsOf(circuit.operations).bits > 0;
  const added = hasResults ? [] : usedQubits.map((_, k) => gates.measure(k, bits + k));
  const all = runShots([...circuit.operations, ...added], {
    ...options,
    qubits,
    bits: bits + added.length,
  });
  const counts: Counts = {};
  for (const [key, count] of Object.entries(all)) {
    const fault = faults.find(({ bit }) => key[bit] === '1');
    if (fault) throw new InputError(fault.message);
    const digits = hasResults
      ? [key.slice(0, bits - scratchBits)]
      : new Array<string>(given.qubits).fill('0');
    added.forEach((_, k) => (digits[usedQubits[k]] = key[bits + k]));
    const shown = digits.join('');
    counts[shown] = (counts[shown] ?? 0) + count;
  }
  return counts;
}
