import { createCircuit, namedModel, paperModel } from '@qnscd/circuits';
import { ensembleFromCircuits, ownSource, zeroState } from '@qnscd/datasets';
import { lossGradient, metricTensor } from '@qnscd/metrics';
import { defineOptimizer } from '@qnscd/optimizers';
import { gates } from '@qnscd/simulator';
import { describe, expect, test } from 'vitest';
import mockBackend, { answerTo } from '../../test/backend.js';
import {
  assess,
  predict,
  predictionJobs,
  totalJobCost,
  train,
  Training,
  trainOnDevice,
} from '../index';

const angle = (parameter) => ({ parameter, scale: 1, offset: 0 });
const prepare = ([a, b]) => [gates.ry(0, a), gates.cx(0, 1), gates.rx(1, b), gates.ry(2, 0.4)];
const preparation = createCircuit({ operations: prepare([angle(0), angle(1)]) });
const ROWS = { up: [0.3, 0.9], down: [2.6, -0.5] };
const dataset = ensembleFromCircuits(
  Object.values(ROWS).map((values) => ({ circuit: preparation, values })),
  { labels: Object.keys(ROWS), classes: Object.keys(ROWS) },
);
const model = paperModel('3q');
const start = [0.4, 1.9, 2.8, 0.9, 4.1, 5.2, 1.1, 3.3, 0.6];
const setup = { model, dataset, initialParameters: start, logEvery: 0 };

/** Runs `estimate` through jobs, and checks its mean within 5σ. */
async function expectMean(expected, estimate, { copies = 1, trials = 4000, access, ...options }) {
  let values;
  const optimizer = defineOptimizer({
    contract: 1,
    name: 'probe',
    description: 'Keeps its estimates',
    access: access ?? 'single-copy',
    init: () => [],
    copiesPerStep: () => copies,
    step: (state, context) => void state.push(estimate(context)),
    endRound: (state) => void (values = state),
  });
  await trainOnDevice({ ...setup, optimizer, rounds: 1, copies: copies * trials, ...options });
  const mean = values.reduce((a, b) => a + b) / values.length;
  const error = Math.sqrt(values.reduce((sum, x) => sum + (x - mean) ** 2, 0)) / values.length;
  expect(Math.abs(mean - expected)).toBeLessThan(5 * error);
  expect(Math.abs(expected)).toBeGreaterThan(5 * error);
}

describe.each([
  ['no limits', {}],
  ['tight limits', { midCircuitMeasurement: false, rows: 3, shots: 900, leastShots: 10 }],
])('through jobs with %s, the mean is exact for', (_, limits) => {
  const point = { model, circuit: model.circuit, ensemble: dataset, parameters: start };
  const gradient = Array.from(lossGradient(point));
  const k = gradient.findIndex((g) => Math.abs(g) === Math.max(...gradient.map(Math.abs)));
  const device = () => mockBackend({ limits });

  test('a derivative', () =>
    expectMean(gradient[k], (c) => c.estimators.derivative(c.parameters, k), { device: device() }));

  test('an entry of the metric, which measures in mid-circuit', async () => {
    const metric = metricTensor({ ...point, metric: 'eqfim' });
    const pairs = [0, 1, 2].flatMap((i) => [3, 4, 5, 6, 7, 8].map((j) => [i, j]));
    const size = ([i, j]) => Math.abs(metric[i][j]);
    const [i, j] = pairs.reduce((a, b) => (size(b) > size(a) ? b : a));
    const backend = device();
    const estimate = (c) => c.estimators.metricBlock(c.parameters, i, j).cross;
    await expectMean(metric[i][j], estimate, { device: backend, copies: 4, trials: 1000 });
    for (const { circuits } of backend.jobs) {
      const rows = circuits.flatMap((circuit) => circuit.rows);
      expect(rows.length).toBeLessThanOrEqual(limits.rows ?? Infinity);
      expect(rows.reduce((sum, row) => sum + row.shots, 0)).toBeLessThanOrEqual(
        limits.shots ?? 4e3,
      );
      for (const { shots } of rows) expect(shots).toBeGreaterThanOrEqual(limits.leastShots ?? 1);
      if (limits.midCircuitMeasurement !== false) continue;
      for (const { qasm } of circuits)
        expect(
          qasm
            .trim()
            .split('\n')
            .slice(-qasm.match(/measure/g).length),
        ).toSatisfy((last) => last.every((line) => line.includes('measure')));
    }
  });

  test('a swap test', () => {
    const turn = createCircuit({ qubits: 3, operations: [gates.rx(2, angle(0))] });
    // Qubit 2 holds Ry(0.4)|0⟩, whose ⟨X⟩ is sin 0.4.
    const fidelity = Math.cos(0.7) ** 2 + (Math.sin(0.7) * Math.sin(0.4)) ** 2;
    const estimate = ({ device }) => {
      const copy = device.take();
      return device.swapTest([copy, device.takeIdentical(copy)], turn, [[0], [1.4]]);
    };
    const options = { device: device(), copies: 2, trials: 1500, access: 'identical-copies' };
    return expectMean(fidelity, estimate, options);
  });
});

