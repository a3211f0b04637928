/* Plain arithmetic on vectors whose real and imaginary parts are interleaved. */
import { spreadIndex } from './compiler/step-matrix';
import type { Complex } from './complex';
import { maskOf } from './pauli';

export function innerProduct(bra: ArrayLike<number>, ket: ArrayLike<number>): Complex {
  let re = 0;
  let im = 0;
  for (let k = 0; k < bra.length; k += 2) {
    re += bra[k] * ket[k] + bra[k + 1] * ket[k + 1];
    im += bra[k] * ket[k + 1] - bra[k + 1] * ket[k];
  }
  return { re, im };
}

/** The index with its `qubits` bits in the opposite order: Qiskit's index for ours, and back. */
export function reverseBits(index: number, qubits: number): number {
  let reversed = 0;
  for (let k = 0; k < qubits; k++) reversed = (reversed << 1) | ((index >> k) & 1);
  return reversed;
}

export function reverseQubits(values: Float64Array, qubits: number): Float64Array {
  return values.map((_, k) => values[2 * reverseBits(k >> 1, qubits) + (k & 1)]);
}

/**
 * The partial trace over all qubits but `kept`. `accumulate` adds the entry (row, column) of the
 * whole density matrix to `result` at the given place.
 */
export function partialTrace(
  kept: readonly number[],
  qubits: number,
  accumulate: (result: Float64Array, at: number, row: number, column: number) => void,
): Float64Array {
  const targets = kept.map((qubit) => maskOf([qubit], qubits));
  const offsets = Array.from({ length: 1 << kept.length }, (_, k) => spreadIndex(k, targets));
  const fixed = maskOf(kept, qubits);
  const result = new Float64Array(2 * offsets.length ** 2);
  for (let rest = 0; rest < 1 << qubits; rest = ((rest | fixed) + 1) & ~fixed) {
    let at = 0;
    for (const row of offsets) {
      for (const column of offsets) accumulate(result, 2 * at++, rest | row, rest | column);
    }
  }
  return result;
}
