import type { Classifier } from '@qnscd/circuits';
import { hasGateNoise } from '@qnscd/circuits/internal';
import { labelsOf } from '@qnscd/datasets/internal';
import { forEachOutcomeDistribution, type Point } from '@qnscd/metrics';

/** Under gate noise each state takes a density matrix. Past this many entries in all, none is made. */
const MAX_ENTRIES = 2 ** 22;

/** Outcomes whose probabilities differ by less than this tie, and share the vote. */
const TIE = 1e-12;

/** The accuracy of a vote of many shots on each state, and that of guessing the largest class. */
export function votes(point: Point & { readonly model: Classifier }): {
  majorityAccuracy?: number;
  largestClassAccuracy: number;
} {
  const { model, ensemble } = point;
  const shares = ensemble.classes.map(() => 0);
  const weightOf = (index: number): number => ensemble.weights(index).reduce((a, b) => a + b, 0);
  // In units of the first state's weight, equal weights are exactly 1 and a count stays whole.
  const unit = weightOf(0) || 1;
  const isCostly = hasGateNoise(model.noise) && ensemble.size * 4 ** ensemble.qubits > MAX_ENTRIES;
  let right = 0;
  if (isCostly) labelsOf(ensemble).forEach((label, k) => (shares[label] += weightOf(k) / unit));
  else {
    forEachOutcomeDistribution(point, (probabilities, label, weight) => {
      const least = Math.max(...probabilities) - TIE;
      const tied = probabilities.filter((probability) => probability >= least).length;
      if (probabilities[label] >= least) right += weight / unit / tied;
      shares[label] += weight / unit;
    });
  }
  const total = shares.reduce((a, b) => a + b);
  return {
    ...(!isCostly && { majorityAccuracy: right / total }),
    largestClassAccuracy: Math.max(...shares) / total,
  };
}
