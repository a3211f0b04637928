import { isClassifier, type Model } from '@qnscd/circuits';
import type { Ensemble } from '@qnscd/datasets';
import { optimalAccuracy, optimalLoss } from '@qnscd/metrics';
import {
  findOptimizer,
  OptimizerError,
  type Access,
  type AnyOptimizer,
  type OptimizerSettings,
  type OptionValues,
} from '@qnscd/optimizers';
import { hasRate } from '@qnscd/optimizers/internal';
import { checkInteger, InputError } from '@qnscd/simulator';
import { evaluationStates } from '../assessment';
import { budgetOf, startRun, type RunSettings } from '../run';
import { checkValidation } from '../validation';
import {
  pairedDifference,
  summarize,
  type Difference,
  type Outcome,
  type Summary,
  type Yardstick,
} from './summary';
import { curveCopies, defaultPoints, runTrial } from './trial';
import { tuneRate, type TriedRate, type TuningGoal } from './tuning';

/** An optimizer with its settings. */
export interface Contender extends Omit<OptimizerSettings, 'optimizer'> {
  readonly optimizer: AnyOptimizer | string;
  /** What tables call it. By default the optimizer's name. */
  readonly label?: string;
}

/** One run that a comparison asks for. */
export interface TrialRequest {
  /** An index into `contenders`. */
  readonly contender: number;
  readonly learningRate: number;
  readonly seed: number;
  /** Set on a run of tuning, which must be judged on the training data and not on `evaluation`. */
  readonly isTuning?: true;
}

export interface CompareOptions extends Omit<RunSettings, keyof Contender> {
  readonly contenders: readonly (Contender | string)[];
  /** How many seeds are reported, from `seed` on. By default 11. */
  readonly seeds?: number;
  /** Each contender without a rate of its own runs at all of these, or is tuned among them. */
  readonly learningRates?: readonly number[];
  /**
   * Picks the rate of each contender without one of its own, on seeds that are not reported. Those
   * runs are judged on the training data, so that `evaluation` can be held out.
   */
  readonly tune?: TuningGoal;
  /** By default 5. */
  readonly tuneSeeds?: number;
  /** The accuracy to reach, by default 0.8; or for a Hamiltonian the energy, by default none. */
  readonly target?: number;
  /** The states that all runs are judged on. By default the data set, or 10,000 fresh states of it. */
  readonly evaluation?: Ensemble;
  /** About how many points a curve has. By default 400, or 20 under gate noise above 10 qubits. */
  readonly points?: number;
  /** Whether each run of the result has its own curve. */
  readonly keepCurves?: boolean;
  /** Runs a trial elsewhere, such as on a worker. By default they run here, one after another. */
  readonly execute?: (request: TrialRequest) => Promise<Outcome>;
}

export interface ComparisonRow extends Summary {
  readonly label: string;
  readonly optimizer: string;
  readonly access: Access;
  readonly options: OptionValues;
  readonly learningRate: number;
  /** Set if the optimizer has no rate, or if tuning found that every rate gives the same runs. */
  readonly ignoresRate?: true;
  readonly tuning?: readonly TriedRate[];
  /** From the first row. `null` in that row. */
  readonly difference: Difference | null;
}

export interface Comparison {
  readonly figure: Yardstick['figure'];
  readonly copies: number;
  readonly seeds: readonly number[];
  readonly tuningSeeds: readonly number[];
  readonly target: number | null;
  /** The Helstrom accuracy or the ground energy, where there is one. */
  readonly optimum: number | null;
  readonly rows: readonly ComparisonRow[];
}

/** Tuning seeds start this far past the first reported seed, which also limits the count of those. */
const TUNING_OFFSET = 100_000;

function seedsFrom(first: number, name: string, count: number): number[] {
  checkInteger(`option \`${name}\``, count, 1, TUNING_OFFSET);
  return Array.from({ length: count }, (_, k) => first + k);
}

function yardstickOf({ model, target, tune, points }: CompareOptions, budget: number): Yardstick {
  const grid = curveCopies(budget, points ?? defaultPoints(model));
  if (!isClassifier(model)) {
    if (tune === 'target' && target === undefined)
      throw new InputError('tuning for a target needs option `target`, the energy to reach');
    return { figure: 'energy', target: target ?? null, grid };
  }
  if (target === undefined || (target > 0 && target <= 1))
    return { figure: 'accuracy', target: target ?? 0.8, grid };
  throw new InputError(
    `option \`target\`: expected an accuracy up to 1, such as 0.8, got ${target}`,
  );
}

