// Each estimator's mean through each bridge, on states that no swap of qubits or of bits leaves alone.
import { createCircuit, paperModel } from '@qnscd/circuits';
import { ensembleFromCircuits } from '@qnscd/datasets';
import { expectedLoss, lossGradient, metricTensor } from '@qnscd/metrics';
import { defineOptimizer } from '@qnscd/optimizers';
import { gates, parameter, StateVector } from '@qnscd/simulator';
import { trainOnDevice } from '@qnscd/training';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openBackend } from '../../../apps/cli/src/backends/open';
import { usePython } from './python.js';

usePython('offline');

const prepare = ([a, b]) => [
  gates.ry(0, a),
  gates.cx(0, 1),
  gates.rx(1, b),
  gates.ry(2, 0.4),
  gates.sdg(0),
];
const ROWS = [
  [0.3, 0.9],
  [2.6, -0.5],
];
const preparation = createCircuit({ operations: prepare([parameter(0), parameter(1)]) });
const dataset = ensembleFromCircuits(
  ROWS.map((values) => ({ circuit: preparation, values })),
  { labels: [1, -1] },
);
const model = paperModel('3q');
const parameters = [0.4, 1.9, 2.8, 0.9, 4.1, 5.2, 1.1, 3.3, 0.6];
const point = { model, circuit: model.circuit, ensemble: dataset, parameters };
const gradient = Array.from(lossGradient(point));
const metric = metricTensor({ ...point, metric: 'eqfim' });

const largest = (items, size) =>
  items.reduce((a, b) => (Math.abs(size(b)) > Math.abs(size(a)) ? b : a));
const k = largest([...gradient.keys()], (index) => gradient[index]);
const pairs = [0, 1, 2].flatMap((first) => [3, 4, 5, 6, 7, 8].map((second) => [first, second]));
const [i, j] = largest(pairs, ([first, second]) => metric[first][second]);

const moved = parameters.map((value, index) => value + (index % 2 ? 0.5 : -0.3));
function output(row, at) {
  const state = new StateVector(3);
  state.run([...prepare(row), ...model.circuit.operations], { parameters: at });
  return state;
}
const fidelity = ROWS.reduce(
  (sum, row) => sum + output(row, parameters).fidelity(output(row, moved)) / 2,
  0,
);

const overLayers = (count, part) => {
  const sum = parameters.map(() => 0);
  for (let layer = 0; layer < count; layer++) part(layer).forEach((x, p) => (sum[p] += x));
  return sum;
};

/** For each estimator: its exact means, the most copies that it takes, and one estimate. */
const ESTIMATORS = {
  loss: [[expectedLoss(point)], 1, ({ estimators }) => [estimators.loss(parameters)]],
  derivative: [[gradient[k]], 1, ({ estimators }) => [estimators.derivative(parameters, k)]],
  'derivative with a baseline': [
    [gradient[k]],
    1,
    ({ estimators }) => [estimators.derivative(parameters, k, { baseline: true })],
  ],
  'parameter shift': [gradient, 18, ({ estimators }) => [...estimators.shiftGradient(parameters)]],
  'layer gradient': [
    gradient,
    3,
    ({ estimators }) => overLayers(3, (layer) => estimators.layerGradient(parameters, layer)),
  ],
  'light cone': [
    gradient,
    3,
    ({ estimators: { lightCone } }) =>
      overLayers(lightCone.layers.length, (layer) => lightCone.gradient(parameters, layer)),
  ],
  'metric block, which measures in mid-circuit': [
    [metric[i][i], metric[j][j], metric[i][j]],
    4,
    ({ estimators }) => {
      const { first, second, cross } = estimators.metricBlock(parameters, i, j);
      return [first, second, cross];
    },
  ],
  "a layer's generators": [
    [3, 4, 5].flatMap((a) => [3, 4, 5].map((b) => metric[a][b])),
    2,
    ({ estimators }) => {
      const [x, y] = [0, 1].map(() => estimators.layerGenerators(parameters, 1).slice(3, 6));
      return [0, 1, 2].flatMap((a) => [0, 1, 2].map((b) => x[a] * (x[b] - y[b])));
    },
  ],
  'swap test': [
    [fidelity],
    2,
    ({ device }) => {
      const copy = device.take();
      const copies = [copy, device.takeIdentical(copy)];
      return [device.swapTest(copies, model.circuit, [parameters, moved])];
    },
  ],
};

const TRIALS = 3000;

describe.each(['qiskit:aer', 'braket:local'])('through %s', (name) => {
  let device;
  beforeAll(async () => void (device = await openBackend(name, { seed: 1 })));
  afterAll(() => device?.close());

  test.each(Object.keys(ESTIMATORS))('the mean is within 5σ for: %s', async (estimator) => {
    const [exact, copies, estimate] = ESTIMATORS[estimator];
    let draws;
    const optimizer = defineOptimizer({
      contract: 1,
      name: 'probe',
      description: 'Keeps its estimates',
      access: 'identical-copies',
      init: () => [],
      copiesPerStep: () => copies,
      step: (state, context) => void state.push(estimate(context)),
      endRound: (state) => void (draws = state),
    });
    const run = { optimizer, rounds: 1, copies: copies * TRIALS, logEvery: 0 };
    await trainOnDevice({ model, dataset, initialParameters: parameters, device, ...run });
    const sigmas = exact.map((value, entry) => {
      const mean = draws.reduce((sum, draw) => sum + draw[entry], 0) / draws.length;
      const squares = draws.reduce((sum, draw) => sum + (draw[entry] - mean) ** 2, 0);
      const error = Math.sqrt(squares) / draws.length + 1e-12;
      return { off: Math.abs(mean - value) / error, power: Math.abs(value) / error };
    });
    const [off, power] = ['off', 'power'].map((key) => Math.max(...sigmas.map((s) => s[key])));
    console.log(`${name}, ${estimator}: ${off.toFixed(1)}σ off, ${power.toFixed(0)}σ from 0`);
    expect(off).toBeLessThan(5);
    // A lost sign or a mean of 0 would show.
    expect(power).toBeGreaterThan(7);
  });

  test('rows and circuits draw apart, and every register keeps its order', async () => {
    const qasm = (gate) =>
      `OPENQASM 3.0;\ninclude "stdgates.inc";\nqubit[4] q;\nbit[2] c0;\nbit[2] c1;\nx q[3];\n${gate} q[1];\n` +
      'c0[0] = measure q[3];\nc0[1] = measure q[0];\nc1[0] = measure q[2];\nc1[1] = measure q[1];\n';
    const rows = [0, 1].map(() => ({ values: [], shots: 200 }));
    const circuits = ['h', 'sx'].map((gate) => ({ qasm: qasm(gate), inputs: [], rows }));
    const { outcomes } = await device.run({ formatVersion: 1, id: 'a', circuits }, { save() {} });
    expect(new Set(outcomes.flat(2))).toEqual(new Set(['1000', '1001']));
    expect(new Set(outcomes.flat().map(String)).size).toBe(4);
  });
});
