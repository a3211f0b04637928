import type { Limits } from '../backend';

/** What a row is taken to cost, in shots. */
const ROW_PRICE = 0.02;

/** A job has a fee and a wait in a queue: it is worth 30 shots, or 3% of a large round's. */
const jobPrice = (shots: number): number => Math.max(30, 0.03 * shots);

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/**
 * The shots of every row, for a device that wants them equal. A row that needs more is repeated, and
 * one that needs fewer wastes the rest. This is the number that costs least in shots, rows and jobs.
 */
export function equalShots(wanted: readonly number[], limits: Limits): number {
  const { rows: mostRows = Infinity, shots: mostShots = Infinity, leastShots = 1 } = limits;
  const rowsOf = new Map<number, number>();
  for (const shots of wanted) rowsOf.set(shots, (rowsOf.get(shots) ?? 0) + 1);
  const sizes = [...rowsOf.keys()];
  const largest = sizes.reduce((a, b) => Math.max(a, b), leastShots);
  const candidates = [sizes.reduce(gcd, 0), largest, mostShots];
  for (let size = leastShots; size < largest; size = Math.ceil(1.1 * size)) candidates.push(size);

  const price = jobPrice(wanted.reduce((a, b) => a + b, 0));
  const costOf = (size: number): number => {
    const rows = [...rowsOf].reduce((sum, [shots, n]) => sum + n * Math.ceil(shots / size), 0);
    const jobs = Math.ceil(rows / Math.min(mostRows, Math.floor(mostShots / size)));
    return rows * (size + ROW_PRICE) + jobs * price;
  };
  return candidates
    .filter((size) => size >= leastShots && size <= Math.min(largest, mostShots))
    .reduce((best, size) => (costOf(size) < costOf(best) ? size : best), leastShots);
}
