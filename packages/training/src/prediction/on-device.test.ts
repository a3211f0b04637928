import { createCircuit, parseReadout } from '@qnscd/circuits';
import { createEnsemble } from '@qnscd/datasets';
import { gates, parameter } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { answerTo } from '../../test/backend.js';
import { predictionJobs } from '../index';

const circuit = createCircuit({ operations: [gates.rz(0, parameter(0))] });
const model = { circuit, readout: parseReadout('parity', 1) };

/** A mixture of |0⟩ and |1⟩ with the weight 0.8, and the state |1⟩ with the weight 0.2. */
const ensemble = createEnsemble({
  qubits: 1,
  classes: [0, 1],
  size: 2,
  weights: (index) => (index === 0 ? [0.6, 0.2] : [0.2]),
  read(index, amplitudes, component) {
    amplitudes.fill(0)[index === 0 && component === 0 ? 0 : 2] = 1;
    return index;
  },
});
const options = { model, parameters: [0], ensemble, device: { name: 'mock' } };

test('a mixed state is measured through its components, and weights widen the interval', () => {
  const shots = 4000;
  const { jobs, cost, accept } = predictionJobs({ ...options, shots });
  expect(cost.shots).toBe(2 * shots);
  const { expectedAccuracy, accuracyInterval } = accept(jobs.map((job) => answerTo(job))).scores;
  const share = (expectedAccuracy - 0.2) / 0.8;
  expect(Math.abs(share - 0.75)).toBeLessThan(5 * Math.sqrt((0.75 * 0.25) / shots));
  const spread = Math.sqrt((expectedAccuracy * (1 - expectedAccuracy) * (0.64 + 0.04)) / shots);
  expect((accuracyInterval[1] - accuracyInterval[0]) / (2 * 1.96 * spread)).toBeCloseTo(1, 2);
});

test('more than a hundred million shots in all are refused', () => {
  expect(() => predictionJobs({ ...options, shots: 6e7 })).toThrow(/from 1 to 50000000/);
});
