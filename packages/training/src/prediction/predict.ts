import { outcomeCount, type Classifier } from '@qnscd/circuits';
import type { ClassName, Ensemble } from '@qnscd/datasets';
import { forEachOutcomeDistribution } from '@qnscd/metrics';
import { Random } from '@qnscd/simulator';

export interface Prediction {
  /** The state's place in the ensemble, from 0. */
  readonly state: number;
  /** The likeliest class. */
  readonly prediction: ClassName;
  /** What one measurement of one copy gives. */
  readonly shot: ClassName;
  readonly probabilities: readonly number[];
  readonly label?: ClassName;
}

export interface Scores {
  /** The chance that one shot gives the label. */
  readonly expectedAccuracy: number;
  /** The share of the states whose likeliest class is their label. */
  readonly predictionAccuracy: number;
  /** The share whose shot is. */
  readonly shotAccuracy: number;
  /** On a device, where the first of these is a mean of shots: its 95% interval. */
  readonly accuracyInterval?: readonly [number, number];
}

export interface Predictions {
  /** One for each outcome of the readout. */
  readonly classes: readonly ClassName[];
  readonly predictions: readonly Prediction[];
  readonly scores?: Scores;
  /** Where the probabilities are shares of shots: the device, and all that it was sent. */
  readonly source?: { readonly device: string; readonly jobs: number; readonly shots: number };
}

export interface PredictOptions {
  readonly model: Classifier;
  readonly parameters: ArrayLike<number>;
  readonly ensemble: Ensemble;
  /** Whether the states' labels are real, so that the predictions can be scored. By default they are. */
  readonly hasLabels?: boolean;
  /** Decides the one shot on each state. By default 0. */
  readonly seed?: number;
}

/** What is known of one state. */
export interface Measured {
  readonly probabilities: readonly number[];
  readonly label: number;
  readonly weight: number;
}

/** Predictions from each state's probabilities, whether those are exact or the shares of shots. */
export function predictionsFrom(options: PredictOptions, states: readonly Measured[]): Predictions {
  const { model, ensemble, hasLabels = true, seed = 0 } = options;
  const outcomes = [...Array(outcomeCount(model.readout)).keys()];
  const classes = outcomes.map((k) => ensemble.classes[k] ?? `outcome ${k}`);
  const random = new Random(seed).split('shots');
  const scores = { expectedAccuracy: 0, predictionAccuracy: 0, shotAccuracy: 0 };
  // In units of the first state's weight, equal weights are exactly 1 and a count stays whole.
  const unit = states[0].weight || 1;
  let total = 0;
  const predictions = states.map(({ probabilities, label, weight: own }, state): Prediction => {
    const weight = own / unit;
    const likeliest = probabilities.indexOf(Math.max(...probabilities));
    const shot = random.choice(probabilities);
    total += weight;
    scores.expectedAccuracy += weight * (probabilities[label] ?? 0);
    scores.predictionAccuracy += weight * Number(likeliest === label);
    scores.shotAccuracy += weight * Number(shot === label);
    return {
      state,
      prediction: classes[likeliest],
      shot: classes[shot],
      probabilities,
      label: hasLabels ? ensemble.classes[label] : undefined,
    };
  });
  for (const key of Object.keys(scores) as (keyof typeof scores)[]) scores[key] /= total;
  return { classes, predictions, scores: hasLabels ? scores : undefined };
}

/** The exact probability of each class for each state, with the likeliest class and one shot. */
export function predict(options: PredictOptions): Predictions {
  const states: Measured[] = [];
  forEachOutcomeDistribution(options, (probabilities, label, weight) =>
    states.push({ probabilities, label, weight }),
  );
  return predictionsFrom(options, states);
}
