import { namedModel, parseReadout } from '@qnscd/circuits';
import { ensembleFromStates } from '@qnscd/datasets';
import { expectedAccuracy, expectedLoss, optimalAccuracy } from '@qnscd/metrics';
import { gates, Random, StateVector } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { fitShots } from './fit';
import { estimateLoss } from './score';
import { tallyOf } from './tally';
import { likeliestMeans } from './tomography';

const stateOf = (operations) => new StateVector(3).apply(...operations).toInterleaved();
const STATES = [
  stateOf([gates.rx(0, 0.9), gates.ry(1, 0.3), gates.cx(0, 2)]),
  stateOf([gates.rx(0, -1.7), gates.ry(2, 2.1), gates.cx(0, 1)]),
  stateOf([gates.ry(0, 2.8), gates.rx(1, 1.2), gates.x(2)]),
];

/** Shots of the states at these places in `STATES`, which are also their labels. */
function record(labels, count, random, letters = 'XYZ') {
  const state = new StateVector(3);
  const shots = Array.from({ length: count }, (_, k) => {
    const label = labels[k % labels.length];
    const bases = [0, 1, 2].map(() => letters[random.integer(letters.length)]);
    state.loadInterleaved(STATES[label]);
    const measurements = bases.map((letter, qubit) => gates.measurePauli(letter + qubit, qubit));
    const bits = state.run(measurements, { random });
    return { bases: bases.join(''), bits: bits.join(''), label };
  });
  return { qubits: 3, classes: [...new Set(labels)], shots };
}

const ensembleOf = (labels) =>
  ensembleFromStates(
    labels.map((label) => new StateVector(3).loadInterleaved(STATES[label]).amplitudes()),
    { labels },
  );

const model = namedModel('hardware-efficient:3x2');

test('a fit comes close to the Helstrom accuracy, and its score holds the exact one', () => {
  const labels = [0, 1, 1];
  const { parameters, shots, validation } = fitShots({
    model,
    recorded: record(labels, 3000, new Random(1)),
  });
  const ensemble = ensembleOf(labels);
  const exact = expectedAccuracy({ model, ensemble, parameters });
  expect(exact).toBeGreaterThan(optimalAccuracy({ model, ensemble }).value - 0.03);
  expect([shots, validation.shots, validation.largestClassAccuracy]).toEqual([2400, 600, 2 / 3]);
  expect(validation.accuracyInterval[0]).toBeLessThan(exact);
  expect(validation.accuracyInterval[1]).toBeGreaterThan(exact);
});

test('the score is unbiased for three classes and any loss, and its interval covers', () => {
  const loss = [
    [0, 1, 2, 0.5],
    [3, 0, 1, 1],
    [1, 1, 0, 2],
  ];
  const own = { ...model, readout: parseReadout('qubits:2,0', 3), loss };
  const random = new Random(2);
  const parameters = new Float64Array(model.circuit.parameters).map(() => 6 * random.uniform());
  const labels = [0, 1, 2, 2];
  const exact = expectedLoss({ model: own, ensemble: ensembleOf(labels), parameters });
  const runs = Array.from({ length: 60 }, () =>
    estimateLoss(own, parameters, record(labels, 800, random)),
  );
  const mean = (of) => runs.reduce((sum, run) => sum + of(run), 0) / runs.length;
  const spread = Math.sqrt(mean(({ value }) => (value - exact) ** 2));
  expect(Math.abs(mean(({ value }) => value) - exact)).toBeLessThan((5 * spread) / Math.sqrt(60));
  expect(mean(({ value, margin }) => Math.abs(value - exact) < margin)).toBeGreaterThan(0.85);
  expect(mean(({ margin }) => margin)).toBeLessThan(3 * spread);
});

test('shots in one basis give its frequencies, and the score owns up to the rest', () => {
  const recorded = record([0, 1], 2000, new Random(3), 'Z');
  const own = recorded.shots.filter(({ label }) => label === 1);
  const z2 = own.reduce((sum, { bits }) => sum + 1 - 2 * bits[2], 0) / own.length;
  expect(likeliestMeans(tallyOf(recorded.shots, 1, [0, 1, 2]), 3)[1]).toBeCloseTo(z2, 6);

  const parameters = new Float64Array(model.circuit.parameters).fill(1);
  const { value, margin, unmeasured } = estimateLoss(model, parameters, recorded);
  const exact = expectedLoss({ model, ensemble: ensembleOf([0, 1]), parameters });
  expect(unmeasured).toBeGreaterThan(0.3);
  expect(Math.abs(value - exact)).toBeLessThan(margin);
});

test.each([
  [{ model: namedModel('4q') }, /the circuit has 4 qubits, but the shots have 3/],
  [{ validation: 1 }, /expected a fraction/],
  [{ recorded: record([0], 10, new Random(4)) }, /at least two classes/],
  [
    { recorded: { qubits: 3, classes: [0], shots: [{ bases: 'XYI', bits: '000', label: 0 }] } },
    /shot 0/,
  ],
])('refuses what cannot be fitted: %#', (change, message) => {
  const recorded = record([0, 1], 10, new Random(4));
  expect(() => fitShots({ model, recorded, ...change })).toThrow(message);
});
