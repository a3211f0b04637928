import { createCircuit, parseReadout } from '@qnscd/circuits';
import { ensembleFromStates } from '@qnscd/datasets';
import { gates } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { assess } from '../index';

test('a vote of many shots is right wherever one shot is right more than half of the time', () => {
  const circuit = createCircuit({
    operations: [gates.rz(0, { parameter: 0, scale: 1, offset: 0 })],
  });
  const chancesOfZero = [0.6, 0.9, 0.45, 0.5, 0.2];
  const ensemble = ensembleFromStates(
    chancesOfZero.map((p) => [Math.sqrt(p), Math.sqrt(1 - p)]),
    { labels: [0, 0, 0, 0, 1], classes: [0, 1] },
  );
  const model = { circuit, readout: parseReadout('parity', 1) };
  const figures = assess({ model, ensemble, parameters: [1] });
  expect(figures.expectedAccuracy).toBeCloseTo((0.6 + 0.9 + 0.45 + 0.5 + 0.8) / 5, 12);
  expect(figures.majorityAccuracy).toBeCloseTo(3.5 / 5, 12);
  expect(figures.largestClassAccuracy).toBeCloseTo(0.8, 12);
});
