import { binomialSigmas, branches, projector, randomGates } from '@qnscd/oracle';
import { expect, test } from 'vitest';
import { channels, gates, Random, runShots, StateVector, withNoise } from '../index';
import { isMixedCheaper } from './method';

const { cx, h, measure, measurePauli, noise, reset, ry, when, x, z } = gates;
const random = new Random(1);

/** |01⟩ turns into |10⟩ with probability 0.64. */
const entries = (value) => [0, 1, 2, 3].map((r) => [0, 1, 2, 3].map((c) => value(r, c)));
const LOSSY = channels.kraus([
  entries((r, c) => (r !== c ? 0 : r === 1 ? 0.6 : 1)),
  entries((r, c) => (r === 2 && c === 1 ? 0.8 : 0)),
]);

test.each(
  Object.entries({
    'final measurements': [h(0), cx(0, 2), ry(1, 1), measure(2, 0), measure(1, 2), measure(0, 1)],
    'a measurement drawn in each shot': [h(0), measure(0), h(0), measure(0, 1), measure(2)],
    'an overwritten bit': [h(0), measure(0, 2), ry(1, 1), measure(1, 2), reset(1)],
    teleportation: [
      ...[ry(0, 1), h(1), cx(1, 2), cx(0, 1), h(0), measure(0), measure(1)],
      ...[when({ 1: 1 }, [x(2)]), when({ 0: 1 }, [z(2)]), ry(2, -1), measure(2)],
    ],
    'nested conditions': [
      ...[h(0), h(1), measure(0), measure(1)],
      when({ 0: 1, 1: 0 }, [x(2)], [when({ 1: 1 }, [], [h(2)]), reset(0)]),
      ...[measure(2), measure(0)],
    ],
    'noise and readout error': withNoise(
      [...randomGates(6, 3, random), h(0), measure(0), cx(0, 1), measure(1), measure(2)],
      { afterGates: [channels.amplitudeDamping(0.1)], readoutError: [0.05, 0.2] },
    ),
    'Pauli measurements, and a measurement under a condition': [
      ...[ry(0, 1), h(1), measurePauli('X0 Y1', 0), ry(2, 2), cx(2, 0)],
      when({ 0: 1 }, [measurePauli('Y0 Z2', 1), reset(1, 2), h(2)], [measure(2, 1), ry(2, 1)]),
      measure(2),
    ],
    'a channel on two qubits that is no mixture of unitaries': [
      ...[ry(0, 2), ry(2, 1), noise([2, 0], LOSSY), h(0), cx(0, 1), noise([1, 2], LOSSY)],
      ...[measure(0), measure(1), measure(2)],
    ],
    'many rare errors': withNoise(
      [...randomGates(20, 3, random), measure(0), measure(1), measure(2)],
      { afterGates: [channels.depolarizing(0.01)], readoutError: [0.3, 0.1] },
    ),
  }),
)('counts follow the exact distribution: %s', (_, operations) => {
  const exact = branches(projector(new StateVector(3).toInterleaved()), operations, { bits: 3 });
  // Three qubits and many shots take a density matrix. Idle qubits make state vectors cheaper, and
  // a few shots at a time run one by one.
  for (const [qubits, calls, each] of [
    [3, 1, 20_000],
    [12, 1, 2000],
    [3, 60, 12],
  ]) {
    const runs = Array.from({ length: calls }, () =>
      runShots(operations, { shots: each, random, qubits }),
    );
    for (let index = 0; index < 8; index++) {
      const key = index.toString(2).padStart(3, '0');
      const matching = exact.filter((branch) => branch.bits.join('') === key);
      const probability = matching.reduce((sum, branch) => sum + branch.probability, 0);
      const count = runs.reduce((sum, counts) => sum + (counts[key] ?? 0), 0);
      expect(binomialSigmas(count, calls * each, probability)).toBeLessThan(5);
    }
  }
});

test('a density matrix is taken for many noisy shots of few qubits, and only then', () => {
  const noisy = withNoise(randomGates(40, 3, random), { afterGates: [channels.bitFlip(0.01)] });
  expect(isMixedCheaper(noisy, 6, 100_000)).toBe(true);
  expect(isMixedCheaper(noisy, 6, 20)).toBe(false);
  expect(isMixedCheaper(noisy, 14, 100_000)).toBe(false);
  expect(isMixedCheaper([h(0), measure(0), h(0)], 3, 100_000)).toBe(false);
});

test('without measurements, all qubits are read', () => {
  expect(runShots([x(1)], { shots: 5, random, qubits: 3 })).toEqual({ '010': 5 });
});

test('the same seed gives the same counts, and another seed other counts', () => {
  const run = (seed) => runShots([h(0), h(1)], { shots: 1000, random: new Random(seed) });
  expect(run(1)).toEqual(run(1));
  expect(run(1)).not.toEqual(run(2));
});
