import { lossObservable, type Classifier } from '@qnscd/circuits';
import type { RecordedShots } from '@qnscd/datasets';
import { addScaled } from '@qnscd/linalg';
import { replicaOf, termSizes } from '../builtin/shadow/replica';
import { paritySums, shotsOf, substring, tallyOf, total, type Tally } from './tally';

export interface LossEstimate {
  readonly value: number;
  /** Half the width of the 95% interval. */
  readonly margin: number;
  /** The share of `Σ c_P²` that lies on strings which no shot has measured. */
  readonly unmeasured: number;
}

/** Estimates `Σ c_P · ⟨P⟩` from each string's plain mean, in whatever bases the shots were taken. */
function estimate(
  coefficients: Float64Array,
  tally: Tally,
): { mean: number; variance: number; unmeasured: Float64Array } {
  const size = Math.sqrt(coefficients.length);
  const [counts, sums] = [0, 0].map(() => new Float64Array(coefficients.length));
  for (const [basis, outcomes] of tally) {
    const parities = paritySums(outcomes.slice());
    parities.forEach((parity, subset) => {
      counts[substring(basis, subset, size)] += parities[0];
      sums[substring(basis, subset, size)] += parity;
    });
  }
  // A shot's deviation is taken from the other shots' mean, drawn towards 0 as if by one more shot.
  // So a string that few shots have measured does not seem certain.
  let variance = 0;
  for (const [basis, outcomes] of tally) {
    let centre = 0;
    const factors = outcomes.map((_, subset) => {
      const string = substring(basis, subset, size);
      if (string === 0) return 0;
      const share = coefficients[string] / counts[string];
      centre += (share * sums[string]) / counts[string];
      return share * (1 + 1 / counts[string]);
    });
    paritySums(factors).forEach((value, k) => (variance += outcomes[k] * (value - centre) ** 2));
  }
  return {
    mean: total(coefficients.map((c, k) => (counts[k] > 0 ? (c * sums[k]) / counts[k] : 0))),
    variance,
    unmeasured: coefficients.map((c, k) => (counts[k] > 0 ? 0 : c)),
  };
}

/**
 * The model's expected loss on the states that the shots came from, with the classes in the shares
 * that they have there. A string that no shot has measured counts as 0, and widens the interval by
 * all that it could add.
 */
export function estimateLoss(
  model: Classifier,
  parameters: Float64Array,
  { classes, shots }: RecordedShots,
): LossEstimate {
  const replica = replicaOf(model);
  const strings = 4 ** replica.qubits.length;
  const table = replica.coefficients(parameters);
  const sizes = termSizes(model);
  const sum = { value: 0, variance: 0, bias: 0, unmeasured: 0, squares: 0 };
  classes.forEach((_, label) => {
    const tally = tallyOf(shots, label, replica.qubits);
    const share = shotsOf(tally) / shots.length;
    const { constant, weights } = lossObservable(model).rows[label];
    const coefficients = new Float64Array(strings);
    weights.forEach((weight, term) => {
      const own = table.subarray(term * strings, (term + 1) * strings);
      addScaled(coefficients, own, (weight * Math.max(...sizes)) / sizes[term]);
    });
    const { mean, variance, unmeasured } = estimate(coefficients, tally);
    sum.value += share * (constant + mean);
    sum.variance += share ** 2 * variance;
    sum.bias += share * total(unmeasured.map(Math.abs));
    sum.unmeasured += share * total(unmeasured.map((c) => c * c));
    sum.squares += share * total(coefficients.map((c) => c * c));
  });
  return {
    value: sum.value,
    margin: 1.96 * Math.sqrt(sum.variance) + sum.bias,
    unmeasured: sum.squares > 0 ? sum.unmeasured / sum.squares : 0,
  };
}
