import { createCircuit, layeredCircuit, paperModel, parseReadout } from '@qnscd/circuits';
import { ensembleFromStates, paperDataset, zeroState } from '@qnscd/datasets';
import { expectedLoss, metricTensor } from '@qnscd/metrics';
import { largestDifference } from '@qnscd/oracle';
import { gates, parameter, pauliSum } from '@qnscd/simulator';
import { describe, expect, test } from 'vitest';
import { findOptimizer, Stepper } from '../../index';
import { RoundStepper } from '../../round-stepper';

function run(name, copies, settings) {
  const stepper = new Stepper({ optimizer: findOptimizer(name), ...settings });
  while (stepper.step(copies));
  return stepper;
}

describe('layer-qngd', () => {
  const circuit = layeredCircuit({ qubits: 2, layers: [{ axis: 'Z' }, { axis: 'X' }] });
  const model = { circuit, readout: parseReadout('pauli:YZ', 2) };

  test("keeps each layer's block of the E-QFIM, and its inverse", () => {
    const dataset = ensembleFromStates([[0.8, 0, 0, 0.6], [0.6, 0.8, 0, 0]], { labels: [0, 1] }); // prettier-ignore
    const options = { metricEvery: 2, metricMemory: 1e6, regularization: 0.3 };
    const stepper = run('layer-qngd', 16_000, { model, dataset, options, schedule: () => 0 });
    const exact = metricTensor({ circuit, ensemble: dataset, parameters: stepper.parameters });
    expect(exact[0][1]).toBeCloseTo(0.09, 12);
    for (const { coordinates, covariance, inverse } of stepper.snapshot().state) {
      const block = coordinates.flatMap((k) => coordinates.map((l) => exact[k][l]));
      // Five standard errors of 4,000 products of at most 1/4.
      expect(largestDifference(covariance.flat(), block)).toBeLessThan(0.02);
      const [a, b, c, d] = covariance.flat().map((x, k) => x + (k % 3 === 0 ? 0.3 : 0));
      const adjugate = [d, -b, -c, a].map((x) => x / (a * d - b * c));
      expect(largestDifference(inverse.flat(), adjugate)).toBeLessThan(1e-12);
    }
  });

  test('takes finite steps where the block is singular', () => {
    const options = { metricEvery: 2, metricMemory: 2, regularization: 0 };
    const { parameters } = run('layer-qngd', 6000, {
      model,
      dataset: zeroState(2),
      options,
    });
    expect(parameters.every(Number.isFinite)).toBe(true);
  });
});

describe('layer-asgd', () => {
  const energy = (weight, scale) => ({
    circuit: createCircuit({
      operations: [
        gates.ry(0, parameter(0, { scale })),
        gates.cx(0, 1),
        gates.ry(0, parameter(1)),
        gates.ry(1, parameter(1)),
      ],
    }),
    hamiltonian: pauliSum({ ZZ: weight, XI: weight / 2, IX: weight / 2 }),
  });
  const dataset = zeroState(2);

  test('finds the ground energy of two spins, −√2', () => {
    const model = energy(1, 1);
    const { parameters } = run('layer-asgd', 20_000, { model, dataset });
    expect(expectedLoss({ model, ensemble: dataset, parameters })).toBeCloseTo(-Math.SQRT2, 2);
  });

  test('runs the same in any units of the loss and of a parameter', () => {
    const plain = run('layer-asgd', 200, {
      model: energy(1, 1),
      dataset,
      initialParameters: [1, 2],
    });
    const scaled = run('layer-asgd', 200, {
      model: energy(50, 4),
      dataset,
      initialParameters: [0.25, 2],
    });
    const [first, second] = scaled.parameters;
    expect(largestDifference([4 * first, second], plain.parameters)).toBeLessThan(1e-12);
  });

  test('leaves alone what cannot change the loss, and runs none of its gates', () => {
    const setup = { model: paperModel('4q'), dataset: paperDataset({ qubits: 4 }) };
    const initialParameters = Array(16).fill(1);
    const stepper = run('layer-asgd', 100, { ...setup, initialParameters });
    expect([...stepper.parameters.slice(12)]).toEqual([1, 1, 1, 1]);
    expect(stepper.gates / 100).toBeLessThan(setup.model.circuit.operations.length);
  });

  test('refuses a circuit in which nothing can', () => {
    const circuit = layeredCircuit({ qubits: 2, layers: [{ axis: 'Z' }] });
    const model = { circuit, readout: parseReadout('parity', 2) };
    expect(() => run('layer-asgd', 1, { model, dataset })).toThrow(
      /no parameter can change the loss/,
    );
  });
});

describe('layer-momentum', () => {
  const optimizer = findOptimizer('layer-momentum');
  const dataset = zeroState(1);
  const spin = (weight, scale) => ({
    circuit: createCircuit({ operations: [gates.ry(0, parameter(0, { scale }))] }),
    hamiltonian: pauliSum({ Z: weight }),
  });

  test.each([
    [1, 1],
    [1e-3, -4],
  ])(
    'turns by its rate in the first round, with the weight %d and the scale %d',
    (weight, scale) => {
      const setup = { optimizer, model: spin(weight, scale), dataset, rounds: 4, copies: 400 };
      const stepper = new RoundStepper({
        ...setup,
        initialParameters: [1 / scale],
        learningRate: 0.7,
      });
      stepper.step();
      expect(scale * stepper.parameters[0]).toBeCloseTo(1.7, 12);
    },
  );

  test('turns a spin down in ten rounds', () => {
    const model = spin(1, 1);
    const stepper = new RoundStepper({ optimizer, model, dataset, rounds: 10, copies: 2000 });
    while (stepper.step());
    expect(expectedLoss({ model, ensemble: dataset, parameters: stepper.parameters })).toBeLessThan(
      -0.98,
    );
  });
});

test("a step of layer-qngd is the inverse of the layer's metric times its gradient", () => {
  const parameters = new Float64Array(2);
  const inverse = [
    [2, 1],
    [1, 3],
  ];
  findOptimizer('layer-qngd').step([{ coordinates: [0, 1], inverse }], {
    parameters,
    estimators: { layerGradient: () => [0.5, -0.25] },
    random: { integer: () => 0 },
    options: { metricEvery: 10 },
    copies: 0,
    learningRate: 1,
  });
  expect([...parameters]).toEqual([-0.75, 0.25]);
});
