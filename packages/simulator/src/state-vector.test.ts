import { inspect } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import {
  binomialSigmas,
  expectation,
  largestDifference,
  math,
  projector,
  randomState,
  shuffled,
} from '@qnscd/oracle';
import { describe, expect, test } from 'vitest';
import { compile, gates, Random, StateVector } from './index';

const bell = () => new StateVector(2).apply(gates.h(0), gates.cx(0, 1));

describe('conventions', () => {
  test('a Bell state has no rounding dust', () => {
    expect([...bell().toInterleaved()].map(Math.abs)).toEqual([
      Math.SQRT1_2,
      0,
      0,
      0,
      0,
      0,
      Math.SQRT1_2,
      0,
    ]);
    expect(String(bell().apply(gates.z(0)))).toBe('0.7071|00⟩ - 0.7071|11⟩');
    expect(inspect(bell())).toBe('StateVector 0.7071|00⟩ + 0.7071|11⟩');
  });

  test('qubit 0 is the most significant bit, and little-endian amplitudes convert', () => {
    const state = new StateVector(3).apply(gates.x(0));
    expect(state.amplitude('100')).toEqual({ re: 1, im: 0 });
    expect(state.probabilities()[4]).toBe(1);
    const fromQiskit = StateVector.from([0, 1, 0, 0, 0, 0, 0, 0], { qubitOrder: 'little' });
    expect(fromQiskit.fidelity(state)).toBe(1);
  });

  test('a rotation is exp(−iθP/2)', () => {
    const [cos, sin] = [Math.cos(0.35), Math.sin(0.35)];
    const after = (gate) => new StateVector(1).apply(gate(0, 0.7)).toInterleaved();
    expect(largestDifference(after(gates.rx), [cos, 0, 0, -sin])).toBeLessThan(1e-15);
    expect(largestDifference(after(gates.ry), [cos, 0, sin, 0])).toBeLessThan(1e-15);
    expect(largestDifference(after(gates.rz), [cos, -sin, 0, 0])).toBeLessThan(1e-15);
  });

  test.each([
    ['cx', [], 0],
    ['cy', [], 0],
    ['cz', [], 1],
    ['ch', [], Math.SQRT1_2],
    ['cp', [0.8], 1],
    ['crx', [0.8], Math.cos(0.4)],
    ['cry', [0.8], Math.cos(0.4)],
    ['crz', [0.8], Math.cos(0.4)],
  ])('%s kicks ⟨0|U|0⟩ back onto a control in superposition', (name, angles, expected) => {
    const state = new StateVector(2).apply(gates.h(0), gates[name](0, 1, ...angles));
    expect(state.expectation('XI')).toBeCloseTo(expected, 14);
  });
});

describe('from', () => {
  test('takes numbers, pairs, mathjs numbers and mathjs vectors', () => {
    const expected = [
      { re: 0.6, im: 0 },
      { re: 0, im: 0.8 },
    ];
    const list = [0.6, math.complex(0, 0.8)];
    for (const given of [[0.6, [0, 0.8]], list, math.matrix(list)]) {
      expect(StateVector.from(given).amplitudes()).toEqual(expected);
    }
  });

  test('renormalizes rounded amplitudes, and others only when asked', () => {
    expect(StateVector.from([0.707, 0.707]).probabilities()[0]).toBeCloseTo(0.5, 15);
    expect(() => StateVector.from([3, 4])).toThrow(/expected norm 1, got 5.000.*normalize/);
    expect(StateVector.from([3, 4], { normalize: true }).amplitude(1).re).toBe(0.8);
  });

  test.each([
    [[0, 0], /expected norm 1, got 0/],
    [[1, 0, 0], /size of 2, 4, 8/],
    [[1, NaN], /entry 1: .* got NaN/],
    [[1, '0'], /entry 1: .* got "0"/],
  ])('refuses %j', (amplitudes, message) => {
    expect(() => StateVector.from(amplitudes, { normalize: true })).toThrow(message);
  });
});

test.each([
  [28, /needs 4 GiB of memory; the limit is 27 qubits/],
  [32, /needs 64 GiB/],
  [500, /needs 2\^504 bytes/],
  [0, /positive integer/],
  [2.5, /positive integer/],
])('%d qubits are refused', (qubits, message) => {
  expect(() => new StateVector(qubits)).toThrow(message);
});

test('expectation values agree with dense matrices', () => {
  const random = new Random(1);
  const amplitudes = randomState(4, random);
  const state = new StateVector(4).loadInterleaved(amplitudes);
  const density = projector(amplitudes);
  for (let round = 0; round < 80; round++) {
    const qubits = shuffled(4, random).slice(random.integer(5));
    const string = { qubits, paulis: qubits.map(() => 'XYZ'[random.integer(3)]).join('') };
    expect(state.expectation(string)).toBeCloseTo(expectation(density, string), 13);
    expect(state.densityMatrix().expectation(string)).toBeCloseTo(expectation(density, string), 13);
  }
  expect(bell().expectation({ ZZ: 2, 'Y0 Y1': 0.5, I: -1 })).toBeCloseTo(0.5, 14);
  expect(() => bell().expectation('Z2')).toThrow(/qubit from 0 to 1, got 2/);
  expect(() => bell().expectation('Q')).toThrow(/expected a Pauli string/);
});

