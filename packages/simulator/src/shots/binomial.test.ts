import { binomialSigmas } from '@qnscd/oracle';
import { expect, test } from 'vitest';
import { Random } from '../random';
import { binomial, multinomial } from './binomial';

const random = new Random(2);

test.each([
  [60, 0.3],
  [5000, 0.0004],
  [200, 0.99],
])('each count of %i trials at %f comes up as often as its closed form says', (trials, p) => {
  const draws = 20_000;
  const seen = new Array(trials + 1).fill(0);
  for (let k = 0; k < draws; k++) seen[binomial(trials, p, random)]++;
  let logChance = trials * Math.log(1 - p);
  for (let count = 0; count <= trials; count++) {
    const chance = Math.exp(logChance);
    if (chance * draws > 5) expect(binomialSigmas(seen[count], draws, chance)).toBeLessThan(5);
    logChance += Math.log(((trials - count) / (count + 1)) * (p / (1 - p)));
  }
});

test('a hundred million trials are shared by weight, and none is lost', () => {
  const counts = multinomial(1e8, [0, 3, 0, 1, 0], random);
  expect(counts).toEqual([0, expect.any(Number), 0, 1e8 - counts[1], 0]);
  expect(binomialSigmas(counts[1], 1e8, 0.75)).toBeLessThan(5);
});
