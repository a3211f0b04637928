import { finite, median, medianInterval, spread, type Spread } from './statistics';
import type { FailedTrial, Trial } from './trial';

export type Outcome = Trial | FailedTrial;

/** How the trials of a comparison are read. */
export interface Yardstick {
  readonly figure: 'accuracy' | 'energy';
  readonly target: number | null;
  /** Where the curves are sampled. */
  readonly grid: readonly number[];
}

export type RunSummary = { readonly seed: number } & (
  | FailedTrial
  | (Omit<Trial, 'curve'> & {
      readonly copiesToTarget: number | null;
      /** With `keepCurves`: the run's own value at each point of its row's curve. */
      readonly curve?: readonly number[];
    })
);

/** One setting over all seeds. A failed run counts as worse than any other, and as never arriving. */
export interface Summary {
  /** `null` for a Hamiltonian. */
  readonly expectedAccuracy: Spread | null;
  readonly expectedLoss: Spread;
  /** Over all runs, those that never arrive included. `null` without a target. */
  readonly copiesToTarget: (Spread & { readonly arrived: number }) | null;
  readonly gatesPerCopy: number | null;
  readonly failed: number;
  readonly runs: readonly RunSummary[];
  /** The accuracy or energy against copies. */
  readonly curve: readonly (Spread & { readonly copies: number })[];
}

/**
 * The final accuracy or energy of one setting less that of another, seed by seed. A failed run loses
 * by an infinite margin to one that finished. A seed on which both failed is no win, and has no
 * difference.
 */
export interface Difference {
  /** The number of seeds. */
  readonly pairs: number;
  /** The seeds on which this setting did better. */
  readonly wins: number;
  /** `null` where it falls on a failed run. */
  readonly median: number | null;
  /**
   * Holds the true median with a probability of at least 95%. `null` for fewer than six differences.
   * An end that falls on a failed run is infinite, which JSON writes as `null`.
   */
  readonly interval: readonly [number, number] | null;
}

const finished = (outcome: Outcome): outcome is Trial => !('error' in outcome);

export const finalLoss = (outcome: Outcome): number =>
  finished(outcome) ? outcome.expectedLoss : Infinity;

/** The first point of the curve at or past the target, and otherwise infinity. */
export function copiesToTarget(outcome: Outcome, { figure, target, grid }: Yardstick): number {
  if (target === null || !finished(outcome)) return Infinity;
  const at = outcome.curve.findIndex((value) =>
    figure === 'accuracy' ? value >= target : value <= target,
  );
  return grid[at] ?? Infinity;
}

export function summarize(
  outcomes: readonly Outcome[],
  seeds: readonly number[],
  yardstick: Yardstick & { readonly keepCurves?: boolean },
): Summary {
  const isAccuracy = yardstick.figure === 'accuracy';
  const worst = isAccuracy ? -Infinity : Infinity;
  const over = (read: (trial: Trial) => number | null): Spread =>
    spread(outcomes.map((outcome) => (finished(outcome) ? read(outcome) : null) ?? worst));
  const arrivals = outcomes.map((outcome) => copiesToTarget(outcome, yardstick));
  const arrived = arrivals.filter(Number.isFinite).length;
  const trials = outcomes.filter(finished);
  return {
    expectedAccuracy: isAccuracy ? over((trial) => trial.expectedAccuracy) : null,
    expectedLoss: spread(outcomes.map(finalLoss)),
    copiesToTarget: yardstick.target === null ? null : { ...spread(arrivals), arrived },
    gatesPerCopy: finite(median(trials.flatMap((trial) => trial.gatesPerCopy ?? []))),
    failed: outcomes.length - trials.length,
    runs: outcomes.map((outcome, k) => {
      if (!finished(outcome)) return { seed: seeds[k], error: outcome.error };
      const { curve, parameters, ...final } = outcome;
      const kept = yardstick.keepCurves && { curve };
      return { seed: seeds[k], ...final, copiesToTarget: finite(arrivals[k]), parameters, ...kept };
    }),
    curve: yardstick.grid.map((copies, k) => ({ copies, ...over((trial) => trial.curve[k]) })),
  };
}

export function pairedDifference(row: Summary, reference: Summary): Difference {
  const better = row.expectedAccuracy ? 1 : -1;
  const figure = (run: RunSummary): number =>
    'error' in run ? -better * Infinity : (run.expectedAccuracy ?? run.expectedLoss);
  const differences = row.runs
    .map((run, k) => figure(run) - figure(reference.runs[k]))
    .filter((difference) => !Number.isNaN(difference));
  return {
    pairs: row.runs.length,
    wins: differences.filter((difference) => better * difference > 0).length,
    median: finite(median(differences)),
    interval: medianInterval(differences),
  };
}
