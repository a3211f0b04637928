/* States that run in tiles: all in single precision, and the large ones in double. */
import {
  distanceBetween,
  evolve,
  evolveLarge,
  randomGates,
  randomState,
  randomUnitary,
  shuffled,
} from '@qnscd/oracle';
import { describe, expect, test } from 'vitest';
import {
  channels,
  compile,
  gates,
  inverse,
  pauliSum,
  Random,
  runShots,
  StateVector,
  withNoise,
} from './index';

const range = (count) => [...Array(count).keys()];
const zeroState = (qubits) => new Float64Array(2 << qubits).fill(1, 0, 1);
const TOLERANCE = { double: 1e-13, single: 3e-6 };

/** Circuits that each steer the compiler into one of its paths. */
const FAMILIES = {
  'any gates': (d, r) => randomGates(40, d, r),
  layers: (d, r) =>
    range(2).flatMap(() => [
      ...range(d).map((q) => gates.u(q, r.normal(), r.normal(), r.normal())),
      ...range(d).map((q) => gates.cx(q, (q + 1) % d)),
    ]),
  'layers on some qubits, which wait for each other': (d, r) =>
    range(2).flatMap((layer) => [
      ...range(d).flatMap((q) => (q % 7 === 2 ? [] : [gates.ry(q, r.normal())])),
      ...range(layer * d).map((q) => gates.rz(q, r.normal())),
      ...range(2 * d).map(() => gates.cx(...shuffled(d, r).slice(0, 2))),
    ]),
  'the edges of a graph, spelled with CNOTs': (d, r) => [
    ...range(d).map((q) => gates.h(q)),
    ...range(d).flatMap(() => {
      const [a, b, c] = shuffled(d, r);
      const middle = [gates.rz(b, r.normal()), gates.p(b, r.normal()), gates.crz(a, b, 1)];
      return [gates.cx(a, b), middle[r.integer(3)], gates.cx(a, b), gates.cp(b, c, r.normal())];
    }),
    gates.rx(0, 1),
  ],
  'arithmetic on few basis states': (d, r) =>
    range(60).map((k) => {
      const [a, b, c] = shuffled(d, r);
      if (k % 20 === 10) return gates.h(a);
      return [gates.x(a), gates.ccx(a, b, c), gates.cswap(a, b, c), gates.cx(a, b)][r.integer(4)];
    }),
  'dense gates': (d, r) =>
    range(d).map(() => {
      const qubits = shuffled(d, r).slice(0, 2);
      return { kind: 'unitary', qubits, controls: [], matrix: randomUnitary(2, r) };
    }),
  'a gate on all qubits': (d) => [
    ...range(d).map((q) => gates.ry(q, 2.8)),
    gates.controlled(range(d - 1), gates.x(d - 1)),
    gates.controlled(range(d).slice(1), gates.ry(0, 1)),
  ],
};

test('the reference for large states agrees with dense matrices', () => {
  const random = new Random(1);
  const [start, operations] = [randomState(4, random), randomGates(60, 4, random)];
  expect(distanceBetween(evolveLarge(start, operations), evolve(start, operations))).toBeLessThan(
    1e-13,
  );
});

test.each([1, 2, 3, 4, 5])('single precision on %i qubits agrees with dense matrices', (qubits) => {
  const random = new Random(qubits);
  for (let round = 0; round < 6; round++) {
    const operations = randomGates(25, qubits, random, 2);
    const parameters = [random.normal(), random.normal()];
    const start = round % 2 ? randomState(qubits, random) : zeroState(qubits);
    const state = new StateVector(qubits, { precision: 'single' });
    if (round % 2) state.loadInterleaved(start);
    state.run(operations, { parameters });
    const error = distanceBetween(state.toInterleaved(), evolve(start, operations, parameters));
    expect(error).toBeLessThan(TOLERANCE.single);
  }
});

describe.each([
  [12, 'single', Object.keys(FAMILIES)],
  [17, 'double', ['layers', 'arithmetic on few basis states']],
])('%i qubits in %s precision', (qubits, precision, families) => {
  test.each(families)('%s, after a reset and then once more', (family) => {
    const random = new Random(qubits).split(family);
    const operations = FAMILIES[family](qubits, random);
    const state = new StateVector(qubits, { precision });
    state.loadInterleaved(new Float64Array(2 << qubits).fill(7)).reset();
    let expected = zeroState(qubits);
    for (let round = 0; round < 2; round++) {
      expected = evolveLarge(expected, operations);
      state.run(operations);
      expect(distanceBetween(state.toInterleaved(), expected)).toBeLessThan(TOLERANCE[precision]);
    }
  });
});

test.each(['double', 'single'])('a Pauli rotation too wide for a tile, in %s', (precision) => {
  const qubits = 18;
  const state = new StateVector(qubits, { precision });
  const turns = range(qubits).map((q) => gates.rz(q, 0));
  state.apply(turns, gates.rotation('X'.repeat(qubits - 1) + 'Y', 1));
  expect(state.amplitude(0).re).toBeCloseTo(Math.cos(0.5), 6);
  expect(state.amplitude(2 ** qubits - 1).re).toBeCloseTo(Math.sin(0.5), 6);
});

