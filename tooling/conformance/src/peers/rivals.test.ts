import { createCircuit, parseHamiltonian } from '@qnscd/circuits';
import { zeroState } from '@qnscd/datasets';
import { findOptimizer, Stepper } from '@qnscd/optimizers';
import { runPeer } from '@qnscd/peers';
import * as rivals from '@qnscd/rivals';
import { gates, parameter } from '@qnscd/simulator';
import { expect, test } from 'vitest';

// Of 34 shots, each term gets 2 and its share of the other 30.
const given = { start: [1, 0.7], sweeps: 2, shares: [22, 12], minShots: 6, rate: 1.1, runs: 200 };
const theirs = runPeer(new URL('rivals.py', import.meta.url), given);
const operations = [gates.ry(0, parameter(0)), gates.rx(0, parameter(1))];
const model = {
  circuit: createCircuit({ operations }),
  hamiltonian: parseHamiltonian('Z0 + 0.5 X0'),
};

function ours(name, steps, settings) {
  return Array.from({ length: 2000 }, (_, seed) => {
    const optimizer = findOptimizer(name, Object.values(rivals));
    const start = { dataset: zeroState(1), initialParameters: given.start };
    const run = new Stepper({ optimizer, model, seed, ...start, ...settings });
    for (let step = 0; step < steps; step++) run.step();
    return [...run.parameters, Math.log(run.copiesOfNextStep())];
  });
}

/** The two-sample test of Kolmogorov and Smirnov, at about 5σ. */
function expectAlike(first, second, figure) {
  const [a, b] = [first, second].map((runs) => runs.map(figure));
  const below = (values, x) => values.filter((value) => value <= x + 1e-9).length / values.length;
  const gap = Math.max(...[...a, ...b].map((x) => Math.abs(below(a, x) - below(b, x))));
  expect(gap).toBeLessThan(2.7 * Math.sqrt(1 / a.length + 1 / b.length));
}

const energy = ([y, x]) => Math.cos(y) * Math.cos(x) + 0.5 * Math.sin(y);

test.each([
  ['rotosolve', 'PennyLane'],
  ['nft', 'Qiskit'],
])('%s ends with the distribution of that in %s', (name) => {
  const runs = ours(name, 2 * given.sweeps, { options: { shots: 34 } });
  for (const figure of [energy, ([y]) => Math.sin(y), ([, x]) => Math.sin(x)])
    expectAlike(runs, theirs[name], figure);
});

test("rosalin's step, and the shots that it chooses next, are distributed as in PennyLane", () => {
  const options = { minShots: given.minShots, groupTerms: false };
  const runs = ours('rosalin', 1, { options, learningRate: given.rate });
  for (const k of [0, 1, 2]) expectAlike(runs, theirs.rosalin, (run) => run[k]);
});
