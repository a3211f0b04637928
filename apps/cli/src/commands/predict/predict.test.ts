import { readFileSync, rmSync } from 'node:fs';
import { createCircuit, parseReadout } from '@qnscd/circuits';
import { ensembleFromDensityMatrices, ensembleFromStates } from '@qnscd/datasets';
import { gates, parameter } from '@qnscd/simulator';
import { predict } from '@qnscd/training';
import { expect, test } from 'vitest';
import { workspace } from '../../../test/cli.js';
import { asCsv, asJson } from './render';

const { json, path, qnscd, refuses, write } = workspace();

const rotated = (ensemble, angle, more) => {
  const circuit = createCircuit({ qubits: 1, operations: [gates.ry(0, parameter(0))] });
  const model = { circuit, readout: parseReadout('last-qubit', 1), ...more };
  return predict({ model, parameters: [angle], ensemble, hasLabels: true, seed: 1 });
};

test('the probabilities follow the closed form, for mixed states and with readout error', () => {
  const [c, s] = [Math.cos(0.5) ** 2, Math.sin(0.5) ** 2];
  const ensemble = ensembleFromDensityMatrices(
    [
      [
        [0.2, 0],
        [0, 0.8],
      ],
    ],
    { labels: ['b'], classes: ['a', 'b'] },
  );
  const first = 0.2 * c + 0.8 * s;
  expect(rotated(ensemble, 1).predictions[0]).toMatchObject({
    prediction: 'b',
    probabilities: [expect.closeTo(first, 12), expect.closeTo(1 - first, 12)],
  });
  const noisy = rotated(ensemble, 1, { noise: { readoutError: 0.1 } });
  expect(noisy.scores.expectedAccuracy).toBeCloseTo(0.9 * (1 - first) + 0.1 * first, 12);
});

test('shots are drawn from the probabilities, and a long list is printed whole', () => {
  const size = 10_001;
  const ensemble = ensembleFromStates(Array(size).fill([0.6, 0.8]), {
    labels: Array(size).fill(-1),
  });
  const result = rotated(ensemble, 0);
  expect(result.scores.predictionAccuracy).toBe(1);
  expect(Math.abs(result.scores.shotAccuracy - 0.64)).toBeLessThan(
    5 * Math.sqrt((0.64 * 0.36) / size),
  );
  expect(JSON.parse(asJson({ size }, result).join('')).predictions).toEqual(result.predictions);
  expect(asCsv(result).join('').split('\n')).toHaveLength(size + 2);
});

test("a run answers in the user's labels, without its training file", () => {
  write('train.csv', 'a0,a1,a2,a3,label\n1,0,0,0,=warm\n0,0.6,0,0.8,cold\n0,0,1,0,=warm\n');
  const trained = json('train --circuit brickwork:x2 --data train.csv --copies 600 --out run');
  const again = json('predict run --data train.csv');
  expect(again.expectedAccuracy).toBeCloseTo(trained.expectedAccuracy, 12);
  expect(again.predictions.map(({ label }) => label)).toEqual(['=warm', 'cold', '=warm']);

  rmSync(path('train.csv'));
  write('new.json', '[[0, 0.6, 0, 0.8]]');
  const { stdout } = qnscd('predict run --data new.json --out new.csv');
  expect(stdout).toMatch(/Predicted +\d as =warm, \d as cold/);
  const [header, row] = readFileSync(path('new.csv'), 'utf8').split('\n');
  expect(header).toBe('state,prediction,shot,P(=warm),P(cold)');
  expect(row).toMatch(/^0,('=warm|cold),('=warm|cold),/);
  expect(row.split(',').slice(3).map(Number)).toEqual(
    again.predictions[1].probabilities.map((p) => expect.closeTo(p, 12)),
  );

  write('wide.json', '[[1, 0, 0, 0, 0, 0, 0, 0]]');
  refuses('predict run --data wide.json', /wide.json: the states have 3 qubits/);
});
