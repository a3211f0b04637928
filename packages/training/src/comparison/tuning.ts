import { finite, median } from './statistics';
import { copiesToTarget, finalLoss, type Outcome, type Yardstick } from './summary';

/** What a rate is tuned for: the lowest final loss, or the fewest copies to the target. */
export type TuningGoal = 'loss' | 'target';

/** The medians that one rate gave on the tuning seeds. */
export interface TriedRate {
  readonly learningRate: number;
  readonly expectedLoss: number | null;
  readonly copiesToTarget: number | null;
}

export interface Tuned {
  readonly learningRate: number;
  readonly tried: readonly TriedRate[];
  /** Whether every rate gave the same runs. */
  readonly ignoresRate: boolean;
}

/** The search goes at most this many doublings or halvings from the default rate. */
const MAX_OCTAVES = 10;

/** It ends when this many rates on each side of the best are worse, since the medians are noisy. */
const MARGIN = 2;

/**
 * The best of `rates`; or else of the default rate times powers of 2, in a range that grows until
 * the best lies well inside it. Ties go to the lower loss, and then to the lower rate. If all
 * rates give the same runs, there is no best, and the default stands. Where all fail, it goes lower.
 */
export async function tuneRate(options: {
  defaultRate: number;
  rates?: readonly number[];
  goal: TuningGoal;
  yardstick: Yardstick;
  tryRate: (learningRate: number) => Promise<Outcome[]>;
}): Promise<Tuned> {
  const { defaultRate, rates, goal, yardstick, tryRate } = options;
  const tried: TriedRate[] = [];
  const distinct = new Set<string>();
  const order = (a: number | null, b: number | null): number =>
    a === b ? 0 : (a ?? Infinity) - (b ?? Infinity);
  const bestOf = async (candidates: readonly number[]): Promise<TriedRate> => {
    const fresh = candidates.filter((rate) => !tried.some((old) => old.learningRate === rate));
    const outcomes = await Promise.all(fresh.map(tryRate));
    for (const own of outcomes) distinct.add(JSON.stringify(own.map(finalLoss)));
    tried.push(
      ...outcomes.map((own, k) => ({
        learningRate: fresh[k],
        expectedLoss: finite(median(own.map(finalLoss))),
        copiesToTarget: finite(median(own.map((outcome) => copiesToTarget(outcome, yardstick)))),
      })),
    );
    tried.sort((a, b) => a.learningRate - b.learningRate);
    return tried.toSorted(
      (a, b) =>
        (goal === 'target' ? order(a.copiesToTarget, b.copiesToTarget) : 0) ||
        order(a.expectedLoss, b.expectedLoss),
    )[0];
  };
  const settle = ({ learningRate, expectedLoss }: TriedRate): Tuned => {
    const ignoresRate = expectedLoss !== null && tried.length > 1 && distinct.size === 1;
    return { learningRate: ignoresRate ? defaultRate : learningRate, tried, ignoresRate };
  };
  if (rates) return settle(await bestOf(rates));
  for (let centre = 0; ;) {
    const octaves = Array.from({ length: 2 * MARGIN + 1 }, (_, k) => centre + k - MARGIN);
    const allowed = octaves.filter((octave) => Math.abs(octave) <= MAX_OCTAVES);
    const best = await bestOf(allowed.map((octave) => defaultRate * 2 ** octave));
    const next = Math.round(Math.log2(best.learningRate / defaultRate));
    if (next === centre || settle(best).ignoresRate) return settle(best);
    centre = next;
  }
}
