import { isClassifier, type Model } from '@qnscd/circuits';
import { hasGateNoise } from '@qnscd/circuits/internal';
import { isEnsemble, sampleEnsemble, type Dataset, type Ensemble } from '@qnscd/datasets';
import {
  expectedLoss,
  moleculeOf,
  optimalLoss,
  trajectoryLoss,
  withZeroOneLoss,
  type Point,
} from '@qnscd/metrics';
import { Random } from '@qnscd/simulator';
import { votes } from './prediction/votes';

/** Exact figures of a model on some states. For a Hamiltonian, the loss is the energy. */
export interface Assessment {
  /** How many states they are taken on. */
  readonly states: number;
  readonly expectedLoss: number;
  readonly optimalLoss: number | null;
  /** `null` for a Hamiltonian. */
  readonly expectedAccuracy: number | null;
  /** The Helstrom accuracy. */
  readonly optimalAccuracy: number | null;
  /** For a Hamiltonian: the expected loss, under its own name. */
  readonly energy?: number;
  /** For a Hamiltonian: the optimal loss, under its own name. */
  readonly groundEnergy?: number | null;
  /** For a molecule: the circuit's number of electrons, for which the ground energy holds. */
  readonly electrons?: number;
  /** For a molecule: the energy with all parameters at zero. */
  readonly hartreeFockEnergy?: number;
  /** For a molecule: the lowest energy with any number of electrons. */
  readonly overallGroundEnergy?: number | null;
  /** Of the expected loss, if that is a mean over trajectories: under gate noise above 10 qubits. */
  readonly standardError?: number;
  /** The share of the states whose likeliest class is their label: the vote of many shots on each. */
  readonly majorityAccuracy?: number;
  /** The accuracy of always guessing the largest class. */
  readonly largestClassAccuracy?: number;
  /** Where the figures are means of one shot on each state: the 95% interval of the loss. */
  readonly lossInterval?: readonly [number, number];
  /** The same for the accuracy. */
  readonly accuracyInterval?: readonly [number, number];
  /** Why the optimum is left out, if it is. */
  readonly note?: string;
}

const MAX_QUBITS_FOR_DENSITY = 10;

const TRAJECTORIES = 4000;

/** The whole of a finite data set, or else fresh states from a stream that training never sees. */
export function evaluationStates(
  dataset: Dataset,
  options: { seed?: number; size?: number } = {},
): Ensemble {
  if (isEnsemble(dataset)) return dataset;
  const { seed = 0, size = 10_000 } = options;
  return sampleEnsemble(dataset, { size, random: new Random(seed).split('evaluation') });
}

/** Whether the exact loss would need density matrices of more than `qubits` qubits. */
export function needsTrajectories({ circuit, noise }: Model, qubits: number): boolean {
  return circuit.qubits > qubits && hasGateNoise(noise);
}

/** Whether the figures of an assessment are means over trajectories, and so not exact. */
export const isSampled = (model: Model): boolean =>
  needsTrajectories(model, MAX_QUBITS_FOR_DENSITY);

export function lossAt(
  point: Point,
  trajectories = TRAJECTORIES,
): { value: number; standardError?: number } {
  if (!isSampled(point.model)) return { value: expectedLoss(point) };
  // One fixed stream, so that the same point always gets the same figure.
  const random = new Random(0).split('trajectories');
  return trajectoryLoss({ ...point, dataset: point.ensemble, trajectories, random });
}

/** The loss and the accuracy, each beside its optimum; or the energy beside the ground energy. */
export function assess(point: Point): Assessment {
  const { model } = point;
  const { value: loss, standardError } = lossAt(point);
  const { value: optimum, reason } = optimalLoss(point);
  const losses = { states: point.ensemble.size, expectedLoss: loss, optimalLoss: optimum };
  const remarks = {
    ...(standardError !== undefined && { standardError }),
    ...(reason && { note: reason }),
  };
  if (!isClassifier(model)) {
    const molecule = moleculeOf(point);
    const energies = {
      energy: loss,
      groundEnergy: optimum,
      ...(molecule && {
        electrons: molecule.electrons,
        hartreeFockEnergy: molecule.hartreeFockEnergy,
        overallGroundEnergy: molecule.overallGround().value,
      }),
    };
    return { ...losses, expectedAccuracy: null, optimalAccuracy: null, ...energies, ...remarks };
  }
  const counted = { ...point, model: withZeroOneLoss(model) };
  const errorRate = model.loss ? lossAt(counted).value : loss;
  const least = model.loss ? optimalLoss(counted) : { value: optimum, reason };
  return {
    ...losses,
    expectedAccuracy: 1 - errorRate,
    optimalAccuracy: least.value === null ? null : 1 - least.value,
    ...votes({ ...point, model }),
    ...(least.reason && { note: least.reason }),
    ...remarks,
  };
}
