import { Random } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { pack } from './pack';

const circuitOf = (shots) => ({
  qasm: '',
  inputs: ['k'],
  rows: shots.map((count, k) => ({ values: [k], shots: count })),
});
const rowsOf = (job) => job.circuits.flatMap(({ rows }) => rows);
const shotsOf = (shots, limits) =>
  pack([circuitOf(shots)], 'round', limits).jobs.map((job) => rowsOf(job).map((row) => row.shots));
const sum = (list) => list.reduce((a, b) => a + b, 0);

test('jobs keep to any limits, and hold every shot that is wanted', () => {
  const random = new Random(5);
  for (let trial = 0; trial < 200; trial++) {
    const limits = {
      rows: 1 + random.integer(20),
      shots: 100 + random.integer(400),
      leastShots: 1 + random.integer(12),
      leastJobShots: 1 + random.integer(100),
      equalShots: trial % 2 === 0,
    };
    const shots = () => Array.from({ length: 6 }, () => 1 + random.integer(3 ** (trial % 7)));
    const circuits = [circuitOf(shots()), circuitOf(shots())];
    const { jobs, places } = pack(circuits, 'round', limits);
    for (const own of jobs.map((job) => rowsOf(job).map((row) => row.shots))) {
      expect(own.length).toBeLessThanOrEqual(limits.rows);
      expect(sum(own)).toBeLessThanOrEqual(limits.shots);
      expect(sum(own)).toBeGreaterThanOrEqual(limits.leastJobShots);
      expect(Math.min(...own)).toBeGreaterThanOrEqual(limits.leastShots);
      if (limits.equalShots) expect(new Set(own).size).toBe(1);
    }
    circuits.forEach(({ rows }, c) =>
      rows.forEach((row, r) => {
        expect(sum(places[c][r].map((place) => place.shots))).toBe(row.shots);
        for (const place of places[c][r]) {
          const sent = jobs[place.job].circuits[place.circuit].rows[place.row];
          expect(sent.values).toEqual(row.values);
          expect(sent.shots).toBeGreaterThanOrEqual(place.shots);
        }
      }),
    );
  }
});

test('equal shots waste none where they need not', () => {
  expect(shotsOf([1, 2, 1], { equalShots: true })).toEqual([[1, 1, 1, 1]]);
  expect(shotsOf([700, 1400], { equalShots: true })).toEqual([[700, 700, 700]]);
});

test('a few wasted shots save many jobs', () => {
  const [job, ...others] = shotsOf([10_000, 3331, 17], { equalShots: true, rows: 100 });
  expect(others.length).toBeLessThanOrEqual(1);
  expect(sum([job, ...others].flat())).toBeLessThan(1.02 * 13_348);
});
