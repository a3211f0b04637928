import { paperModel } from '@qnscd/circuits';
import { paperDataset } from '@qnscd/datasets';
import { expect, test } from 'vitest';
import { evaluationStates, train, Training } from './index';

const dataset = paperDataset({ qubits: 3 });
const validation = evaluationStates(dataset, { seed: 9, size: 50 });
const run = {
  model: paperModel('3q'),
  dataset,
  validation,
  optimizer: 'layer-sgd',
  evaluationSize: 200,
  logEvery: 0,
};

function finished(options) {
  const training = new Training({ ...run, curve: true, ...options });
  training.advance();
  return training;
}

test('each point of a curve is the result that its copies would have given', () => {
  const training = finished({ copies: 300 });
  const { points, isExact } = training.curve();
  expect([isExact, points[0].copies, points.at(-1).copies]).toEqual([true, 0, 300]);
  for (const { copies, value, validation } of [points[0], points[30], points.at(-1)]) {
    const result = train({ ...run, copies });
    expect(value).toBeCloseTo(result.expectedAccuracy, 10);
    expect(validation).toBeCloseTo(result.validation.expectedAccuracy, 10);
  }
  expect(training.result()).toEqual(train({ ...run, copies: 300 }));
});

test('a run that goes on from a checkpoint has the curve of one that never stopped', () => {
  const checkpoint = JSON.parse(JSON.stringify(finished({ copies: 137 }).checkpoint()));
  expect(finished({ copies: 300, checkpoint }).curve()).toEqual(finished({ copies: 300 }).curve());
});
