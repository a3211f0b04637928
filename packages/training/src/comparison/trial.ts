import { isClassifier } from '@qnscd/circuits';
import { memoize } from '@qnscd/circuits/internal';
import { sampleEnsemble, type Ensemble } from '@qnscd/datasets';
import { compressEnsemble, expectedAccuracy, expectedLoss } from '@qnscd/metrics';
import type { Usage } from '@qnscd/optimizers';
import { checkInteger, Random } from '@qnscd/simulator';
import { gatesPerCopy, startRun, usageOf, type RunSettings } from '../run';

export interface TrialOptions extends Omit<RunSettings, 'device'> {
  /** The states that the run is judged on. Trials that share them share the work of compressing them. */
  readonly evaluation: Ensemble;
  /** About how many points the curve has. By default 400. */
  readonly points?: number;
}

/** One run of a comparison, as JSON. */
export interface Trial extends Partial<Usage> {
  readonly copies: number;
  readonly gatesPerCopy: number | null;
  readonly expectedLoss: number;
  /** `null` for a Hamiltonian. */
  readonly expectedAccuracy: number | null;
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

/** Where a curve is sampled: half its points evenly, and half in even ratios, for quick methods. */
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

/** Trains once, and follows the exact figures along the way. The parameters end as in `train`. */
export function runTrial(options: TrialOptions): Trial {
  const { model } = options;
  const { stepper, budget } = startRun(options);
  const { whole, quick } = prepared(options.evaluation);
  const figure = (ensemble: Ensemble, { parameters } = stepper): number =>
    isClassifier(model)
      ? expectedAccuracy({ model, ensemble, parameters })
      : expectedLoss({ model, ensemble, parameters });
  let [seen, value] = [-1, 0];
  const curve = curveCopies(budget, options.points).map((copies) => {
    while (stepper.step(copies));
    if (stepper.copies !== seen) [seen, value] = [stepper.copies, figure(quick)];
    return value;
  });
  const { parameters } = stepper;
  return {
    copies: stepper.copies,
    gatesPerCopy: gatesPerCopy(stepper),
    ...usageOf(stepper),
    expectedLoss: expectedLoss({ model, ensemble: whole, parameters }),
    expectedAccuracy: isClassifier(model) ? figure(whole) : null,
    parameters: Array.from(parameters),
    curve,
  };
}
