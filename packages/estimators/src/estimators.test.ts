import { createCircuit, layeredCircuit, parseReadout } from '@qnscd/circuits';
import { ensembleFromStates } from '@qnscd/datasets';
import { expectedLoss, lossGradient, metricTensor } from '@qnscd/metrics';
import {
  enumerate,
  fromInterleaved,
  largestDifference,
  meanOf,
  meanSigmas,
  randomState,
} from '@qnscd/oracle';
import { channels, gates, parameter, pauliSum, Random, withNoise } from '@qnscd/simulator';
import { describe, expect, test } from 'vitest';
import { betaThreshold, Estimators, regularizeBlock, SimulatedDevice } from './index';

const random = new Random(1);
const states = [0, 1, 2].map(() => randomState(2, random));
const labels = [0, 1, 1];
const ensemble = ensembleFromStates(states.map(fromInterleaved), { labels });

// Its pairs lie within one layer, on one qubit in two layers, and across a CNOT.
const layered = layeredCircuit({
  qubits: 2,
  layers: [{ axis: 'Y' }, { axis: 'Z', cnots: [[0, 1]] }, { axis: 'X', cnots: [[1, 0]] }],
});
const general = createCircuit({
  operations: [
    gates.h(0),
    gates.rx(1, parameter(0, { scale: -1.5, offset: 0.2 })),
    gates.cry(1, 0, parameter(1)),
    gates.rotation('XY', parameter(2, { scale: 0.5 })),
    gates.s(1),
    gates.ry(0, parameter(0)),
    gates.rzz(0, 1, parameter(3, { scale: -2 })),
    gates.sx(0),
  ],
});
const parity = parseReadout('parity', 2);
const MODELS = {
  "the paper's form": { circuit: layered, readout: parity },
  'shared, scaled and controlled parameters': {
    circuit: general,
    readout: parseReadout('pauli:ZX', 2),
  },
  'three outcomes and a loss table': {
    circuit: layered,
    readout: parseReadout('groups:00/01/10,11', 2),
    loss: [
      [0, 2, 1],
      [3, -1, 0.5],
    ],
  },
  'a Hamiltonian': {
    circuit: general,
    hamiltonian: pauliSum({ I: 1, ZZ: -1, ZI: 0.3, XI: 0.5, YY: 2 }),
  },
};

const pointOf = (model) => {
  const parameters = [0.4, 1.9, -0.8, 2.6, 1.2, -2.1].slice(0, model.circuit.parameters);
  return { model, circuit: model.circuit, ensemble, parameters };
};

function allOutcomes(model, estimate) {
  const addNoise = (operations) => withNoise(operations, model.noise ?? {});
  return enumerate({ states, labels, addNoise }, (exhaustive) => {
    const estimators = new Estimators({ model, ...exhaustive });
    return () => estimate(estimators, pointOf(model).parameters);
  });
}

function throughDevice(model, seed) {
  const root = new Random(seed);
  const device = new SimulatedDevice({
    dataset: ensemble,
    dataRandom: root.split('data'),
    measurementRandom: root.split('measurement'),
    noise: model.noise,
    identicalCopies: true,
  });
  return { device, estimators: new Estimators({ model, device, random: root }) };
}

/** The mean is right to rounding over all outcomes, and to 5σ through the simulated device. */
function expectUnbiased(model, estimate, expected) {
  expect(Math.max(...expected.map(Math.abs))).toBeGreaterThan(0.02);
  expect(largestDifference(meanOf(allOutcomes(model, estimate)), expected)).toBeLessThan(1e-12);
  const { estimators } = throughDevice(model, 2);
  const { parameters } = pointOf(model);
  expect(
    Math.max(...meanSigmas(40_000, expected, () => estimate(estimators, parameters))),
  ).toBeLessThan(5);
}

