import { paperModel } from '@qnscd/circuits';
import { paperDataset } from '@qnscd/datasets';
import { BUILT_IN } from '@qnscd/optimizers/internal';
import { expect, test } from 'vitest';
import { train, Training } from './index';

const setup = {
  model: paperModel('3q'),
  dataset: paperDataset({ qubits: 3 }),
  evaluationSize: 500,
};

test('2-QNSCD learns, and stays under the Helstrom accuracy of about 87.6%', () => {
  const run = (copies) =>
    [0, 1, 2, 3, 4].map((seed) =>
      train({ ...setup, seed, copies, logEvery: 0, evaluationSize: 4000 }),
    );
  const mean = (results) =>
    results.reduce((sum, result) => sum + result.expectedAccuracy, 0) / results.length;
  const trained = run(120_000);
  expect(mean(trained)).toBeGreaterThan(mean(run(0)) + 0.1);
  for (const { expectedAccuracy, optimalAccuracy } of trained) {
    expect(expectedAccuracy).toBeLessThan(optimalAccuracy);
    expect(Math.abs(optimalAccuracy - 0.876)).toBeLessThan(0.015);
  }
});

test('the same seed gives the same result, however often it is logged', () => {
  const run = (options) => train({ ...setup, copies: 3000, seed: 5, ...options });
  const { history, ...rest } = run();
  expect(run()).toEqual({ history, ...rest });
  expect(run({ logEvery: 1200 })).toEqual({
    ...rest,
    history: [history[1], history[3], history[4]],
  });
  expect(run({ seed: 6 }).parameters).not.toEqual(rest.parameters);
  expect(history.map((row) => row.copies)).toEqual([600, 1200, 1800, 2400, 3000]);
  for (const row of history) expect(row.optimalLoss).toBeLessThan(row.expectedLoss);
});

test.each(BUILT_IN.filter(({ only }) => only !== 'energies').map(({ name }) => name))(
  'a finished run of %s is extended as if it had never stopped',
  (optimizer) => {
    const options = { ...setup, optimizer, copies: 2500, logEvery: 1000 };
    const short = new Training({ ...options, copies: 1333 });
    expect(short.advance()).toBe(false);
    short.result();
    const checkpoint = JSON.parse(JSON.stringify(short.checkpoint()));
    expect(train({ ...options, checkpoint })).toEqual(train(options));
    expect(() => train({ ...options, checkpoint, copies: 100 })).toThrow(/copies already/);
  },
);

test('the budget is never passed, and one too small for a step is refused', () => {
  expect(train({ ...setup, copies: 17 }).copies).toBe(12);
  expect(() => train({ ...setup, copies: 5 })).toThrow(/takes up to 6 copies/);
});
