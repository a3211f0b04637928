import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { workspace } from '../../test/cli.js';

const { json, path, qnscd, write } = workspace();

const fixture = (name) =>
  fileURLToPath(new URL(`../../../../packages/datasets/fixtures/${name}`, import.meta.url));
const TRAIN = 'train --circuit hardware-efficient --optimizer layer-asgd --copies 1000 --no-charts';

test('a run stores its columns, and later files are matched with them by name', () => {
  write('train.csv', 'w,h,d,kind\n9,1,1,+\n8,1,2,+\n1,1,9,-\n1,2,8,-\n');
  write('new.csv', 'kind,d,h,w\n-,9,1,1\n+,1,2,8\n-,7,2,1\n');
  const { validation } = json(
    `${TRAIN} --data train.csv --normalize --pad --validation new.csv --out run`,
  );
  expect(validation.expectedAccuracy).toBeGreaterThan(0.8);
  expect(JSON.parse(readFileSync(path('run/roles.json'))).roles.states).toEqual(['w', 'h', 'd']);
  expect(json('evaluate run --data new.csv').expectedAccuracy).toBe(validation.expectedAccuracy);

  const { stdout, stderr } = qnscd('predict run --data new.csv --csv');
  expect(stderr).toMatch(/matched by name/);
  const [header, ...rows] = stdout.trim().split('\n');
  expect(rows.map((row) => row.split(',')[2])).toEqual(['-', '+', '-']);
  write('answers.csv', [header, ...rows.reverse().slice(1), rows[0]].join('\n'));
  const again = json('predict run --data new.csv --labels answers.csv --label-column prediction');
  expect(again.predictions.map(({ label }) => label)).toEqual(['-', '+', '-']);
});

test('validation on the training file takes its other split', () => {
  const file = fixture('validation-is-training.npz');
  const flags = ['--data', file, '--states-key', 'X_train', '--validation', file];
  const { expectedAccuracy, validation } = json([...TRAIN.split(' '), ...flags]);
  expect(validation.states).toBe(3);
  expect(validation.expectedAccuracy).toBeCloseTo(1 - expectedAccuracy, 9);
});

test('the summary says how much of a Hamiltonian was read', () => {
  write('h.txt', 'ZI\n(0.5+0j)\nIZ\n(-0.25+0j)\nXX\n(0.125+0j)\n');
  const { stdout, stderr } = qnscd('train --hamiltonian h.txt --copies 0');
  expect(stdout).toMatch(/Hamiltonian +2 qubits, 3 terms[^]*Ground energy +-0.760345/);
  expect(stderr).toMatch(/h.txt: the number below each string/);
});
