import { createCircuit, namedModel, parseReadout } from '@qnscd/circuits';
import { ensembleFromStates, paperDataset, sampleEnsemble, zeroState } from '@qnscd/datasets';
import { SimulatedDevice } from '@qnscd/estimators';
import { dot } from '@qnscd/linalg';
import { expectedLoss, lossGradient } from '@qnscd/metrics';
import { fromInterleaved, largestDifference, meanSigmas, randomState } from '@qnscd/oracle';
import { gates, parameter, pauliSum, Random, StateVector } from '@qnscd/simulator';
import { describe, expect, test } from 'vitest';
import { findOptimizer, Stepper } from '../../index';
import { RoundStepper } from '../../round-stepper';
import { measure } from './measure';
import { replicaOf } from './replica';
import { createSurvey, nextBasis, planBases } from './survey';

const random = new Random(1);

/** The letters of a string's index, from the first qubit on. */
const lettersOf = (string, qubits) =>
  Array.from({ length: qubits }, (_, k) => {
    const bit = qubits - 1 - k;
    return 'IZXY'[((string >> bit) & 1) + 2 * ((string >> (bit + qubits)) & 1)];
  }).join('');

describe('on complex states, with qubit 1 outside the light cone', () => {
  const circuit = createCircuit({
    operations: [
      gates.rx(0, parameter(0)),
      gates.ry(1, parameter(1)),
      gates.cry(0, 3, parameter(2, { scale: -2 })),
      gates.s(3),
      gates.rotation('X2 Y3', parameter(3)),
      gates.rz(2, parameter(0)),
    ],
  });
  const loss = [[0, 3], [2, 1]]; // prettier-ignore
  const model = { circuit, readout: parseReadout('pauli:Y2X3', 4), loss };
  const states = [0, 1].map(() => fromInterleaved(randomState(4, random)));
  const ensemble = ensembleFromStates(states, { labels: [0, 1] });
  const parameters = Float64Array.of(0.4, 1.9, -0.8, 2.6);
  const point = { model, ensemble, parameters };
  // The loss is 1.5 − 1.5·⟨O⟩ for label 0, and 1.5 + 0.5·⟨O⟩ for label 1.
  const correlations = Float64Array.from({ length: 64 }, (_, string) => {
    const observable = { paulis: lettersOf(string, 3), qubits: [0, 2, 3] };
    const [first, second] = states.map((state) => StateVector.from(state).expectation(observable));
    return (-1.5 * first + 0.5 * second) / 2;
  });
  const replica = replicaOf(model);

  test("the replica's coefficients give the loss", () => {
    expect(replica.qubits).toEqual([0, 2, 3]);
    expect(1.5 + dot(replica.coefficients(parameters), correlations)).toBeCloseTo(
      expectedLoss(point),
      12,
    );
  });

  test("the replica's gradient is unbiased", () => {
    const expected = [...lossGradient(point)].map((g) => g / Math.hypot(...correlations));
    const gradientAt = replica.gradientOf(correlations, random);
    expect(Math.max(...expected.map(Math.abs))).toBeGreaterThan(0.05);
    expect(Math.max(...meanSigmas(1500, expected, () => gradientAt(parameters)))).toBeLessThan(5);
  });

  test('measuring in every basis gives every correlation, sign included', () => {
    const streams = { dataRandom: random.split('data'), measurementRandom: random };
    const device = new SimulatedDevice({ dataset: ensemble, ...streams });
    const survey = createSurvey(3, new Float64Array(64).fill(1));
    const bases = [...correlations.keys()].filter((string) => !lettersOf(string, 3).includes('I'));
    for (let n = 0; n < 2000 * 27; n++) measure(survey, bases[n % 27], { model, device });
    const sigmas = correlations.map(
      (value, k) =>
        Math.abs(survey.sums[k] - (survey.counts[k] * value) / 1.5) / Math.sqrt(survey.counts[k]),
    );
    expect(Math.max(...sigmas.slice(1))).toBeLessThan(5);
    const measured = survey.correlations.map((value) => 1.5 * value);
    expect(largestDifference(measured.slice(1), correlations.slice(1))).toBeLessThan(0.15);
  });
});

