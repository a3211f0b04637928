import { normalize } from '@qnscd/linalg';
import { pauliCoefficients, pauliOperator } from '../builtin/shadow/pauli-basis';
import { paritySums, shotsOf, substring, type Tally } from './tally';

/** Stopping early leaves the strings that few shots have seen near 0, which serves as a prior. */
const STEPS = 30;

/** A whole step can go round in a cycle, as it does for shots in one basis. */
const STEP_SIZE = 0.75;

/** The mean of every Pauli string in the state `Σ |a⟩⟨a|` over the vectors, whatever its trace. */
function meansOf(vectors: readonly Float64Array[]): Float64Array {
  const columns = vectors.map((_, c) => {
    const column = new Float64Array(2 * vectors.length);
    for (const a of vectors) {
      const [re, im] = [a[2 * c], -a[2 * c + 1]];
      for (let r = 0; r < column.length; r += 2) {
        column[r] += a[r] * re - a[r + 1] * im;
        column[r + 1] += a[r] * im + a[r + 1] * re;
      }
    }
    return column;
  });
  const coefficients = pauliCoefficients(columns);
  return coefficients.map((coefficient) => coefficient / coefficients[0]);
}

/**
 * The mean of every Pauli string in the state that makes the shots most likely. With R the mean of
 * `projector / probability` over the shots, each step takes ρ towards RρR, from the fully mixed
 * state (the diluted iteration of Řeháček, Hradil, Knill and Lvovsky, 2007). That ρ must be positive
 * removes most of the noise that plain means have on long strings.
 */
export function likeliestMeans(tally: Tally, qubits: number): Float64Array {
  const size = 2 ** qubits;
  const weight = STEP_SIZE / shotsOf(tally);
  let vectors: Float64Array[] = Array.from({ length: size }, (_, k) =>
    new Float64Array(2 * size).fill(1, 2 * k, 2 * k + 1),
  );
  let means = meansOf(vectors);
  const work = new Float64Array(size);
  for (let step = 0; step < STEPS && tally.size > 0; step++) {
    const operator = new Float64Array(size * size);
    operator[0] = 1 - STEP_SIZE;
    for (const [basis, counts] of tally) {
      for (let s = 0; s < size; s++) work[s] = means[substring(basis, s, size)];
      paritySums(work);
      for (let k = 0; k < size; k++) work[k] = counts[k] / Math.max(work[k], 1e-12);
      paritySums(work);
      for (let s = 0; s < size; s++) operator[substring(basis, s, size)] += weight * work[s];
    }
    normalize(operator);
    vectors = vectors.map(pauliOperator(operator));
    means = meansOf(vectors);
  }
  return means;
}
