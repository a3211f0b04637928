import { mkdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sample, workspace } from '../../../test/cli.js';

const { contents, json, path, qnscd, refuses, write, writeArray } = workspace();
const ising = [
  '--circuit',
  '4q',
  '--data',
  sample('ising-4q-states.npy'),
  '--labels',
  sample('ising-4q-labels.npy'),
];

test('with no flags it shows a bar, and prints the accuracy beside the Helstrom optimum', () => {
  const { status, stdout, stderr } = qnscd('train');
  expect(status).toBe(0);
  expect(stderr).toMatch(/\[=+\] 100% \| 210,000 of 210,000 copies/);
  expect(stdout).toMatch(/2-qnscd[^]*Accuracy +\d\d\.\d%.*\nHelstrom optimum +8[78]\.\d%/);
});

test("it learns from a user's complex single-precision file", () => {
  const result = json(['train', ...ising]);
  expect(result).toMatchObject({
    optimizer: '2-qnscd',
    copies: 210_000,
    preparationsPerState: 525,
    states: 400,
  });
  expect(result.optimalAccuracy).toBeCloseTo(0.8341, 4);
  expect(result.expectedAccuracy).toBeGreaterThan(0.65);
  expect(result.history).toHaveLength(350);
});

describe('a saved run', () => {
  const flags = '--no-charts --copies 3000 --seed 3 --beta 0.8 --circuit 4q';
  const result = () => json(`train ${flags} --out first`);

  test('has the same bytes for the same seed, and its configuration repeats it', () => {
    const { parameters, history } = result();
    json('train --config first/config.json --out again');
    const saved = contents('first');
    expect(contents('again')).toEqual(saved);
    expect(JSON.parse(saved['parameters.json'])).toEqual({ formatVersion: 1, parameters });
    expect(JSON.parse(saved['config.json']).config).toMatchObject({
      seed: 3,
      options: { beta: 0.8 },
    });
    expect(saved['history.csv'].split('\n').slice(0, 2)).toEqual([
      'copies,expectedLoss,empiricalLoss,optimalLoss',
      Object.values(history[0]).join(),
    ]);
  });

  test('is never overwritten', () => {
    const before = contents('first');
    refuses('train --out first', /first already holds a run/);
    expect(contents('first')).toEqual(before);
  });

  test('gives its parameters to --init, and its problem to evaluate', () => {
    const saved = JSON.parse(contents('first')['result.json']);
    expect(json('train --circuit 4q --init first --copies 0').parameters).toEqual(saved.parameters);
    expect(json('evaluate --parameters first').expectedLoss).toBe(saved.expectedLoss);
  });
});

test("flags override a configuration file, whose paths start from the file's folder", () => {
  mkdirSync(path('project'));
  writeArray('project/start.npy', [9], Array(9).fill(1));
  write(
    'project/run.json',
    JSON.stringify({ copies: 0, seed: 1, init: 'start.npy', 'learning-rate': 0.5, beta: 2 }),
  );
  expect(json('train --config project/run.json --seed 2')).toMatchObject({
    seed: 2,
    learningRate: 0.5,
    options: { beta: 2 },
    parameters: Array(9).fill(1),
  });
});

test('validation figures are kept apart, and single use counts the states', () => {
  const args = [
    'train',
    ...ising,
    '--validation',
    '0.25',
    '--single-use',
    '--optimizer',
    'layer-sgd',
  ];
  expect(json(args)).toMatchObject({
    copies: 300,
    states: 300,
    preparationsPerState: 1,
    validation: { states: 100 },
  });
  expect(qnscd(args).stdout).toMatch(
    /Accuracy \(training\) .*300 states[^]*Accuracy \(validation\) .*100 states/,
  );
});

describe('bad input exits 2 with the cause', () => {
  const state = (...first) => [...first, ...Array(8 - first.length).fill(0)];
  writeArray('two.npy', [2], [0, 1]);
  writeArray('three.npy', [3], [0, 1, 1]);
  writeArray('good.npy', [2, 8], [...state(1), ...state(0, 1)]);
  writeArray('nan.npy', [2, 8], [...state(1), ...state(NaN)]);
  writeArray('long.npy', [2, 8], [...state(1), ...state(3, 4)]);
  write('typo.json', '{ "copise": 5 }');
  write('types.json', '{ "copies": -5, "seed": "x" }');

  test.each([
    ['--beta 0.6', /threshold of 0.642857.*set --beta higher/],
    ['--beta x', /--beta of 2-qnscd: expected a number, got "x"/],
    ['--optimizer 6-rqsgd --beta 1', /unknown option of 6-rqsgd "beta"/],
    [
      '--circuit 4q --data good.npy --labels two.npy',
      /good.npy: the circuit has 4 qubits, but the data has 3/,
    ],
    ['--data good.npy --labels three.npy', /three.npy: there are 2 states .* but 3 labels/],
    ['--data nan.npy --labels two.npy', /nan.npy.* state 1 \(row 2\) holds NaN/],
    ['--data long.npy --labels two.npy', /norm 5.000.* set --normalize/],
    ['--data good.npy', /--labels/],
    ['--data missing.npy', /missing.npy: there is no such file/],
    ['--optimizer 2-qnsdc', /Did you mean "2-qnscd"/],
    ['--data papr', /Did you mean "paper"/],
    ['--copis 5', /Did you mean --copies/],
    ['--copies 1.5', /--copies: expected an integer of at least 0, got "1.5"/],
    ['--init two.npy', /two.npy: the circuit has 9 parameters, but 2 values/],
    ['--config typo.json', /typo.json: unknown setting "copise". Did you mean "copies"/],
    [
      '--config types.json',
      /types.json: seed: expected an integer.*\ntypes.json: copies: expected/,
    ],
    ['--out two.npy', /cannot create this folder/],
  ])('%s', (flags, message) => refuses(`train ${flags}`, message));
});

test('the chart starts at copy 0, ends at the result, and stays below its optimum', () => {
  const result = json(
    'train --optimizer layer-asgd --copies 2100 --evaluation-size 300 --out chart',
  );
  const { values } = JSON.parse(contents('chart')['history.vl.json']).data;
  const points = values.filter(({ series }) => series === 'layer-asgd');
  expect([points[0].x, points.at(-1).x, points.length > 50]).toEqual([0, 2100, true]);
  expect(points.at(-1).y).toBeCloseTo(result.expectedAccuracy, 10);
  const levels = values.flatMap(({ level }) => level ?? []);
  expect(levels).toEqual([result.optimalAccuracy, result.largestClassAccuracy]);
  expect(Math.max(...points.map(({ y }) => y))).toBeLessThan(levels[0]);
  expect(result.history.map(({ copies }) => copies)).toEqual([600, 1200, 1800, 2100]);
});
