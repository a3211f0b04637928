import { namedHamiltonian, namedModel, paperModel } from '@qnscd/circuits';
import { paperDataset, sampleEnsemble, zeroState } from '@qnscd/datasets';
import { expectedLoss, lossGradient } from '@qnscd/metrics';
import { Stepper } from '@qnscd/optimizers';
import { RoundStepper } from '@qnscd/optimizers/internal';
import { assertOptimizer } from '@qnscd/optimizers/test-kit';
import { Random } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { globalShots } from './gcans';
import { individualShots } from './icans';
import * as rivals from './index';
import { linesOf, minimizeAlong } from './line-search';
import { qsgd, shadowGradient } from './qsgd';

const hamiltonian = namedHamiltonian('ising:2,boundary=open');
const chain = { circuit: namedModel('real-amplitudes:2x1').circuit, hamiltonian };

test.each(Object.values(rivals).filter(({ only }) => !only))(
  '$name passes the test kit, and learns in rounds',
  (optimizer) => {
    assertOptimizer(optimizer, { model: chain });
    const ensemble = zeroState(2);
    const run = new RoundStepper({
      optimizer,
      model: chain,
      dataset: ensemble,
      rounds: 40,
      copies: 16_000,
    });
    while (run.step());
    expect(run.usage.rounds).toBe(40);
    expect(expectedLoss({ model: chain, ensemble, parameters: run.parameters })).toBeLessThan(-1.9);
  },
);

test.each(['ring:4x1', 'uccsd:4', 'qaoa:4'])(
  'an exact line search on %s finds the lowest point',
  (name) => {
    const terms = namedHamiltonian(name === 'uccsd:4' ? 'h2' : 'ising:4');
    const model = { circuit: namedModel(name, { hamiltonian: terms }).circuit, hamiltonian: terms };
    const loss = (parameters) => expectedLoss({ model, ensemble: zeroState(4), parameters });
    const parameters = Float64Array.from({ length: model.circuit.parameters }, (_, k) => 0.7 + k);
    const context = { parameters, estimators: { meanLoss: (point) => ({ mean: loss(point) }) } };
    const lowest = minimizeAlong(linesOf(model)[1], { here: loss(parameters), shots: 1 }, context);
    expect(loss(parameters)).toBeCloseTo(lowest, 10);
    const scan = Array.from({ length: 200 }, (_, k) =>
      loss(parameters.with(1, (k * Math.PI) / 50)),
    );
    expect(lowest).toBeLessThanOrEqual(Math.min(...scan) + 1e-12);
  },
);

test('the shots of iCANS and gCANS maximize the expected gain per shot', () => {
  const evidence = {
    gradient: [0.1, 0.05],
    variance: [4, 0.25],
    rate: 0.5,
    lipschitz: 2,
    floor: 0,
  };
  const gain = (k, shots) =>
    0.25 * evidence.gradient[k] ** 2 - (0.25 * evidence.variance[k]) / shots;
  const best = (rate, start) => {
    const near = [0.9, 1, 1.1].flatMap((a) =>
      [0.9, 1, 1.1].map((b) => [a * start[0], b * start[1]]),
    );
    return near.reduce((a, b) => (rate(b) > rate(a) ? b : a));
  };
  const together = globalShots(evidence);
  expect(best(([a, b]) => (gain(0, a) + gain(1, b)) / (a + b), together)).toEqual(together);
  // Alone, the first would take 512 shots. The second takes 64, gains more per shot, and so caps it.
  const alone = individualShots({ ...evidence, gradient: [0.125, 0.0625], variance: [4, 0.125] });
  expect(alone).toEqual([64, 64]);
});

test("a snapshot's gradient is unbiased", () => {
  const model = paperModel('3q');
  const ensemble = sampleEnsemble(paperDataset({ qubits: 3 }), { size: 1, random: new Random(2) });
  const samples = [];
  const optimizer = { ...qsgd, step: (_, context) => void samples.push(shadowGradient(context)) };
  const run = new Stepper({ optimizer, model, dataset: ensemble });
  while (run.step(3000));
  const sigmas = Array.from(
    lossGradient({ model, ensemble, parameters: run.parameters }),
    (exact, k) => {
      const error = Math.hypot(...samples.map((own) => own[k] - exact)) / samples.length + 1e-12;
      const mean = samples.reduce((sum, own) => sum + own[k], 0) / samples.length;
      expect(Math.abs(mean - exact)).toBeLessThan(5 * error);
      return Math.abs(exact) / error;
    },
  );
  expect(Math.max(...sigmas)).toBeGreaterThan(10);
});

test('a rate past 2/L is refused', () => {
  const options = {
    optimizer: rivals.icans,
    model: chain,
    dataset: zeroState(2),
  };
  expect(() => new Stepper({ ...options, learningRate: 1 })).toThrow(/below 2\/L/);
});
