import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { paperModel } from '@qnscd/circuits';
import { beforeAll, expect, test as always } from 'vitest';
import { sharedFile } from '../shared.js';

const file = sharedFile('paper/experiments.json', "the checks against the paper's runs");
const test = always.runIf(file);
const { experiments } = file ? JSON.parse(readFileSync(file, 'utf8')) : { experiments: {} };
const CLI = fileURLToPath(new URL('../../../../apps/cli/dist/qnscd.js', import.meta.url));

const [SEEDS, REFERENCE_SEEDS] = [20, 60];
const LEVELS = [0, 0.1, 0.25, 0.5, 0.75, 0.9, 1];

/** The reference is rounded to 0.1 points, and our 100,000 states leave about 0.07: twice that, and half a digit. */
const SLACK = 0.2;

let comparisons;
const accuracies = (name, optimizer) =>
  comparisons
    .find(({ experiment }) => experiment === name)
    .rows.find((row) => row.optimizer === optimizer)
    .runs.map((run) => 100 * run.expectedAccuracy);

beforeAll(() => {
  const args = [
    CLI,
    'reproduce',
    'table',
    '--starts',
    file,
    '--seeds',
    `${SEEDS}`,
    '--json',
    '--quiet',
  ];
  ({ comparisons } = JSON.parse(
    execFileSync(process.execPath, args, { maxBuffer: 2 ** 28 }),
  ).table);
}, 3_000_000);

const cells = Object.entries(experiments).flatMap(([name, { referenceAccuracyPercent }]) =>
  ['2-qnscd', '2-rqsgd', '6-rqsgd'].map((optimizer) => [
    name,
    optimizer,
    referenceAccuracyPercent[optimizer],
  ]),
);

test.each(Object.entries(experiments))(
  '%s has the published settings and initial loss',
  (name, published) => {
    const { copies, rows } = comparisons.find(({ experiment }) => experiment === name);
    expect([copies, rows[0].options.beta, rows[0].learningRate]).toEqual([
      600 * published.steps,
      published.beta,
      published.learningRate,
    ]);
    expect(paperModel(published.circuit).circuit.parameters).toBe(
      published.initialParameters.length,
    );
    expect(1 - rows[0].curve[0].median).toBeCloseTo(published.initialLoss, 2);
  },
);

// The two-sample Kolmogorov-Smirnov bound, at a level of 1% for all thirty cells together.
const BOUND = Math.sqrt(
  (Math.log(2 / (0.01 / cells.length)) / 2) * (1 / SEEDS + 1 / REFERENCE_SEEDS),
);

test.each(cells)(
  '%s, %s: final accuracies have the reference percentiles',
  (name, optimizer, reference) => {
    const ours = accuracies(name, optimizer);
    const shareBelow = (value) => ours.filter((accuracy) => accuracy < value).length / SEEDS;
    reference.forEach((percentile, k) => {
      expect(shareBelow(percentile - SLACK)).toBeLessThan(LEVELS[k] + BOUND);
      expect(shareBelow(percentile + SLACK)).toBeGreaterThan(LEVELS[k] - BOUND);
    });
  },
);

test.each(['2-qnscd', '2-rqsgd', '6-rqsgd'])(
  '%s: over all experiments, the quartiles split our runs as they should',
  (optimizer) => {
    for (const k of [2, 3, 4]) {
      const own = cells.filter((cell) => cell[1] === optimizer);
      const shareBelow = (slack) =>
        own.flatMap(([name, , reference]) =>
          accuracies(name, optimizer).filter((accuracy) => accuracy < reference[k] + slack),
        ).length /
        (own.length * SEEDS);
      const sigma = Math.sqrt(
        (LEVELS[k] * (1 - LEVELS[k]) * (1 / SEEDS + 1 / REFERENCE_SEEDS)) / own.length,
      );
      expect(shareBelow(-SLACK)).toBeLessThan(LEVELS[k] + 4 * sigma);
      expect(shareBelow(SLACK)).toBeGreaterThan(LEVELS[k] - 4 * sigma);
    }
  },
);