test('many shots of one circuit on one state are one row', async () => {
  const circuit = createCircuit({ operations: [gates.ry(1, 1), gates.measure(1, 0)] });
  const device = mockBackend();
  const hamiltonian = [{ paulis: 'Z', qubits: [0], coefficient: 1 }];
  const energy = { circuit: namedModel('3q').circuit, hamiltonian };
  const estimate = (c) => (c.device.sample(circuit, [], 100)[1] ?? 0) / 100;
  const options = { device, model: energy, dataset: zeroState(3), copies: 100, trials: 50 };
  await expectMean(Math.sin(0.5) ** 2, estimate, options);
  expect(device.jobs[0].circuits.flatMap(({ rows }) => rows)).toEqual([
    { values: [], shots: 5000 },
  ]);
});

describe('a run on a device', () => {
  const options = { ...setup, optimizer: 'layer-sgd', copies: 600, rounds: 4, learningRate: 0.03 };

  test('learns, and costs what its dry run says', async () => {
    const device = mockBackend();
    const result = await trainOnDevice({ ...options, device });
    const before = assess({ model, ensemble: dataset, parameters: start });
    expect(result.expectedAccuracy).toBeGreaterThan(before.expectedAccuracy + 0.15);
    const { jobs, shots, twoQubitGates } = totalJobCost({ ...options, device });
    expect(result).toMatchObject({ device: 'mock', rounds: 4, jobs, shots, twoQubitGates });
    expect([jobs, shots, device.jobs.length]).toEqual([4, 600, 4]);
  });

  test('has a row of history for each round, or none, and cannot advance by itself', async () => {
    const rows = async (settings) => {
      const run = { ...options, copies: 8, device: mockBackend(), ...settings };
      return (await trainOnDevice(run)).history.map(({ copies }) => copies);
    };
    expect(await rows({ logEvery: 600 })).toEqual([2, 4, 6, 8]);
    expect(await rows({ logEvery: 0 })).toEqual([]);
    expect(await rows({ copies: 101, rounds: 101, logEvery: 50 })).toEqual([50, 100, 101]);
    const waiting = new Training({ ...options, device: mockBackend() });
    expect(() => waiting.advance()).toThrow(/use trainOnDevice/);
  });

  test('asks for the same jobs after a checkpoint, and loses nothing to a bad answer', async () => {
    const given = { ...options, device: mockBackend() };
    let training = new Training(given);
    for (let round; (round = training.nextJobs());) {
      const checkpoint = JSON.parse(JSON.stringify(training.checkpoint()));
      training = new Training({ ...given, checkpoint });
      expect(training.nextJobs()).toEqual(round);
      const answer = answerTo(round.jobs[0]);
      expect(() => training.accept([{ ...answer, id: 'other' }])).toThrow(/for the job "other"/);
      training.accept([answer]);
    }
    expect(training.result()).toEqual(await trainOnDevice(given));
  });

  test('from an own source has figures from shots, within its budget', async () => {
    const device = mockBackend({ source: (name) => prepare(ROWS[name]) });
    const own = ownSource({ qubits: 3, classes: dataset.classes });
    const given = { ...options, dataset: own, device, copies: 3000, logEvery: 600 };
    const result = await trainOnDevice({ ...given, learningRate: 0.005 });
    const exact = assess({ model, ensemble: dataset, parameters: result.parameters });
    const [low, high] = result.accuracyInterval;
    const sigma = (high - low) / (2 * 1.96);
    expect(Math.abs(result.expectedAccuracy - exact.expectedAccuracy)).toBeLessThan(5 * sigma);
    expect(result).toMatchObject({ copies: 3000, shots: 3000, jobs: 5, states: 300 });
    expect(result.history.map((row) => row.lossInterval.length)).toEqual([2, 2, 2, 2]);
  });
});

test.each(['2-qnscd', 'layer-sgd'])(
  'the two-qubit gates of %s are those in the text of its jobs',
  async (optimizer) => {
    const device = mockBackend();
    const options = { ...setup, optimizer, copies: 120, rounds: 2 };
    const { twoQubitGates } = await trainOnDevice({ ...options, device });
    const written = device.jobs
      .flatMap(({ circuits }) => circuits)
      .flatMap(({ qasm, rows }) => rows.map(({ shots }) => shots * qasm.match(/\], q\[/g).length));
    expect(twoQubitGates).toBe(written.reduce((a, b) => a + b));
    // Our simulator needs no preparation, which is one CNOT a copy.
    expect(train(options).twoQubitGates).toBe(twoQubitGates - 120);
  },
);

test('predictions from shots agree with the exact ones', () => {
  const options = { model, parameters: start, ensemble: dataset };
  const { jobs, accept } = predictionJobs({ ...options, shots: 4000, device: { name: 'mock' } });
  const { predictions, source } = accept(jobs.map((job) => answerTo(job)));
  expect(source).toEqual({ device: 'mock', jobs: 1, shots: 8000 });
  predict(options).predictions.forEach(({ probabilities: [p], label }, k) => {
    expect(predictions[k].label).toBe(label);
    const sigma = Math.sqrt((p * (1 - p)) / 4000);
    expect(Math.abs(predictions[k].probabilities[0] - p)).toBeLessThan(5 * sigma);
  });
});
