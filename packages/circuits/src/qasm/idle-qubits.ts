import { isGate, type Operation } from '@qnscd/simulator';
import type { Circuit } from '../circuit';
import { renumberQubits } from '../renumber';

/** What leaves |0⟩ as it is, and tells nothing about it. */
const isIdling = (step: Operation): boolean =>
  step.kind === 'barrier' || step.kind === 'reset' || (step.kind === 'gate' && step.name === 'id');

function collect(operations: readonly Operation[], used: Set<number>): Set<number> {
  for (const step of operations) {
    if (step.kind === 'if') collect(step.otherwise, collect(step.operations, used));
    else if (!isIdling(step))
      for (const qubit of [...step.qubits, ...(isGate(step) ? step.controls : [])]) used.add(qubit);
  }
  return used;
}

function within(operations: readonly Operation[], used: ReadonlySet<number>): Operation[] {
  return operations.flatMap((step): Operation[] => {
    if (step.kind === 'if') {
      const [chosen, otherwise] = [step.operations, step.otherwise].map((arm) => within(arm, used));
      return [{ ...step, operations: chosen, otherwise }];
    }
    if (!isIdling(step)) return [step];
    const qubits = step.qubits.filter((qubit) => used.has(qubit));
    if (isGate(step)) return qubits.length > 0 ? [{ ...step, controls: [] }] : [];
    return qubits.length > 0 ? [{ ...step, qubits }] : [];
  });
}

/**
 * The circuit on only the qubits that it uses, as when it was transpiled for a larger machine.
 * `usedQubits` lists their former numbers, in ascending order. Barriers, resets and the identity
 * gate do not count as uses.
 */
export function withoutIdleQubits(circuit: Circuit): { circuit: Circuit; usedQubits: number[] } {
  const used = collect(circuit.operations, new Set());
  if (used.size === 0) used.add(0);
  const usedQubits = [...used].sort((a, b) => a - b);
  if (used.size === circuit.qubits) return { circuit, usedQubits };
  const places = new Map(usedQubits.map((qubit, k) => [qubit, k]));
  const operations = renumberQubits(
    within(circuit.operations, used),
    (k) => places.get(k) as number,
  );
  return { circuit: { ...circuit, qubits: used.size, operations }, usedQubits };
}
