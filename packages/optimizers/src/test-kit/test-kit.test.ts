import { expect, test } from 'vitest';
import { BUILT_IN } from '../builtin';
import { assertOptimizer, checkOptimizer } from './index';

const failedChecks = (optimizer, options) =>
  checkOptimizer(optimizer, options).flatMap(({ name, passed }) => (passed ? [] : name));

test.each(BUILT_IN)('$name passes the test kit at its defaults', (optimizer) => {
  expect(checkOptimizer(optimizer).filter(({ passed }) => !passed)).toEqual([]);
});

function descend({ parameters, estimators, random, learningRate }, factor = 1) {
  const gradient = estimators.layerGradient(parameters, random.integer(estimators.layers));
  for (let k = 0; k < gradient.length; k++) parameters[k] -= factor * learningRate * gradient[k];
}

function quietly(attempt) {
  try {
    attempt();
  } catch {
    // The refusal is hidden.
  }
}

const sound = {
  contract: 1,
  name: 'mine',
  description: 'Descends on one layer',
  access: 'single-copy',
  learningRate: 0.05,
  copiesPerStep: () => 1,
  step: (_, context) => descend(context),
};
const ALL_RUNS = ['determinism', 'serialization', 'learning'];
let hidden = 0;

test.each([
  ['is sound', {}, []],
  ['targets another contract', { contract: 2 }, ['contract']],
  ['overdraws', { step: (_, c) => (descend(c), descend(c)) }, ['budget', ...ALL_RUNS]],
  [
    'peeks at exact values',
    { copiesPerStep: () => 2, step: (_, c) => (quietly(() => c.exact(1)), descend(c)) },
    ['access'],
  ],
  [
    'prepares a state twice',
    { copiesPerStep: () => 18, step: (_, c) => void c.estimators.shiftGradient(c.parameters) },
    ['access', ...ALL_RUNS],
  ],
  [
    'carries a counter from run to run',
    { step: (_, c) => descend(c, 1 + 1 / ++hidden) },
    ['determinism', 'serialization'],
  ],
  [
    'keeps a counter outside its state',
    { init: () => void (hidden = 0), step: (_, c) => descend(c, 1 + 1 / ++hidden) },
    ['serialization'],
  ],
  ['keeps a Map', { init: () => new Map() }, ['serialization']],
  ['climbs', { step: (_, c) => descend(c, -1) }, ['learning']],
  ['stands still', { step: (_, c) => descend(c, 0) }, ['learning']],
  ['walks at random', { step: (_, c) => descend(c, c.random.sign()) }, ['learning']],
])('an optimizer that %s fails just the checks it should', (_, changes, failures) => {
  expect(failedChecks({ ...sound, ...changes }, { copies: 4000 })).toEqual(failures);
});

test('an instance of a class keeps its private fields', () => {
  class Mine {
    #factor = 2;
    step(_, context) {
      descend(context, this.#factor);
    }
  }
  const fields = { ...sound, step: Mine.prototype.step };
  expect(failedChecks(Object.assign(new Mine(), fields))).toEqual([]);
});

test('assertOptimizer names the optimizer and lists every failure', () => {
  const broken = { ...sound, init: () => new Set(), step: (_, c) => descend(c, -1) };
  expect(() => assertOptimizer(broken, { copies: 1000 })).toThrow(
    /"mine" fails the test kit:\n {2}serialization: .* Set.*\n {2}learning: .*must reach/,
  );
  expect(() => assertOptimizer(undefined)).toThrow(/contract: an optimizer needs a name/);
  expect(assertOptimizer(sound)).toBeUndefined();
});

test.each([
  ['says', { only: 'energies' }],
  ['shows', { init: ({ model }) => model.hamiltonian.length }],
])('a method that %s that it is for energies is checked on one', (_, changes) => {
  const results = checkOptimizer({ ...sound, learningRate: 0.01, ...changes });
  expect(results.map(({ passed }) => passed)).toEqual(Array(6).fill(true));
  expect(results[0].message).toMatch(/on an energy/);
});
