import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sample, workspace } from '../../test/cli.js';

const { json, path, qnscd, write } = workspace();

/** A plugin that does nothing, but for `onThread` when a thread loads it. */
const plugin = (onThread = '') => `
  import { writeFileSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  import { rate } from './rate.mjs';
  if (!isMainThread) { ${onThread} }
  export default {
    contract: 1, name: 'still', description: '', access: 'single-copy', learningRate: 1,
    copiesPerStep: () => 1, step: (_, { parameters, estimators }) => void (parameters[0] += rate * estimators.loss(parameters)),
  };`;

const SWEEP = 'compare --plugin ./still.mjs --optimizers still --seeds 1 --copies 5 --points 2';

test('threads get the data that the command read, whatever becomes of the file', () => {
  const data = `--circuit 4q --data ${sample('ising-4q-states.npy')} --labels`;
  write('labels.npy', readFileSync(sample('ising-4q-labels.npy')));
  write('rate.mjs', 'export const rate = 0;');
  write('still.mjs', plugin("writeFileSync('labels.npy', 'overwritten');"));
  const result = json(`${SWEEP} ${data} labels.npy`);
  expect(readFileSync(path('labels.npy'), 'utf8')).toBe('overwritten');
  expect(result).toEqual(json(`${SWEEP} ${data} ${sample('ising-4q-labels.npy')}`));
});

test('a sweep stops if a thread finds other code, and resume goes on with a note', () => {
  write('rate.mjs', 'export const rate = 0;');
  write('still.mjs', plugin("writeFileSync('rate.mjs', 'export const rate = 1;');"));
  const stopped = qnscd(`${SWEEP} --no-charts --out changed`);
  expect(stopped.stderr).toMatch(/since this command began, the code of "still" has changed/);
  expect(stopped.status).toBe(1);

  const record = JSON.parse(readFileSync(path('changed/config.json'), 'utf8'));
  record.code[0].build = 'older';
  write('changed/config.json', JSON.stringify(record));
  const { status, stderr } = qnscd('resume changed --plugin ./still.mjs');
  expect(stderr).toMatch(/note: .*another build of qnscd.*the code of "still" has changed/);
  expect(status).toBe(0);
});
