import { appendFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sample, workspace } from '../../../test/cli.js';

const { contents, json, path, qnscd, refuses, start, write } = workspace();

test('neither the number of workers nor a kill changes a byte, and finished runs are kept', async () => {
  const command =
    'compare --optimizers 2-qnscd,6-rqsgd --seeds 3 --copies 30000 --points 10 --no-charts';
  json(`${command} --workers 2 --out whole`);
  const signal = await start(`${command} --workers 1 --out cut`, 'cut/trials.jsonl');
  await signal('SIGKILL');
  const kept = contents('cut')['trials.jsonl'].split('\n').length - 1;
  expect(kept).toBeGreaterThan(0);
  appendFileSync(path('cut/trials.jsonl'), '{"formatVersion":1,"id":"cut sho');
  json('resume cut --workers 1');
  expect(contents('cut')).toEqual(contents('whole'));
  refuses(`${command} --out whole`, /whole already holds a run/);
});

test("a failed run is reported in its row, and users' names stay text", () => {
  const label = '=<script>"&\u001b';
  const optimizers = ['gd:batch=50', { optimizer: '2-qnscd', label, options: { beta: 0.1 } }];
  write('names.json', JSON.stringify({ optimizers, seeds: 2, copies: 600, points: 10 }));
  const { status, stdout } = qnscd('compare --config names.json --out names');
  expect(status).toBe(0);
  expect(stdout).toMatch(/gd:batch=50 \[exact values\] +0.5 +\d\d\.\d%/);
  expect(stdout).toMatch(/=<script>"&\\x1b +0.0025 +failed .*2 failed[^]*not above its threshold/);
  const files = contents('names');
  for (const name of ['report.html', 'curves.svg']) {
    expect(files[name]).toContain('script');
    expect(files[name]).not.toContain('<script');
  }
  expect(files['curves.svg']).toContain('Helstrom optimum');
  expect(files['runs.csv']).toContain(`\n"'=<script>""&`);
  expect(files['curves.png'].slice(1, 4)).toBe('PNG');
});

test('tuning among given rates, on other seeds', () => {
  const { rows, seeds, tuningSeeds } = json(
    'compare --optimizers layer-sgd --tune --learning-rates 1e-5,0.05 --tune-seeds 2 --seeds 2 --copies 2000 --points 4',
  );
  expect(rows.map(({ learningRate }) => learningRate)).toEqual([0.05]);
  expect(new Set([...seeds, ...tuningSeeds]).size).toBe(4);
});

test('bad settings exit 2 before anything is saved', () => {
  refuses('compare --optimizers 6-rqsgd --beta 1', /--beta: none of these optimizers/);
  refuses('compare --target 80 --out never', /--target: expected an accuracy up to 1/);
  expect(() => contents('never')).toThrow(/ENOENT/);
});

test('tuning is judged on the training states, whatever the validation states are', () => {
  const [states, labels] = ['states', 'labels'].map((name) => sample(`ising-4q-${name}.npy`));
  const command = `compare --circuit 4q --data ${states} --labels ${labels} --optimizers layer-sgd --tune --learning-rates 0.01,0.05 --tune-seeds 1 --seeds 1 --copies 300 --points 2 --workers 1`;
  write('labels.txt', '0\n1\n'.repeat(200));
  const [own] = json(command).rows;
  const [heldOut] = json(`${command} --validation ${states} --validation-labels labels.txt`).rows;
  expect(heldOut.tuning).toEqual(own.tuning);
  expect(heldOut.expectedLoss).not.toEqual(own.expectedLoss);
});

test('an optimizer that throws a good start away is named', () => {
  const { stderr } = qnscd(
    'compare --hamiltonian h2 --circuit uccsd --init zeros --copies 200 --seeds 1 --workers 1 ' +
      '--optimizers layer-sgd:learning-rate=5 --quiet',
  );
  expect(stderr).toMatch(/the median energy of layer-sgd.* ended worse than it began/);
});
