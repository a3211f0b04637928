import { binomialSigmas, meanSigmas } from '@qnscd/oracle';
import { expect, test } from 'vitest';
import { Random } from './random';

const draws = (random, count = 4) => Array.from({ length: count }, () => random.uniform());

test('follows xoshiro128**, computed here in big integers', () => {
  const s = [1n, 2n, 3n, 4n];
  const word = (value) => BigInt.asUintN(32, value);
  const rotate = (value, k) => word((value << k) | (value >> (32n - k)));
  const next = () => {
    const result = word(rotate(word(s[1] * 5n), 7n) * 9n);
    const shifted = word(s[1] << 9n);
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = rotate(s[3], 11n);
    return result;
  };
  const expected = Array.from(
    { length: 50 },
    () => Number(((next() >> 5n) << 26n) + (next() >> 6n)) / 2 ** 53,
  );
  const random = new Random([0, 0, 0, 0, 1, 2, 3, 4]);
  expect(draws(random, 50)).toEqual(expected);
  for (const target of [new Float64Array(5), new Float64Array(3)]) {
    expect(random.fill(target)).toEqual(target.map(() => Number(next()) / 2 ** 32));
  }
});

test('goes on from its JSON, and splits the same way wherever it stands', () => {
  const random = new Random(7);
  const early = draws(random.split('data'));
  draws(random);
  const restored = new Random(JSON.parse(JSON.stringify(random)));
  expect(draws(restored)).toEqual(draws(random));
  expect(draws(restored.split('data'))).toEqual(early);
});

test('seeds and stream names that are close give different streams', () => {
  const root = new Random(0);
  const streams = [
    ...[0, 1, 2 ** 32, 2 ** 32 + 1].map((seed) => new Random(seed)),
    ...[0, 1, '0', '', 'a', 'ab', 'ba'].map((name) => root.split(name)),
    root.split('a').split('b'),
  ];
  expect(new Set(streams.flatMap((stream) => draws(stream))).size).toBe(4 * streams.length);
});

test('draws have the right moments, along a stream and across neighbouring streams', () => {
  const root = new Random(1);
  let stream = 0;
  for (const source of [() => root, () => root.split(stream++), () => new Random(stream++)]) {
    let previous = 0.5;
    const sigmas = meanSigmas(50_000, [1 / 2, 1 / 3, 0, 0, 1, 0], () => {
      const random = source();
      const [u, n] = [random.uniform(), random.normal()];
      const lagged = (u - 0.5) * (previous - 0.5);
      previous = u;
      return [u, u * u, lagged, n, n * n, random.sign()];
    });
    expect(Math.max(...sigmas)).toBeLessThan(5);
  }
  const last = Array.from({ length: 30_000 }, () => root.integer(3)).filter((k) => k === 2);
  expect(binomialSigmas(last.length, 30_000, 1 / 3)).toBeLessThan(5);
});

test('choice follows its weights, and never picks a weight of 0', () => {
  const random = new Random(2);
  const weights = [0, 3, 0, 1, 0];
  const picks = Array.from({ length: 20_000 }, () => random.choice(weights));
  weights.forEach((weight, k) => {
    expect(
      binomialSigmas(picks.filter((pick) => pick === k).length, 20_000, weight / 4),
    ).toBeLessThan(5);
  });
});

test.each([[-1], [1.5], [NaN], [null], ['1'], [[1, 2]], [Array(8).fill(0)]])(
  'refuses the seed %j',
  (seed) => expect(() => new Random(seed)).toThrow(/seed|generator state/),
);
