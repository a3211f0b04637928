import { createCircuit, paperModel, parseNoise, parseReadout, rotationForm } from '@qnscd/circuits';
import { ensembleFromStates, paperDataset, sampleEnsemble } from '@qnscd/datasets';
import {
  branches,
  fromInterleaved,
  meanSigmas,
  projector,
  randomGates,
  randomState,
} from '@qnscd/oracle';
import { channels, gates, parameter, pauliSum, Random, withNoise } from '@qnscd/simulator';
import { describe, expect, test } from 'vitest';
import {
  compressEnsemble,
  empiricalLoss,
  expectedAccuracy,
  expectedLoss,
  lossGradient,
  optimalAccuracy,
  optimalLoss,
} from './index';

const random = new Random(1);
const states = [0, 1, 2].map(() => randomState(3, random));
const ensemble = ensembleFromStates(states.map(fromInterleaved), { labels: ['a', 'b', 'c'] });
const circuit = createCircuit({
  qubits: 3,
  parameters: 4,
  operations: randomGates(25, 3, random, 4),
});
const parameters = [0.3, -1.1, 2, 0.8];
const loss = [
  [0, 1, 3],
  [2, 0, 1],
  [1, 0.5, -1],
];
const readout = parseReadout('groups:00/11/01,10', 3);
const noise = { afterGates: [channels.amplitudeDamping(0.02)], readoutError: [0.02, 0.1] };
const uneven = parseNoise(
  'bit-flip:0.02@1q,depolarizing2:0.03,amplitude-damping:0.05@q1,readout:0.03,readout:0.2/0.05@q2',
);
const hamiltonian = pauliSum({ I: 2, XXI: 0.5, 'Z0 Y2': -1, X1: 0.3, ZZZ: 0.7 });

const MODELS = {
  'a loss table': { circuit, readout, loss },
  'noise and readout error': { circuit, readout, loss, noise },
  'noise that differs by gate and qubit': { circuit, readout, loss, noise: uneven },
  'a Hamiltonian': { circuit, hamiltonian },
  'a misread Hamiltonian': { circuit, hamiltonian, noise: { readoutError: 0.1 } },
};

describe.each(Object.entries(MODELS))('with %s', (_, model) => {
  const point = { model, ensemble, parameters };

  test('the gradient agrees with finite differences, for shared and controlled parameters', () => {
    lossGradient(point).forEach((derivative, k) => {
      const at = (step) =>
        expectedLoss({ ...point, parameters: parameters.with(k, parameters[k] + step) });
      expect(derivative).toBeCloseTo((at(1e-5) - at(-1e-5)) / 2e-5, 7);
    });
  });

  test('the empirical loss averages to the expected loss', () => {
    const [sigmas] = meanSigmas(8000, [expectedLoss(point)], () => [
      empiricalLoss({ ...point, random }),
    ]);
    expect(sigmas).toBeLessThan(5);
  });
});

test.each([{}, noise, uneven])(
  'the expected loss is the table averaged over dense outcomes, %#',
  (noise) => {
    const measured = [
      ...rotationForm(circuit).circuit.operations,
      gates.measure(1, 0),
      gates.measure(2, 1),
    ];
    let expected = 0;
    states.forEach((state, label) => {
      for (const { bits, probability } of branches(projector(state), withNoise(measured, noise), {
        bits: 2,
        parameters,
      })) {
        expected += (probability * loss[label][bits[0] === bits[1] ? bits[0] : 2]) / 3;
      }
    });
    expect(
      expectedLoss({ model: { circuit, readout, loss, noise }, ensemble, parameters }),
    ).toBeCloseTo(expected, 12);
  },
);

test.each([3, 6])('each of %i qubits in a parity has its own readout error', (qubits) => {
  const ones = new Array(2 ** qubits).fill(0).with(2 ** qubits - 2, 1);
  const model = {
    circuit: createCircuit({ qubits, operations: [] }),
    hamiltonian: pauliSum('Z'.repeat(qubits)),
    noise: parseNoise(`readout:0.3/0.1@q0,readout:0.2/0.05@q${qubits - 1}`),
  };
  const point = { model, ensemble: ensembleFromStates([ones], { labels: ['a'] }), parameters: [] };
  // The state is |1…10⟩: qubit 0 is misread with 0.1, and the last one with 0.2.
  const exact = (-1) ** (qubits - 1) * 0.8 * 0.6;
  expect(expectedLoss(point)).toBeCloseTo(exact, 12);
  expect(meanSigmas(3000, [exact], () => [empiricalLoss({ ...point, random })])[0]).toBeLessThan(5);
});

test('a controlled rotation does not follow the plain shift rule', () => {
  const controlled = createCircuit({ operations: [gates.h(0), gates.cry(0, 1, parameter(0))] });
  const model = { circuit: controlled, hamiltonian: pauliSum('X0') };
  const [derivative] = lossGradient({
    model,
    ensemble: ensembleFromStates([[1, 0, 0, 0]]),
    parameters: [0.9],
  });
  expect(derivative).toBeCloseTo(-Math.sin(0.45) / 2, 14);
});

describe('the Helstrom optimum', () => {
  const modelOf = (qubits, loss) => ({
    circuit: createCircuit({ qubits, operations: [] }),
    readout: parseReadout('parity', qubits),
    loss,
  });

  test.each([1, 12])('has its closed form for two pure states of %i qubits', (qubits) => {
    const pad = (list) => [...list, ...Array(2 ** qubits - 2).fill(0)];
    const pair = ensembleFromStates([pad([1, 0]), pad([0.6, [0, 0.8]])], { labels: [0, 1] });
    const model = modelOf(qubits, [
      [0, 3],
      [1, 0],
    ]);
    expect(optimalAccuracy({ model, ensemble: pair }).value).toBeCloseTo(0.9, 13);
    const weighted = 1 - Math.sqrt(1 - (3 / 4) * 0.36);
    expect(optimalLoss({ model, ensemble: pair }).value).toBeCloseTo(weighted, 13);
  });

  test('is 1 when the data holds one label only', () => {
    const single = ensembleFromStates(
      [
        [1, 0],
        [0.6, 0.8],
      ],
      { labels: [-1, -1] },
    );
    expect(optimalAccuracy({ model: modelOf(1), ensemble: single }).value).toBeCloseTo(1, 14);
  });

  test('is left out, with the reason, where it cannot be had', () => {
    expect(optimalLoss({ model: { circuit, readout }, ensemble }).reason).toMatch(/no closed form/);
    const wide = sampleEnsemble(paperDataset({ qubits: 14 }), { size: 10_000, random });
    expect(optimalLoss({ model: modelOf(14), ensemble: wide }).reason).toMatch(
      /too many dimensions/,
    );
  });
});

test('a compressed ensemble has the same accuracy and optimum', () => {
  const model = paperModel('3q');
  const whole = sampleEnsemble(paperDataset({ qubits: 3 }), { size: 500, random });
  const small = compressEnsemble(whole);
  const point = { model, parameters: Array.from({ length: 9 }, () => random.normal()) };
  expect(small.size).toBe(8);
  expect(expectedAccuracy({ ...point, ensemble: small })).toBeCloseTo(
    expectedAccuracy({ ...point, ensemble: whole }),
    12,
  );
  expect(optimalLoss({ model, ensemble: small }).value).toBeCloseTo(
    optimalLoss({ model, ensemble: whole }).value,
    12,
  );
});
