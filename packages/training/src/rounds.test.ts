import { createCircuit, paperModel } from '@qnscd/circuits';
import { paperDataset } from '@qnscd/datasets';
import { SimulatedDevice } from '@qnscd/devices';
import { defineOptimizer } from '@qnscd/optimizers';
import { gates } from '@qnscd/simulator';
import { describe, expect, test } from 'vitest';
import { compare, train, Training } from './index';

const setup = {
  model: paperModel('3q'),
  dataset: paperDataset({ qubits: 3 }),
  evaluationSize: 50,
  logEvery: 0,
};
const plugin = (parts) =>
  defineOptimizer({
    contract: 1,
    name: 'mine',
    description: 'A plugin',
    access: 'single-copy',
    learningRate: 0.1,
    copiesPerStep: () => 1,
    ...parts,
  });
const measuring = (...operations) =>
  createCircuit({ operations: [...operations, gates.measure(0)] });

test.each(['2-qnscd', '6-rqsgd', 'layer-asgd', 'layer-qngd', 'parameter-shift'])(
  'with one step in each round, %s takes the course that it takes step by step',
  (optimizer) => {
    const options = { ...setup, optimizer, copies: 90 };
    const { rounds, shots, twoQubitGates, ...result } = train({ ...options, rounds: 1000 });
    expect(result).toEqual(train(options));
    expect(shots).toBe(result.copies);
    expect(twoQubitGates).toBeGreaterThan(rounds);
  },
);

test.each(['2-qnscd', '2-qnscd-hybrid', 'layer-asgd', 'layer-qngd', 'spsa', 'qn-spsa'])(
  '%s keeps to its rounds, and goes on from a checkpoint to the same result',
  (optimizer) => {
    const options = { ...setup, optimizer, copies: 720, rounds: 3 };
    const part = new Training(options);
    part.advance(1);
    const checkpoint = JSON.parse(JSON.stringify(part.checkpoint()));
    const whole = train(options);
    expect(train({ ...options, checkpoint })).toEqual(whole);
    expect(checkpoint.usage.rounds).toBe(1);
    expect(whole.rounds).toBeLessThanOrEqual(options.rounds);
    expect(whole.copies).toBeGreaterThan(600);
  },
);

test('every outcome of a round is measured where the round began', () => {
  // The qubit reads 1 exactly when the parameter has moved from 0 to π.
  const probe = createCircuit({
    qubits: 4,
    operations: [gates.rx(3, { parameter: 0, scale: 1, offset: 0 }), gates.measure(3, 0)],
  });
  const optimizer = plugin({
    step(_, { device, parameters }) {
      parameters[1] += device.run(device.take(), probe, parameters)[0];
      parameters[0] = Math.PI;
    },
  });
  const options = { ...setup, optimizer, copies: 12, initialParameters: Array(9).fill(0) };
  const ones = [undefined, 1, 2, 3].map((rounds) => train({ ...options, rounds }).parameters[1]);
  expect(ones).toEqual([11, 0, 6, 8]);
});

test('a step whose learning rate sets where it measures is measured there', () => {
  const optimizer = plugin({
    learningRate: Math.PI,
    step(_, { device, parameters, learningRate }) {
      const trial = measuring(gates.reset(0), gates.rx(0, learningRate));
      parameters[0] += device.run(device.take(), trial)[0];
    },
  });
  const options = { ...setup, optimizer, copies: 12, initialParameters: Array(9).fill(0) };
  expect(train({ ...options, rounds: 2 }).parameters[0]).toBe(12);
});

test('an optimizer may size its rounds, and adapt between them', () => {
  const optimizer = plugin({
    init: () => ({ ones: 0, flip: false }),
    copiesPerRound: (_, { round }) => 2 ** round.index,
    step(state, { device }) {
      const circuit = measuring(gates.reset(0), ...(state.flip ? [gates.x(0)] : []));
      state.ones += device.run(device.take(), circuit)[0];
    },
    endRound(state, { parameters, round }) {
      state.flip = !state.flip;
      parameters[round.index] = state.ones;
    },
  });
  const result = train({ ...setup, optimizer, copies: 100, rounds: 4 });
  expect(result).toMatchObject({ copies: 15, rounds: 4 });
  expect(result.parameters.slice(0, 4)).toEqual([0, 2, 2, 10]);
});

describe('an optimizer that cannot run in rounds is told why', () => {
  const run = (optimizer) => () => train({ ...setup, optimizer, copies: 200, rounds: 2 });
  const [plain, turned] = [measuring(), measuring(gates.h(0))];

  test('exact values', () => expect(run('qngd')).toThrow(/"qngd" cannot run in rounds.*exact/));

  test('a circuit that an outcome chooses, even if it catches the error', () => {
    const step = (state, { device }) => {
      const copy = device.take();
      try {
        state.last = device.run(copy, state.last ? turned : plain)[0];
      } catch {
        state.last = 0;
      }
    };
    expect(run(plugin({ init: () => ({ last: 0 }), step }))).toThrow(/depend on its outcomes/);
  });

  test('an angle that an outcome chooses', () => {
    const step = (state, { device }) => {
      state.angle += device.run(device.take(), measuring(gates.ry(0, state.angle)))[0];
    };
    expect(run(plugin({ init: () => ({ angle: 1 }), step }))).toThrow(/depend on its outcomes/);
  });

  test('a circuit that the moving parameters choose', () => {
    const step = (_, { device, parameters, learningRate }) => {
      device.run(device.take(), parameters[0] > 7 ? turned : plain);
      parameters[0] += learningRate;
    };
    expect(run(plugin({ step }))).toThrow(/how its parameters move/);
  });
});

test.each([undefined, 2])('with %s rounds, the device is an argument', (rounds) => {
  let device;
  const createDevice = (given) => (device = new SimulatedDevice(given));
  const options = { ...setup, copies: 60, rounds };
  expect(train({ ...options, createDevice })).toEqual(train(options));
  expect(device.copies).toBe(60);
});

test('the history has a row for each round', () => {
  const { history } = train({ ...setup, copies: 600, rounds: 4, logEvery: 600 });
  expect(history.map(({ copies }) => copies)).toEqual([150, 300, 450, 600]);
});

test('a comparison in rounds has the runs of train, with their costs', async () => {
  const options = { ...setup, copies: 300, rounds: 5 };
  const { rows } = await compare({ ...options, contenders: ['layer-sgd'], seeds: 1, points: 4 });
  const { parameters, twoQubitGates } = train({ ...options, optimizer: 'layer-sgd' });
  expect(rows[0].runs[0]).toMatchObject({ parameters, rounds: 5, shots: 300, twoQubitGates });
});