test('marginals, overlaps and reduced states follow the order of their qubits', () => {
  const state = new StateVector(3).apply(gates.x(2), gates.rx(0, 1));
  const [zero, one] = [Math.cos(0.5) ** 2, Math.sin(0.5) ** 2];
  expect(largestDifference(state.probabilities([2, 0]), [0, 0, zero, one])).toBeLessThan(1e-15);
  expect(state.densityMatrix([2, 0]).matrix()[2][3].im).toBeCloseTo(Math.sin(1) / 2, 15);
  const ket = new StateVector(3).apply(gates.x(0), gates.x(2));
  expect(state.overlap(ket).im).toBeCloseTo(Math.sin(0.5), 15);
  expect(bell().densityMatrix([1]).purity()).toBeCloseTo(0.5, 15);
});

describe('measurement', () => {
  test('collapses, and repeats its outcome without NaN', () => {
    const random = new Random(2);
    let ones = 0;
    for (let trial = 0; trial < 400; trial++) {
      const state = new StateVector(2).apply(gates.ry(0, 1), gates.cx(0, 1));
      const outcome = state.measure(0, { random });
      expect([state.measure(0, { random }), state.measure(1, { random })]).toEqual([
        outcome,
        outcome,
      ]);
      expect(state.probabilities()[3 * outcome]).toBeCloseTo(1, 14);
      ones += outcome;
    }
    expect(binomialSigmas(ones, 400, Math.sin(0.5) ** 2)).toBeLessThan(5);
  });

  test('postselection returns the probability, and refuses an impossible outcome', () => {
    const state = bell();
    expect(state.postselect(0, 1)).toBeCloseTo(0.5, 15);
    expect(String(state)).toBe('1|11⟩');
    expect(() => state.postselect(1, 0)).toThrow(/probability 0/);
  });

  test('shots follow the distribution, in random order, and never hit probability 0', () => {
    const probabilities = [0, 0.5, 0, 0.2, 0.299, 0.001, 0, 0];
    const state = StateVector.from(probabilities.map(Math.sqrt));
    const random = new Random(3);
    const firstHalf = state.sample({ shots: 100_000, random }).subarray(0, 50_000);
    const singles = Array.from({ length: 50_000 }, () => state.sample({ shots: 1, random })[0]);
    for (const outcomes of [firstHalf, singles]) {
      probabilities.forEach((probability, index) => {
        const count = outcomes.filter((outcome) => outcome === index).length;
        expect(binomialSigmas(count, 50_000, probability)).toBeLessThan(5);
      });
    }
    const certain = new StateVector(3).apply(gates.x(2));
    expect(certain.counts({ shots: 9, random, qubits: [2, 0] })).toEqual({ 10: 9 });
  });
});

describe('memory', () => {
  test('states that take turns in the kernels keep their own amplitudes', () => {
    const states = [1, 3, 16, 17, 2].map((qubits) => new StateVector(qubits));
    for (let round = 0; round < 3; round++) {
      states.forEach((state, k) => state.apply(gates.ry(0, 0.1 * k)));
    }
    states.forEach((state, k) => expect(state.expectation('Z')).toBeCloseTo(Math.cos(0.3 * k), 14));
  });

  test('growing the memory and dropping loaded programs corrupts nothing', () => {
    const kept = bell();
    const copy = kept.toInterleaved();
    const early = compile([gates.ry(0, 0.25)], { qubits: 7 });
    const state = new StateVector(7);
    state.run(early);
    const identity = [...Array(128).keys()].map((row, _, all) => all.map((c) => Number(row === c)));
    const wide = gates.unitary([0, 1, 2, 3, 4, 5, 6], identity);
    // Many programs of half a megabyte push each other out; one of ten does not fit at all.
    for (let round = 0; round < 20; round++) state.apply(wide);
    state.apply(Array(20).fill(wide));
    state.run(early);
    expect(state.expectation('Z')).toBeCloseTo(Math.cos(0.5), 14);
    expect(kept.toInterleaved()).toEqual(copy);
  });

  test('a state that is dropped without any disposal is collected, amplitudes and all', async () => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc');
    const settled = async () => {
      await new Promise((resolve) => setTimeout(resolve));
      collect();
      collect();
      return process.memoryUsage().external;
    };
    bell();
    const before = await settled();
    for (let k = 0; k < 30; k++) new StateVector(16 + (k % 2)).apply(gates.x(0));
    // Kept, they would take 30 MiB and more. The one that ran last may stay.
    expect((await settled()) - before).toBeLessThan(4 * 2 ** 20);
  });
});
