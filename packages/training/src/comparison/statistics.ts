/** `null` where the value falls on a run that has none: one that failed, or never arrived. */
export interface Spread {
  readonly min: number | null;
  readonly lowerQuartile: number | null;
  readonly median: number | null;
  readonly upperQuartile: number | null;
  readonly max: number | null;
}

/** With linear interpolation, as NumPy's default. The values may be infinite. */
function quantile(sorted: Float64Array, fraction: number): number {
  const at = fraction * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(at)], sorted[Math.ceil(at)]];
  if (below === above || below === -Infinity) return below;
  return below + (at - Math.floor(at)) * (above - below);
}

export const median = (values: readonly number[]): number =>
  quantile(Float64Array.from(values).sort(), 0.5);

export const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

export function spread(values: readonly number[]): Spread {
  const sorted = Float64Array.from(values).sort();
  const [min, lowerQuartile, median, upperQuartile, max] = [0, 0.25, 0.5, 0.75, 1].map((fraction) =>
    finite(quantile(sorted, fraction)),
  );
  return { min, lowerQuartile, median, upperQuartile, max };
}

/** The most that an interval may miss the median on each side. */
const TAIL = 0.025;

/**
 * An interval that holds the true median at least 95 times in 100, whatever the distribution: that
 * of the sign test. The count of values below the median is binomial, so the interval runs from the
 * k-th lowest value to the k-th highest, for the largest k at which fewer than k is unlikely enough.
 * There is none for fewer than six values, whose whole range misses too often.
 */
export function medianInterval(values: readonly number[]): [number, number] | null {
  const sorted = Float64Array.from(values).sort();
  const count = sorted.length;
  let rank = 0;
  // In logarithms, since 2^-count underflows.
  let logChance = -count * Math.LN2;
  for (let tail = Math.exp(logChance); tail <= TAIL; tail += Math.exp(logChance)) {
    logChance += Math.log((count - rank) / (rank + 1));
    rank++;
  }
  return rank > 0 ? [sorted[rank - 1], sorted[count - rank]] : null;
}
