import { expect, test } from 'vitest';
import { setupSchema } from '../config/run-schema';
import { readJobData, readOutcome, writeOutcome } from './messages';

const trial = {
  gatesPerCopy: null,
  copies: 6,
  expectedLoss: NaN,
  expectedAccuracy: 0.1 + 0.2,
  parameters: [-0, 5e-324, Infinity, -Infinity],
  curve: [],
};

test('an outcome arrives with every number, and the order of its keys', () => {
  for (const outcome of [trial, { error: 'NaN' }])
    expect(Object.entries(readOutcome(writeOutcome(outcome)) ?? {})).toEqual(
      Object.entries(outcome),
    );
});

test('a damaged outcome is none', () => {
  const text = writeOutcome(trial);
  for (const damaged of [null, '', '7', text.slice(0, -1), text.replace('[]', '["x"]')])
    expect(readOutcome(damaged)).toBeUndefined();
});

test('a job arrives unchanged, or is refused with the place of the fault', () => {
  const setup = setupSchema.parse({ data: 'states.npy', validation: 0.2 });
  const job = { setup, optimizer: '2-qnscd', options: { beta: 1 }, seed: 3, points: 400 };
  const order = { formatVersion: 1, job, files: [] };
  expect(readJobData(JSON.parse(JSON.stringify(order)))).toEqual(order);
  expect(() => readJobData({ ...order, formatVersion: 2 })).toThrow(/^formatVersion: .*version 1/);
  expect(() => readJobData({ ...order, job: { ...job, seed: '3' } })).toThrow(/^job\.seed: /);
  const files = [{ name: 'a', sha256: '../a', size: 1 }];
  expect(() => readJobData({ ...order, files })).toThrow(/^files\.0\.sha256: /);
});