test.each(['double', 'single'])('half turns do not overflow in %s precision', (precision) => {
  const state = new StateVector(18, { precision });
  state.apply(range(18).flatMap((q) => [gates.ry(q, Math.PI), gates.s(q)]));
  expect(state.amplitude(2 ** 18 - 1).re).toBeCloseTo(-1, 5);
});

test('a seed gives one trajectory, in tiles as on a whole state', () => {
  const afterGates = [channels.depolarizing(0.2)];
  const operations = [
    ...withNoise(FAMILIES.layers(12, new Random(1)), { afterGates }),
    gates.measure(3),
    gates.noise([5], channels.amplitudeDamping(0.5)),
    gates.when({ 3: 1 }, withNoise([gates.h(0)], { afterGates })),
    gates.reset(7),
    gates.measurePauli('X0 Y4 Z11', 0),
  ];
  for (const seed of range(6)) {
    const [whole, tiled] = ['double', 'single'].map((precision) => {
      const state = new StateVector(12, { precision });
      const bits = state.run(operations, { random: new Random(seed) });
      return { bits, values: state.toInterleaved() };
    });
    expect(tiled.bits).toEqual(whole.bits);
    expect(distanceBetween(tiled.values, whole.values)).toBeLessThan(1e-5);
  }
});

test('in single precision a certain outcome is certain, though the norm has drifted', () => {
  const state = new StateVector(1, { precision: 'single' });
  const drifted = Float64Array.of(0.9, 0, 0, 0);
  const random = new Random(1);
  const outcomes = range(100).map(() => state.loadInterleaved(drifted).measure(0, { random }));
  expect(outcomes).toEqual(range(100).fill(0));
  expect(state.amplitude(0).re).toBeCloseTo(1, 6);
});

test('shots in single precision never find an impossible outcome in mid-circuit', () => {
  const forward = range(20).flatMap(() => FAMILIES.layers(5, new Random(1)));
  const circuit = [forward, gates.measure(0, 0), gates.measure(0, 1), gates.x(0)];
  const options = { shots: 1e8, random: new Random(1), precision: 'single' };
  expect(Object.keys(runShots(circuit, options)).sort()).toEqual(['00', '11']);
});

test('the error of single precision stays small over 200 layers', () => {
  const random = new Random(1);
  const forward = range(50).flatMap(() => FAMILIES.layers(12, random));
  const state = new StateVector(12, { precision: 'single' }).apply(forward).apply(inverse(forward));
  expect(distanceBetween(state.toInterleaved(), zeroState(12))).toBeLessThan(2e-5);
});

describe('threads', () => {
  test.each(['double', 'single'])('change no bit of a result in %s precision', (precision) => {
    const random = new Random(1);
    const programs = Object.values(FAMILIES).map((family) =>
      compile(family(17, random), { qubits: 17 }),
    );
    const observable = pauliSum(Object.fromEntries(range(16).map((q) => [`X${q} Y${q + 1}`, q])));
    const results = [1, 3].map((threads) => {
      const state = new StateVector(17, { precision, threads });
      expect(state.threads).toBe(threads);
      // Helpers join in once they have started, which takes a few runs.
      for (let round = 0; round < 2; round++) for (const program of programs) state.run(program);
      return { values: state.toInterleaved(), mean: state.expectation(observable) };
    });
    for (const { values, mean } of results.slice(1)) {
      expect(distanceBetween(values, results[0].values)).toBe(0);
      expect(mean).toBe(results[0].mean);
    }
  });

  test('states of several sizes take turns, and keep their amplitudes', () => {
    const make = (qubits) => new StateVector(qubits, { threads: 2 });
    const first = make(17).apply(gates.h(0), gates.cx(0, 16));
    const second = make(19).apply(gates.x(1));
    const copy = first.clone().apply(gates.z(0));
    expect(copy.threads).toBe(2);
    expect(first.fidelity(copy)).toBeCloseTo(0, 14);
    expect(first.expectation('X0 X16')).toBeCloseTo(1, 14);
    expect(second.expectation('Z1')).toBe(-1);
    expect(copy.reset().fidelity(make(17))).toBe(1);
  });

  test('a small state says that it has one', () => {
    expect(new StateVector(4, { threads: 8 }).threads).toBe(1);
  });
});

test.each([
  [4, { precision: 'half' }, /precision: expected "double" or "single", got "half"/],
  [4, { threads: 0 }, /threads: expected an integer/],
  [4, null, /expected options/],
  [28, {}, /needs 4 GiB of memory; the limit is 27 qubits \(2 GiB\), or 28 in single precision/],
  [29, { precision: 'single' }, /needs 4 GiB of memory; the limit is 28 qubits \(2 GiB\)$/],
])('%i qubits with %j are refused', (qubits, options, message) => {
  expect(() => new StateVector(qubits, options)).toThrow(message);
});