describe.each(Object.entries(MODELS))('with %s', (_, model) => {
  const point = pointOf(model);
  const gradient = [...lossGradient(point)];

  test.each([{}, { method: 'ancilla' }, { baseline: true }])(
    'the gradient is unbiased: %j',
    (options) => {
      expectUnbiased(model, (estimators, at) => estimators.gradient(at, options), gradient);
    },
  );

  test('the loss is unbiased', () => {
    expectUnbiased(model, (estimators, at) => [estimators.loss(at)], [expectedLoss(point)]);
  });

  test("the layers' gradients add up to the gradient", () => {
    let layer = 0;
    const layers = throughDevice(model, 0).estimators.layers;
    const sum = sumOfLayers(model, layers, (e, at, k) => e.layerGradient(at, k));
    expect(largestDifference(sum, gradient)).toBeLessThan(1e-12);
    const { estimators } = throughDevice(model, 3);
    const draw = () =>
      estimators.layerGradient(point.parameters, layer++ % layers).map((g) => g * layers);
    expect(Math.max(...meanSigmas(12_000 * layers, gradient, draw))).toBeLessThan(5);
  });

  test('the parameter-shift gradient is unbiased', () => {
    const { estimators } = throughDevice(model, 4);
    expect(
      Math.max(...meanSigmas(10_000, gradient, () => estimators.shiftGradient(point.parameters))),
    ).toBeLessThan(5);
  });
});

test('the gradient is unbiased under noise and readout error', () => {
  const noise = { afterGates: [channels.amplitudeDamping(0.05)], readoutError: [0.02, 0.1] };
  for (const circuit of [layered, general]) {
    const model = { circuit, readout: parity, noise };
    const estimate = (estimators, at) => estimators.gradient(at, { coordinates: 1 });
    expectUnbiased(model, estimate, [...lossGradient(pointOf(model))]);
  }
});

/** The exact mean of each layer's estimate, added up. */
function sumOfLayers(model, layers, estimate) {
  const parts = Array.from({ length: layers }, (_, layer) =>
    meanOf(allOutcomes(model, (estimators, at) => estimate(estimators, at, layer))),
  );
  return parts.reduce((sum, part) => sum.map((value, k) => value + part[k]));
}

test("the light cone's layers add up to the gradient", () => {
  const model = { circuit: layered, readout: parseReadout('pauli:X1', 2) };
  const { layers } = throughDevice(model, 0).estimators.lightCone;
  expect(layers.flatMap((layer) => layer.generators).length).toBeLessThan(6);
  const sum = sumOfLayers(model, layers.length, (e, at, k) => e.lightCone.gradient(at, k));
  expect(largestDifference(sum, lossGradient(pointOf(model)))).toBeLessThan(1e-12);
});

test('readout error shrinks the layer gradient evenly, and gate noise biases it', () => {
  const clean = MODELS["the paper's form"];
  const meanUnder = (model) => sumOfLayers(model, 3, (e, at, k) => e.layerGradient(at, k));
  const shrunk = lossGradient(pointOf(clean)).map((g) => (1 - 0.02 - 0.1) * g);
  const misread = { ...clean, noise: { readoutError: [0.02, 0.1] } };
  expect(largestDifference(meanUnder(misread), shrunk)).toBeLessThan(1e-12);
  const noisy = { ...clean, noise: { afterGates: [channels.amplitudeDamping(0.05)] } };
  expect(largestDifference(meanUnder(noisy), lossGradient(pointOf(noisy)))).toBeGreaterThan(0.01);
});

test('the coin and the ancilla give the same distribution', () => {
  const [coin, ancilla] = ['coin', 'ancilla'].map((method) => {
    const outcomes = allOutcomes(MODELS["the paper's form"], (e, at) => [
      e.derivative(at, 2, { method }),
    ]);
    return [-1, 0, 1].map((g) =>
      outcomes.reduce((p, o) => p + (o.value[0] === g ? o.probability : 0), 0),
    );
  });
  expect(largestDifference(coin, ancilla)).toBeLessThan(1e-14);
});

