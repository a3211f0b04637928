import { namedModel } from '@qnscd/circuits';
import { paperDataset } from '@qnscd/datasets';
import { findOptimizer } from '@qnscd/optimizers';
import { expect, it } from 'vitest';
import { train } from './training';

const run = (circuit, settings) => {
  const model = namedModel(circuit);
  const dataset = paperDataset(model.circuit);
  return train({ model, dataset, copies: 60, logEvery: 0, evaluationSize: 2, ...settings });
};

it.each([
  ['3q', 'shadow-asgd'],
  ['hardware-efficient:9x9', 'layer-asgd'],
])('auto on %s is the run of %s', (circuit, optimizer) => {
  expect(run(circuit, { optimizer: 'auto' })).toEqual(run(circuit, { optimizer }));
});

it.each([
  ['3q', 'shadow-fit'],
  ['hardware-efficient:9x9', 'layer-momentum'],
])('in rounds, auto on %s is the run of %s', (circuit, optimizer) => {
  expect(run(circuit, { optimizer: 'auto', rounds: 2 })).toEqual(
    run(circuit, { optimizer, rounds: 2 }),
  );
});

it('leaves a plugin that is called auto alone', () => {
  const optimizer = { ...findOptimizer('layer-sgd'), name: 'auto' };
  expect(findOptimizer('auto', [optimizer])).toBe(optimizer);
  expect(run('3q', { optimizer }).parameters).toEqual(
    run('3q', { optimizer: 'layer-sgd' }).parameters,
  );
});
