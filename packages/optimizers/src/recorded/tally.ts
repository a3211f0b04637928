import type { Shot } from '@qnscd/datasets';

/**
 * How often each outcome came in each basis. A basis is the index of a Pauli string on all qubits, as
 * in `pauli-basis.ts`, and an outcome has a bit for each qubit that gave −1.
 */
export type Tally = ReadonlyMap<number, Float64Array>;

/** The shots of one class, seen on these qubits alone. */
export function tallyOf(shots: readonly Shot[], label: number, qubits: readonly number[]): Tally {
  const size = 2 ** qubits.length;
  const tally = new Map<number, Float64Array>();
  for (const shot of shots) {
    if (shot.label !== label) continue;
    let [x, z, outcome] = [0, 0, 0];
    for (const qubit of qubits) {
      x = 2 * x + Number(shot.bases[qubit] !== 'Z');
      z = 2 * z + Number(shot.bases[qubit] !== 'X');
      outcome = 2 * outcome + Number(shot.bits[qubit]);
    }
    const counts = tally.get(x * size + z) ?? new Float64Array(size);
    counts[outcome]++;
    tally.set(x * size + z, counts);
  }
  return tally;
}

export const total = (values: Float64Array): number => values.reduce((sum, x) => sum + x, 0);

export const shotsOf = (tally: Tally): number => total(Float64Array.from(tally.values(), total));

/** The string that a basis measures on a subset of `size`'s qubits. */
export const substring = (basis: number, subset: number, size: number): number =>
  basis & (subset * size + subset);

/**
 * Replaces `v[a]` by `Σ (−1)^(a·b) · v[b]`. That leads from a function of the outcomes to one of the
 * subsets of qubits, and back.
 */
export function paritySums(values: Float64Array): Float64Array {
  for (let half = 1; half < values.length; half *= 2) {
    for (let k = 0; k < values.length; k++) {
      if (k & half) continue;
      const other = values[k + half];
      values[k + half] = values[k] - other;
      values[k] += other;
    }
  }
  return values;
}
