import { paperModel } from '@qnscd/circuits';
import { paperDataset } from '@qnscd/datasets';
import { expect, test } from 'vitest';
import { findOptimizer, Stepper } from '../index';

const start = (name, options) =>
  new Stepper({
    model: paperModel('3q'),
    dataset: paperDataset({ qubits: 3 }),
    optimizer: findOptimizer(name),
    options,
  });

test('the hybrid is 2-QNSCD at first, and then raises the copies of an update', () => {
  const plain = start('2-qnscd');
  const hybrid = start('2-qnscd-hybrid', { raiseAfter: 60, raiseEvery: 24 });
  for (const stepper of [plain, hybrid]) while (stepper.step(60));
  expect(hybrid.parameters).toEqual(plain.parameters);
  const costs = Array.from({ length: 5 }, () => {
    const before = hybrid.copies;
    hybrid.step();
    return hybrid.copies - before;
  });
  expect(costs).toEqual([12, 12, 18, 18, 24]);
});

test('an update on two equal estimates is the update of 2-QNSCD on one', () => {
  const estimators = {
    coordinates: () => [0, 2],
    derivative: (_, k) => [0.5, 0, -1][k],
    metricBlock: () => ({ first: 0.5, second: 0.25, cross: 0.125 }),
  };
  const [plain, hybrid] = ['2-qnscd', '2-qnscd-hybrid'].map((name) => {
    const parameters = new Float64Array(3);
    const options = { beta: 2, raiseAfter: 0, raiseEvery: 100 };
    const context = { parameters, estimators, options, copies: 0, learningRate: 1 };
    findOptimizer(name).step(undefined, context);
    return parameters;
  });
  expect(plain[0]).toBeLessThan(0);
  expect(hybrid).toEqual(plain);
});