describe("the E-QFIM of the paper's form", () => {
  const model = MODELS["the paper's form"];
  const exact = metricTensor(pointOf(model));

  test('is the mean of the full estimate, over all pairs', () => {
    expectUnbiased(
      model,
      (estimators, at) => estimators.metric(at, { beta: 0.9 }).flat(),
      exact.flat(),
    );
  });

  test.each([
    [0, 1],
    [0, 2],
    [5, 1],
    [4, 3],
  ])('has the block (%i, %i) as the mean of its estimate', (i, j) => {
    const estimate = (estimators, at) => Object.values(estimators.metricBlock(at, i, j));
    expectUnbiased(model, estimate, [exact[i][i], exact[j][j], exact[i][j]]);
  });

  test("has a layer's block as the covariance of its generators", () => {
    const [a, b, aa, ab] = meanOf(
      allOutcomes(model, (estimators, at) => {
        const [, , x, y] = estimators.layerGenerators(at, 1);
        return [x, y, x * x, x * y];
      }),
    );
    expect(largestDifference([aa - a * a, ab - a * b], [exact[2][2], exact[2][3]])).toBeLessThan(
      1e-14,
    );
    const product = (estimators, at) => [estimators.anticommutator(at, 3, 2)];
    expect(meanOf(allOutcomes(model, product))[0]).toBeCloseTo(ab, 14);
  });
});

describe('with shared parameters', () => {
  const model = MODELS['shared, scaled and controlled parameters'];
  const single = ensembleFromStates([fromInterleaved(states[0])]);
  const { parameters } = pointOf(model);
  const blocks = (i, j) =>
    enumerate({ states: [states[0]], labels: [0] }, (exhaustive) => {
      const estimators = new Estimators({ model, ...exhaustive });
      return () => Object.values(estimators.metricBlock(parameters, i, j));
    });
  const pairs = [
    [0, 1],
    [2, 0],
    [0, 3],
    [1, 2],
    [3, 1],
    [3, 2],
  ].map((pair) => [...pair, blocks(...pair)]);

  test('every block of the E-QFIM is unbiased', () => {
    const exact = metricTensor({ circuit: general, ensemble: single, parameters });
    for (const [i, j, outcomes] of pairs) {
      expect(
        largestDifference(meanOf(outcomes), [exact[i][i], exact[j][j], exact[i][j]]),
      ).toBeLessThan(1e-12);
    }
    const { estimators } = throughDevice(model, 5);
    const draw = () => estimators.metric(parameters, { beta: 0 }).flat();
    expect(Math.max(...meanSigmas(40_000, metricTensor(pointOf(model)).flat(), draw))).toBeLessThan(
      5,
    );
  });

  test('a block takes six copies, and four if neither of the pair is shared', () => {
    const { device, estimators } = throughDevice(model, 6);
    estimators.metricBlock(parameters, 0, 2);
    expect([device.copies, estimators.metricBlockCopies]).toEqual([6, 6]);
    estimators.metricBlock(parameters, 3, 2);
    expect(device.copies).toBe(10);
  });

  test('the threshold for β is tight', () => {
    const all = pairs.flatMap(([, , outcomes]) => outcomes);
    expect(lowestEigenvalue(all, 4, betaThreshold(general))).toBeCloseTo(0, 12);
  });
});

function lowestEigenvalue(outcomes, parameters, beta) {
  return outcomes.reduce((lowest, { value: [first, second, cross] }) => {
    const block = regularizeBlock({ first, second, cross }, { parameters, beta });
    const radius = Math.hypot((block.first - block.second) / 2, block.cross);
    return Math.min(lowest, (block.first + block.second) / 2 - radius);
  }, Infinity);
}

test("at β = c / (2(c − 2)), the worst of the paper's 64 outcomes is just singular", () => {
  const outcomes = allOutcomes(MODELS["the paper's form"], (e, at) =>
    Object.values(e.metricBlock(at, 0, 5)),
  );
  expect(betaThreshold(layered)).toBe(6 / 8);
  for (const c of [3, 6, 9, 48])
    expect(lowestEigenvalue(outcomes, c, c / (2 * (c - 2)))).toBeCloseTo(0, 14);
});

test('coordinates are distinct, and every list is equally likely', () => {
  const outcomes = allOutcomes(MODELS["the paper's form"], (estimators) =>
    estimators.coordinates(3),
  );
  expect(outcomes.every(({ value }) => new Set(value).size === 3)).toBe(true);
  expect([outcomes.length, new Set(outcomes.map(({ value }) => String(value))).size]).toEqual([
    120, 120,
  ]);
});

test('the threshold of β exists from three parameters on', () => {
  const turns = (qubits) => layeredCircuit({ qubits, layers: [{ axis: 'Y' }] });
  expect(betaThreshold(turns(3))).toBeCloseTo(1.5, 14);
  expect(() => betaThreshold(turns(2))).toThrow(/at least 3 parameters/);
});