test("with three classes, the survey and the replica give the loss's differences and gradient", () => {
  const { circuit } = namedModel('hardware-efficient:2x1');
  const model = { circuit, readout: parseReadout('groups:00/01/10,11', 2) };
  const states = [0, 1, 2].map(() => fromInterleaved(randomState(2, random)));
  const ensemble = ensembleFromStates(states, { labels: [0, 1, 2] });
  const device = new SimulatedDevice({
    dataset: ensemble,
    dataRandom: random,
    measurementRandom: random,
  });
  const survey = createSurvey(2, new Float64Array(3 * 16).fill(1));
  const bases = [...new Set(planBases(survey, 900, random))];
  for (let n = 0; n < 45_000; n++) measure(survey, bases[n % 9], { model, device });
  const replica = replicaOf(model);
  const { correlations } = survey;
  const points = [0, 1, 2].map(() => replica.randomPoint(new Float64Array(8), random));
  // The largest weight of a term is ½, and the loss's constant is 2/3. An estimate's error is below 0.01.
  for (const parameters of points) {
    const fitted = 2 / 3 + dot(replica.coefficients(parameters), correlations) / 2;
    expect(Math.abs(fitted - expectedLoss({ model, ensemble, parameters }))).toBeLessThan(0.03);
  }
  const at = (k, shift) =>
    dot(replica.coefficients(points[0].with(k, points[0][k] + shift)), correlations);
  const expected = [...points[0].keys()].map(
    (k) => (at(k, 1e-5) - at(k, -1e-5)) / 2e-5 / Math.hypot(...correlations),
  );
  const gradientAt = replica.gradientOf(correlations, random);
  const mean = new Float64Array(8);
  for (let n = 0; n < 500; n++) gradientAt(points[0]).forEach((g, k) => (mean[k] += g / 500));
  expect(Math.max(...expected.map(Math.abs))).toBeGreaterThan(0.1);
  expect(largestDifference(mean, expected)).toBeLessThan(0.05);
});

test('a plan spreads over all bases at first, and then favours what goes with the label', () => {
  const survey = createSurvey(2, new Float64Array(16).fill(1));
  const share = (plan) => plan.filter((basis) => lettersOf(basis, 2) === 'XY').length / plan.length;
  expect(new Set(planBases(survey, 900, random)).size).toBe(9);
  survey.worths[[...survey.worths.keys()].find((k) => lettersOf(k, 2) === 'XY')] *= 100;
  expect(share(planBases(survey, 900, random))).toBeGreaterThan(0.3);
});

describe('in rounds', () => {
  const model = namedModel('4q');
  const dataset = paperDataset({ qubits: 4 });
  const ensemble = sampleEnsemble(dataset, { size: 2000, random });

  // The circuit's best loss is 0.145, and a guess has 0.33.
  test.each([
    ['shadow-fit', 1, 900],
    ['shadow-fit', 3, 900],
    ['shadow-asgd', 3, 900],
    ['shadow-asgd', 3, 15_000],
  ])('%s nears the best loss in %i rounds and %i copies', (name, rounds, copies) => {
    const stepper = new RoundStepper({
      optimizer: findOptimizer(name),
      model,
      dataset,
      rounds,
      copies,
    });
    while (stepper.step());
    expect(stepper.usage).toMatchObject({ rounds, shots: copies });
    expect(expectedLoss({ model, ensemble, parameters: stepper.parameters })).toBeLessThan(0.18);
  });
});

test('the next basis has the largest worth, and ties favour no axis', () => {
  const worths = Float64Array.from({ length: 64 }, () => random.uniform() ** 8);
  const worthOf = (basis) =>
    worths.reduce((sum, worth, string) => {
      const fits = [...lettersOf(string, 3)].every((l, k) => l === 'I' || l === basis[k]);
      return sum + (fits ? worth : 0);
    }, 0);
  const bases = [...worths.keys()].map((k) => lettersOf(k, 3)).filter((b) => !b.includes('I'));
  const chosen = lettersOf(nextBasis({ qubits: 3, worths }, random), 3);
  expect(worthOf(chosen)).toBe(Math.max(...bases.map(worthOf)));
  const even = createSurvey(3, new Float64Array(64).fill(1));
  expect(new Set(Array.from({ length: 500 }, () => nextBasis(even, random))).size).toBe(27);
});

describe('shadow-asgd', () => {
  function run(name, copies, settings) {
    const stepper = new Stepper({ optimizer: findOptimizer(name), ...settings });
    while (stepper.step(copies));
    return stepper;
  }

  test('learns a wide circuit through its narrow light cone, at two gates a qubit', () => {
    const model = namedModel('brickwork:10x3');
    const dataset = paperDataset({ qubits: 10 });
    const { parameters, gates } = run('shadow-asgd', 300, { model, dataset });
    const ensemble = sampleEnsemble(dataset, { size: 300, random });
    expect(expectedLoss({ model, ensemble, parameters })).toBeLessThan(0.25);
    expect(gates / 300).toBe(2 * replicaOf(model).qubits.length);
  });

  const { circuit } = namedModel('brickwork:2x2');
  test.each([
    [{ circuit, hamiltonian: pauliSum('ZZ') }, /the loss is an energy/],
    [
      { ...namedModel('brickwork:4x2'), readout: parseReadout('qubits:0,1,2,3', 4) },
      /15 Pauli terms/,
    ],
    [namedModel('brickwork:9x10'), /depends on 9 qubits, .* at most 8/],
  ])(
    'is layer-asgd where no fit is possible, and says why if asked for one, case %#',
    (model, reason) => {
      const setup = { model, dataset: zeroState(model.circuit.qubits) };
      expect(run('shadow-asgd', 50, setup).parameters).toEqual(
        run('layer-asgd', 50, setup).parameters,
      );
      expect(() => run('shadow-asgd', 50, { ...setup, options: { shadowCopies: 10 } })).toThrow(
        reason,
      );
    },
  );
});
