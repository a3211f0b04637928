import { Random } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { createEnsemble, forEachState, paperDataset, sampleEnsemble, selectStates } from './index';

test('three equally likely families have the sign patterns that the paper gives for 3 qubits', () => {
  const counts = {};
  const ensemble = sampleEnsemble(paperDataset({ qubits: 3 }), {
    size: 9000,
    random: new Random(1),
  });
  forEachState(ensemble, (amplitudes, label) => {
    const signs = [...amplitudes]
      .map((x, k) => (k % 2 && !x ? '' : '-0+'[Math.sign(x) + 1]))
      .join('');
    const key = `${signs} ${ensemble.classes[label]} ${Math.hypot(...amplitudes).toFixed(12)}`;
    counts[key] = (counts[key] ?? 0) + 1;
  });
  const families = ['+0+0+0+0 1', '0++00++0 -1', '0-+00-+0 -1'];
  expect(Object.keys(counts).sort()).toEqual(families.map((family) => `${family} 1.000000000000`));
  for (const count of Object.values(counts))
    expect(Math.abs(count - 3000)).toBeLessThan(5 * Math.sqrt(2000));
});

test('it needs two qubits', () => {
  expect(() => paperDataset({ qubits: 1 })).toThrow(/from 2 to 27, got 1/);
});

test('a sample too large to store reads the same each time', () => {
  const ensemble = sampleEnsemble(paperDataset({ qubits: 12 }), {
    size: 10_000,
    random: new Random(1),
  });
  const [a, b, c] = [7, 8, 7].map((index) => {
    const amplitudes = new Float64Array(2 << 12);
    ensemble.read(index, amplitudes);
    return amplitudes[4];
  });
  expect(a).toBe(c);
  expect(a).not.toBe(b);
});

test('draws follow the weights of states and of their components, in a selection too', () => {
  const weights = [[0.1], [0.5], [0.3, 0, 0.1]];
  const whole = createEnsemble({
    qubits: 1,
    classes: [],
    size: 3,
    read: (index, _, component) => 10 * index + component,
    weights: (index) => weights[index],
  });
  const random = new Random(2);
  const ensemble = selectStates(whole, [2, 0]);
  const draws = Array.from({ length: 10_000 }, () => ensemble.draw(new Float64Array(4), random));
  for (const [key, p] of [
    [0, 0.2],
    [10, 0],
    [20, 0.6],
    [21, 0],
    [22, 0.2],
  ]) {
    const count = draws.filter((draw) => draw === key).length;
    expect(Math.abs(count - 10_000 * p)).toBeLessThanOrEqual(5 * Math.sqrt(10_000 * p * (1 - p)));
  }
});
