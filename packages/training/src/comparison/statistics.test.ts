import { Random } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { medianInterval, spread } from './statistics';

test('quartiles are those of NumPy', () => {
  expect(Object.values(spread([10, 1, 4, 2]))).toEqual([1, 1.75, 3, 5.5, 10]);
});

test('runs without a value are counted, at the far end', () => {
  expect(Object.values(spread([3, Infinity, 1, Infinity, 2]))).toEqual([1, 2, 3, null, null]);
  expect(Object.values(spread([-Infinity, 1]))).toEqual([null, null, null, null, 1]);
});

test("the interval's ranks are those of the sign test's tables", () => {
  const ranks = (count) => medianInterval(Array.from({ length: count }, (_, k) => count - k));
  expect([0, 1, 3, 5].map(ranks)).toEqual([null, null, null, null]);
  expect([6, 8, 9, 11, 20, 100, 2000].map(ranks)).toEqual([
    [1, 6],
    [1, 8],
    [2, 8],
    [2, 10],
    [6, 15],
    [40, 61],
    [956, 1045],
  ]);
});

/** Differences whose median is 0, in the shapes that training gives them. */
const DIFFERENCES = {
  normal: (random) => random.normal(),
  skewed: (random) => Math.exp(random.normal()) - 1,
  'two local optima': (random) => 20 * (random.integer(2) - random.integer(2)) + random.normal(),
  'failures on both sides': (random) => random.normal() / Number(random.uniform() > 0.4),
};

test.each(Object.entries(DIFFERENCES))('the interval covers a true 0: %s', (_, draw) => {
  const [random, trials] = [new Random(1), 4000];
  // At 17 seeds, the coverage is nearest to its bound.
  for (const [seeds, coverage] of [
    [6, 1 - 2 / 2 ** 6],
    [11, 1 - 24 / 2 ** 11],
    [17, 1 - 6428 / 2 ** 17],
  ]) {
    const covered = Array.from({ length: trials }, () =>
      medianInterval(Array.from({ length: seeds }, () => draw(random))),
    ).filter(([low, high]) => low <= 0 && 0 <= high);
    const sigma = Math.sqrt((coverage * (1 - coverage)) / trials);
    expect(coverage).toBeGreaterThan(0.95);
    expect(Math.abs(covered.length / trials - coverage)).toBeLessThan(5 * sigma);
  }
});
