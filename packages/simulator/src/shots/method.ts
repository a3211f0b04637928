import type { Operation } from '../operation';
import { effectOf } from './outcomes';

/** A larger density matrix never pays, and its saved copies would be large. */
const MOST_MIXED_QUBITS = 11;

/** A gate on a density matrix costs about this many times a gate on as many amplitudes. */
const MIXED_COST = 2;

/** How many different runs there can be, as log₂, and how many rare outcomes a shot can expect. */
interface Variety {
  measurements: number;
  otherDraws: number;
  errors: number;
}

function addVariety(operations: readonly Operation[], variety: Variety): Variety {
  for (const operation of operations) {
    if (operation.kind === 'if') {
      addVariety(operation.otherwise, addVariety(operation.operations, variety));
    } else if (operation.kind === 'measure') {
      variety.measurements += Math.min(operation.qubits.length, 1);
    } else if (operation.kind === 'reset') {
      variety.otherDraws += operation.qubits.length;
      variety.errors += operation.qubits.length / 2;
    } else if (operation.kind === 'noise') {
      const meanChances = operation.kraus.map((kraus) => effectOf(kraus)[0]?.[1] ?? 0);
      variety.otherDraws += Math.log2(operation.kraus.length);
      variety.errors += 1 - Math.max(...meanChances);
    }
  }
  return variety;
}

/**
 * Whether the shots cost less on a density matrix, which branches only at measurements, than on
 * state vectors, which branch at each error too. Both give the same distribution.
 */
export function isMixedCheaper(
  operations: readonly Operation[],
  qubits: number,
  shots: number,
): boolean {
  if (qubits > MOST_MIXED_QUBITS) return false;
  const none = { measurements: 0, otherDraws: 0, errors: 0 };
  const { measurements, otherDraws, errors } = addVariety(operations, none);
  const matrices = Math.min(shots, 2 ** measurements);
  const vectors = Math.min(matrices * 2 ** otherDraws, matrices + shots * Math.min(errors, 1));
  return MIXED_COST * matrices * 2 ** qubits < vectors;
}
