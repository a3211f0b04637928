import { isClassifier, type Model } from '@qnscd/circuits';
import { memoize } from '@qnscd/circuits/internal';
import { sampleEnsemble, type Ensemble } from '@qnscd/datasets';
import { compressEnsemble, withZeroOneLoss } from '@qnscd/metrics';
import type { Usage } from '@qnscd/optimizers';
import { checkInteger, Random } from '@qnscd/simulator';
import { isSampled, lossAt } from '../assessment';
import { gatesPerCopy, startRun, usageOf, type RunSettings } from '../run';

export interface TrialOptions extends RunSettings {
  /** The states that the run is judged on. Trials that share them share the work of compressing them. */
  readonly evaluation: Ensemble;
  /** About how many points the curve has. By default 400, or 20 under gate noise above 10 qubits. */
  readonly points?: number;
}

/** One run of a comparison, as JSON. */
export interface Trial extends Partial<Usage> {
  readonly copies: number;
  readonly gatesPerCopy: number | null;
  readonly expectedLoss: number;
  /** `null` for a Hamiltonian. */
  readonly expectedAccuracy: number | null;
  /** Of the expected loss, if the figures are means over trajectories, as in an assessment. */
  readonly standardError?: number;
  readonly parameters: readonly number[];
  /** The accuracy, or a Hamiltonian's energy, that each budget of {@link curveCopies} pays for. */
  readonly curve: readonly number[];
}

/** A run that threw or diverged. */
export interface FailedTrial {
  readonly error: string;
}

/** Past this many states, and where they cannot be compressed, a curve is taken on a sample. */
const MAX_CURVE_STATES = 600;

/** Where there is no exact figure, each point of a curve is a mean over this many trajectories. */
const CURVE_TRAJECTORIES = 200;

/** Points that need trajectories would otherwise cost far more than the training. */
export const defaultPoints = (model: Model): number => (isSampled(model) ? 20 : 400);

/**
 * Where a curve is sampled: half its points evenly, and half in even ratios, for quick methods.
 * @deprecated Only qnscd itself needs this. Each point of a comparison's curve has its `copies`.
 */
export function curveCopies(budget: number, points = 400): number[] {
  checkInteger('option `points`', points, 2, 100_000);
  const half = Math.floor(points / 2);
  const first = Math.min(10, budget);
  const all = Array.from({ length: half }, (_, k) => [
    Math.round((budget * (k + 1)) / half),
    Math.round(first * (budget / (first || 1)) ** ((k + 1) / half)),
  ]);
  return [...new Set([0, ...all.flat()])].sort((a, b) => a - b);
}

const prepared = memoize((evaluation: Ensemble) => {
  const whole = compressEnsemble(evaluation);
  const sample = { size: MAX_CURVE_STATES, random: new Random(0).split('curve') };
  return { whole, quick: whole.size > MAX_CURVE_STATES ? sampleEnsemble(whole, sample) : whole };
});

/** Trains once, and follows the figures along the way. They end, as the parameters do, as in `train`. */
export function runTrial(options: TrialOptions): Trial {
  const { model, points = defaultPoints(model) } = options;
  const { stepper, budget } = startRun(options);
  const { whole, quick } = prepared(options.evaluation);
  const figure = (ensemble: Ensemble, trajectories?: number, { parameters } = stepper): number =>
    isClassifier(model)
      ? 1 - lossAt({ model: withZeroOneLoss(model), ensemble, parameters }, trajectories).value
      : lossAt({ model, ensemble, parameters }, trajectories).value;
  let [seen, value] = [-1, 0];
  const curve = curveCopies(budget, points).map((copies) => {
    while (stepper.step(copies));
    if (stepper.copies !== seen)
      [seen, value] = [stepper.copies, figure(quick, CURVE_TRAJECTORIES)];
    return value;
  });
  const { parameters } = stepper;
  const { value: expectedLoss, ...margin } = lossAt({ model, ensemble: whole, parameters });
  return {
    copies: stepper.copies,
    gatesPerCopy: gatesPerCopy(stepper),
    ...usageOf(stepper),
    expectedLoss,
    expectedAccuracy: isClassifier(model) ? (model.loss ? figure(whole) : 1 - expectedLoss) : null,
    ...margin,
    parameters: Array.from(parameters),
    curve,
  };
}
