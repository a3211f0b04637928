import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { buildHash } from '../plugins/code';
import { matchWorkers } from './worker-match';

const plain = {
  name: 'a',
  version,
  build: buildHash(),
  node: process.versions.node,
  queues: ['base'],
  plugins: [],
};
const full = { ...plain, name: 'b', queues: ['base', 'own'], plugins: ['mine'] };
const needs = [
  { queue: 'base', plugins: [] },
  { queue: 'own', plugins: ['mine'] },
];

test('finds nothing wrong where every worker can take every run', () => {
  expect(matchWorkers([full], needs, 'R')).toEqual({ problem: undefined, warnings: new Map() });
  expect(matchWorkers([], [], 'R').problem).toBeUndefined();
});

test('says why runs cannot start', () => {
  expect(matchWorkers([], needs, 'R').problem).toMatch(/no workers on R; .*the same --plugin/);
  expect(matchWorkers([plain], needs, 'R').problem).toMatch(/a lacks the plugin of .*"mine"/);
});

test('warns of workers that stand idle, or whose results may differ', () => {
  const workers = [
    { ...full, node: '99.1.0' },
    { ...plain, version: '99.0.0', build: '', queues: [] },
  ];
  const { problem, warnings } = matchWorkers(workers, needs, 'R');
  expect(problem).toBeUndefined();
  expect([...warnings]).toEqual([
    [`has qnscd 99.0.0, not ${version}, so it takes no runs`, 'a'],
    [expect.stringMatching(/^has Node 99, not \d+, so its results may differ/), 'b'],
  ]);
});
