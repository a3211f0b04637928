import { expect, test } from 'vitest';
import { power } from './power';

test('agrees with the operator to within rounding', () => {
  for (const base of [0.5, 0.7, 0.999, 3])
    for (const exponent of [0, 0.25, 1, 2, 7.5, 300])
      expect(power(base, exponent) / base ** exponent).toBeCloseTo(1, 12);
  expect([power(0, 0), power(0, 3), power(0.5, 10)]).toEqual([1, 0, 1 / 1024]);
});
