import {
  isClassifier,
  lossTable,
  type Classifier,
  type LossTable,
  type Model,
} from '@qnscd/circuits';
import { checkModel } from '@qnscd/circuits/internal';
import { forEachState, type Ensemble } from '@qnscd/datasets';
import { hermitianEigenvalues } from '@qnscd/linalg';
import { groundEnergy, moleculeOf, type Optimum } from './ground-energy';
import { withZeroOneLoss } from './loss';
import { weightedSum } from './spectrum';

export type { Optimum };

/** The outcomes that are worth giving: each other one loses at least as much for every label. */
function usefulOutcomes(table: LossTable): number[] {
  const outcomes = [...table[0].keys()];
  const covers = (a: number, b: number): boolean => table.every((row) => row[a] <= row[b]);
  return outcomes.filter((b) => !outcomes.some((a) => covers(a, b) && (a < b || !covers(b, a))));
}

/**
 * The Helstrom bound for two outcomes and any loss table. Outcome 0 is best given on the negative
 * eigenspace of `Σ (ℓ(y, 0) − ℓ(y, 1)) · weight · |φ⟩⟨φ|`. For the 0-1 loss, that leaves
 * `(1 − ‖Σ y · weight · |φ⟩⟨φ|‖₁) / 2`.
 */
function helstromLoss(model: Classifier, ensemble: Ensemble): Optimum {
  const table = lossTable(model).slice(0, ensemble.classes.length);
  const [first, second = first, third] = usefulOutcomes(table);
  if (third !== undefined) {
    return { value: null, reason: 'with more than two outcomes, the optimum has no closed form' };
  }
  const sum = weightedSum(
    ensemble,
    table.map((row) => row[first] - row[second]),
  );
  if (!sum) return { value: null, reason: 'the states span too many dimensions to diagonalize' };
  let value = 0;
  forEachState(ensemble, (_, label, weight) => (value += weight * table[label][second]));
  for (const eigenvalue of hermitianEigenvalues(sum.matrix)) value += Math.min(0, eigenvalue);
  return { value: Math.max(value, Math.min(...table.flat())) };
}

/**
 * The lowest expected loss of any measurement on one copy, whatever the circuit, without noise. For
 * a Hamiltonian it is the ground energy: with a chemistry circuit, that of its number of electrons.
 */
export function optimalLoss({ model, ensemble }: { model: Model; ensemble: Ensemble }): Optimum {
  checkModel(model, ensemble);
  if (isClassifier(model)) return helstromLoss(model, ensemble);
  return moleculeOf({ model, ensemble })?.ground() ?? groundEnergy(model);
}

/** The Helstrom accuracy: the highest of any measurement on one copy. */
export function optimalAccuracy({
  model,
  ensemble,
}: {
  model: Classifier;
  ensemble: Ensemble;
}): Optimum {
  const loss = optimalLoss({ model: withZeroOneLoss(model), ensemble });
  return loss.value === null ? loss : { value: 1 - loss.value };
}
