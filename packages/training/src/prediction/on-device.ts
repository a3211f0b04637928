import { outcomeCount } from '@qnscd/circuits';
import { checkModel, checkParameters } from '@qnscd/circuits/internal';
import { recipeOf } from '@qnscd/datasets';
import type { Answer, Backend, Job, JobCost } from '@qnscd/devices';
import { Batch } from '@qnscd/devices/internal';
import { checkInteger, Random, type Counts } from '@qnscd/simulator';
import { addShots, readoutCircuit, scoreInterval } from '../jobs/scoring';
import { predictionsFrom, type Measured, type Predictions, type PredictOptions } from './predict';

export interface PredictionJobs {
  readonly jobs: readonly Job[];
  readonly cost: JobCost;
  /** Takes one answer for each job, in order. A class's probability is its share of the shots. */
  accept(answers: readonly Answer[]): Predictions;
}

/** The jobs that classify each state on a device, by a vote of `shots` shots. */
export function predictionJobs(
  options: PredictOptions & {
    readonly shots: number;
    readonly device: Pick<Backend, 'name' | 'limits'>;
  },
): PredictionJobs {
  const { model, parameters, ensemble, shots, seed = 0 } = options;
  checkModel(model, ensemble);
  checkParameters(model.circuit, parameters);
  checkInteger('option `shots`', shots, 1, Math.floor(1e8 / ensemble.size));
  const batch = new Batch('predict', options.device.limits);
  const random = new Random(seed).split('mixing');
  const run = { model, parameters, dataset: ensemble };
  const measurement = readoutCircuit(model);
  const readers = Array.from({ length: ensemble.size }, (_, index) => {
    const weights = ensemble.weights(index);
    // Each shot on a mixed state runs on one of its pure components.
    const shares = weights.length === 1 ? [shots] : weights.map(() => 0);
    if (weights.length > 1) for (let n = 0; n < shots; n++) shares[random.choice(weights)]++;
    let label = 0;
    const tallies = shares.flatMap((own, component): Counts[] => {
      if (own === 0) return [];
      const recipe = recipeOf(ensemble, index, component);
      label = recipe.label;
      return [addShots(batch, run, { recipe, measurement, shots: own })];
    });
    return (): Measured => {
      const counts = new Array<number>(outcomeCount(model.readout)).fill(0);
      for (const [bits, count] of tallies.flatMap((tally) => Object.entries(tally)))
        counts[model.readout.outcomes[parseInt(bits, 2)]] += count;
      const weight = weights.reduce((a, b) => a + b, 0);
      return { probabilities: counts.map((count) => count / shots), label, weight };
    };
  });
  const { jobs, cost } = batch;
  const source = { device: options.device.name, jobs: cost.jobs, shots: cost.shots };
  return {
    jobs,
    cost,
    accept(answers) {
      batch.accept(answers);
      const states = readers.map((read) => read());
      const { scores, ...rest } = { ...predictionsFrom(options, states), source };
      if (!scores) return rest;
      // Uneven weights count for fewer states (Kish's effective sample size).
      const worth = shots / states.reduce((sum, { weight }) => sum + weight * weight, 0);
      const accuracyInterval = scoreInterval(scores.expectedAccuracy, worth);
      return { ...rest, scores: { ...scores, accuracyInterval } };
    },
  };
}
