import { namedHamiltonian, namedModel } from '@qnscd/circuits';
import { paperDataset, sampleEnsemble, zeroState } from '@qnscd/datasets';
import { shareShots } from '@qnscd/devices/internal';
import { expectedLoss, lossGradient } from '@qnscd/metrics';
import { Random } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { Estimators, SimulatedDevice } from './index';

const h2 = { circuit: namedModel('uccsd:4').circuit, hamiltonian: namedHamiltonian('h2') };
const states = sampleEnsemble(paperDataset({ qubits: 3 }), { size: 20, random: new Random(0) });

test.each([
  ['an energy', 'fixed', h2, zeroState(4)],
  ['an energy', 'random', h2, zeroState(4)],
  ['an energy', 'terms', h2, zeroState(4)],
  ['a classifier', 'fixed', namedModel('3q'), states],
])(
  'many shots of %s, shared as %s, have the exact mean and the stated variance',
  (_, sharing, model, ensemble) => {
    const random = new Random(5);
    const device = new SimulatedDevice({
      dataset: ensemble,
      dataRandom: random,
      measurementRandom: random,
    });
    const estimators = new Estimators({ model, device, random });
    const parameters = Float64Array.from({ length: model.circuit.parameters }, () =>
      random.normal(),
    );
    const [trials, shots] = [500, 20];
    const point = { model, ensemble, parameters };
    for (const [exact, estimate] of [
      [expectedLoss(point), () => estimators.meanLoss(parameters, { shots, sharing })],
      [lossGradient(point)[2], () => estimators.shiftDerivative(parameters, 2, { shots, sharing })],
    ]) {
      const estimates = Array.from({ length: trials }, estimate);
      const meanOf = (value) => estimates.reduce((sum, own) => sum + value(own), 0) / trials;
      const scatter = meanOf(({ mean }) => (mean - exact) ** 2);
      expect(Math.abs(meanOf(({ mean }) => mean) - exact)).toBeLessThan(
        5 * Math.sqrt(scatter / trials),
      );
      const ratio = meanOf(({ variance }) => variance) / shots / scatter;
      expect(Math.abs(ratio - 1)).toBeLessThan(5 * Math.sqrt(2 / trials));
    }
    expect(device.copies).toBe(3 * trials * shots);
  },
);

test('shots are shared in whole numbers that add up', () => {
  expect(shareShots(103, [3, 0, 1], 1)).toEqual([76, 1, 26]);
  expect(shareShots(4, [0, 0])).toEqual([2, 2]);
  expect(() => shareShots(2, [1, 1, 1], 1)).toThrow(/shots/);
});