/** Bad settings stop the comparison at once. An optimizer's own fault belongs in its row. */
function resolve(
  options: CompareOptions,
  contender: Contender,
): OptimizerSettings & { learningRate: number } {
  const { optimizer: given } = contender;
  const optimizer = typeof given === 'string' ? findOptimizer(given) : given;
  try {
    return startRun({ ...options, ...contender, optimizer }).stepper.settings;
  } catch (error) {
    if (!(error instanceof OptimizerError)) throw error;
    const { learningRate: rate = 1 } = optimizer;
    const learningRate =
      contender.learningRate ?? (typeof rate === 'number' ? rate : rate(options.model));
    return { ...contender, optimizer, learningRate };
  }
}

function optimumOf(model: Model, ensemble: Ensemble): number | null {
  return (
    isClassifier(model) ? optimalAccuracy({ model, ensemble }) : optimalLoss({ model, ensemble })
  ).value;
}

/**
 * Trains each contender on each seed. Under one seed, all get the same start, the same states and the
 * same budget. The result does not depend on where, or in which order, the trials run.
 *
 * @example
 * await compare({ model, dataset, contenders: ['2-qnscd', '6-rqsgd'], tune: 'loss' });
 */
export async function compare(options: CompareOptions): Promise<Comparison> {
  const { model, dataset, seed = 0, tune, keepCurves } = options;
  const learningRates = options.learningRates && [...new Set(options.learningRates)];
  const contenders = options.contenders.map((given) =>
    typeof given === 'string' ? { optimizer: given } : given,
  );
  const copies = budgetOf(options);
  const yardstick = yardstickOf(options, copies);
  const seeds = seedsFrom(seed, 'seeds', options.seeds ?? 11);
  const tuningSeeds = tune
    ? seedsFrom(seed + TUNING_OFFSET, 'tuneSeeds', options.tuneSeeds ?? 5)
    : [];
  const settings = contenders.map((contender) => resolve(options, contender));
  let ownStates: Ensemble | undefined;
  const trainingStates = (): Ensemble => (ownStates ??= evaluationStates(dataset, { seed }));
  const { evaluation = trainingStates() } = options;
  checkValidation(dataset, evaluation);

  const runHere = async ({ contender, isTuning, ...request }: TrialRequest): Promise<Outcome> => {
    const states = isTuning ? trainingStates() : evaluation;
    try {
      return runTrial({ ...options, ...contenders[contender], ...request, evaluation: states });
    } catch (error) {
      if (error instanceof InputError) return { error: error.message };
      throw error;
    }
  };
  const { execute = runHere } = options;

  const rowsOf = async (
    own: Contender,
    contender: number,
  ): Promise<Omit<ComparisonRow, 'difference'>[]> => {
    const { optimizer, options: values = {}, learningRate: defaultRate } = settings[contender];
    const over = (
      some: number[],
      run: Omit<TrialRequest, 'contender' | 'seed'>,
    ): Promise<Outcome[]> => Promise.all(some.map((seed) => execute({ contender, ...run, seed })));
    const isOpen = hasRate(optimizer) && own.learningRate === undefined;
    const tryRate = (learningRate: number): Promise<Outcome[]> =>
      over(tuningSeeds, { learningRate, isTuning: true });
    const tuned =
      isOpen &&
      tune &&
      (await tuneRate({ defaultRate, rates: learningRates, goal: tune, yardstick, tryRate }));
    const rates = tuned ? [tuned.learningRate] : (isOpen && learningRates) || [defaultRate];
    return Promise.all(
      rates.map(async (learningRate) => ({
        label: own.label ?? optimizer.name,
        optimizer: optimizer.name,
        access: optimizer.access,
        options: values,
        learningRate,
        ...((!hasRate(optimizer) || (tuned && tuned.ignoresRate)) && {
          ignoresRate: true as const,
        }),
        ...(tuned && { tuning: tuned.tried }),
        ...summarize(await over(seeds, { learningRate }), seeds, { ...yardstick, keepCurves }),
      })),
    );
  };
  const pending = Promise.all(contenders.map(rowsOf));
  const optimum = optimumOf(model, evaluation);
  const rows = (await pending).flat();
  return {
    figure: yardstick.figure,
    copies,
    seeds,
    tuningSeeds,
    target: yardstick.target,
    optimum,
    rows: rows.map((row, k) => ({
      ...row,
      difference: k > 0 ? pairedDifference(row, rows[0]) : null,
    })),
  };
}
