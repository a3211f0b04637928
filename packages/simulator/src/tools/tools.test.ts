import { inspect } from 'node:util';
import { randomGates } from '@qnscd/oracle';
import * as math from 'mathjs';
import { describe, expect, test } from 'vitest';
import * as simulator from '../index';

const { blochVector, channels, DensityMatrix, entropy, gates, inverse, onQubits, qft } = simulator;
const { Random, randomState, randomUnitary, repeat, StateVector, tensor, unitaryOf } = simulator;
const { runShots, sortedCounts, variance, withNoise } = simulator;
const { controlled, cx, h, measure, ry, rz, when, x } = gates;
const random = new Random(3);

const dense = (rows) => rows.map((row) => row.map(({ re, im }) => math.complex(re, im)));
const gap = (a, b) => Math.max(...math.flatten(math.abs(math.subtract(a, b))));
const eye = (size) => math.identity([size, size]);
const [X, Z] = [math.evaluate('[0,1;1,0]').toArray(), math.diag([1, -1])];
const Y = math.multiply(math.i, X, Z);
const noisyState = (qubits) =>
  randomState(qubits, { random })
    .densityMatrix()
    .apply(withNoise(randomGates(6, qubits, random), { afterGates: [channels.bitFlip(0.1)] }));

describe('circuits', () => {
  test('the Fourier transform has the entries e^{2πi·jk/N}/√N', () => {
    const entry = (j, k) => math.complex({ r: 8 ** -0.5, phi: (2 * Math.PI * j * k) / 8 });
    const exact = [...Array(8)].map((_, j) => [...Array(8)].map((_, k) => entry(j, k)));
    expect(gap(dense(unitaryOf(qft(3))), exact)).toBeLessThan(1e-14);
    expect(qft([2, 0, 3])).toEqual(onQubits(qft(3), [2, 0, 3]));
  });

  test('a unitary comes back as it went in, rows as rows', () => {
    const matrix = randomUnitary(2, { random });
    const back = unitaryOf([gates.unitary([0, 1], matrix)]);
    expect(gap(dense(back), dense(matrix))).toBeLessThan(1e-14);
  });

  test('a nested list is controlled with its phase, repeated and inverted as its matrix is', () => {
    const list = [[randomGates(8, 2, random), [gates.gphase(0.7)]], gates.barrier(0), cx(0, 1)];
    const u = dense(unitaryOf(list));
    const block = math.add(math.kron(math.diag([1, 0]), eye(4)), math.kron(math.diag([0, 1]), u));
    expect(gap(dense(unitaryOf(controlled([0], onQubits(list, [1, 2])))), block)).toBeLessThan(
      1e-13,
    );
    expect(gap(dense(unitaryOf(repeat(list, 3))), math.pow(u, 3))).toBeLessThan(1e-13);
    expect(gap(dense(unitaryOf([list, inverse(list)])), eye(4))).toBeLessThan(1e-13);
  });

  test('moving reaches into conditions, and leaves the classical bits', () => {
    const circuit = onQubits([x(0), measure(0), when({ 0: 1 }, [[cx(0, 1)]])], [2, 0]);
    const counts = runShots([circuit, measure(0, 1), measure(1, 2)], { shots: 3, random });
    expect(counts).toEqual({ 110: 3 });
  });

  test.each([
    [() => unitaryOf([h(0), measure(0)]), /only gates have a unitary.*"measure"/],
    [() => unitaryOf([h(11)]), /from 1 to 11, got 12/],
    [() => controlled([0], [measure(1)]), /expected a gate.*"measure"/],
    [() => onQubits([cx(0, 1)], [4]), /use 2 qubits, got 1/],
    [() => repeat([h(0)], 1e12), /times/],
  ])('a misuse is named, case %#', (misuse, message) => expect(misuse).toThrow(message));
});

describe('figures of a state', () => {
  test('the Bloch vector points along its polar angles', () => {
    const state = new StateVector(2).apply(ry(1, 0.7), rz(1, 2));
    const exact = [Math.sin(0.7) * Math.cos(2), Math.sin(0.7) * Math.sin(2), Math.cos(0.7)];
    expect(gap(blochVector(state, 1), exact)).toBeLessThan(1e-14);
    expect(gap(blochVector(state.densityMatrix(), 1), exact)).toBeLessThan(1e-14);
  });

  test('entropy adds over entangled pairs, however each side is scrambled', () => {
    const angles = [0.4, 1.3, Math.PI / 2, 0];
    const state = new StateVector(9).apply(angles.map((t, k) => [ry(k, t), cx(k, k + 4)]).flat());
    state.apply(gates.unitary([0, 1, 2, 3], randomUnitary(4, { random })));
    const binary = (p) => (p < 1 ? -p * Math.log2(p) - (1 - p) * Math.log2(1 - p) : 0);
    const exact = math.sum(angles.map((t) => binary(Math.cos(t / 2) ** 2)));
    expect(entropy(state, [0, 1, 2, 3])).toBeCloseTo(exact, 11);
    expect(entropy(state, [4, 5, 6, 7, 8])).toBeCloseTo(exact, 11);
    expect(entropy(state.densityMatrix([3, 0, 1, 2]))).toBeCloseTo(exact, 11);
    expect([entropy(state), entropy(state, [8]), entropy(new DensityMatrix(2))]).toEqual([0, 0, 0]);
  });

  test('the variance is that of the dense matrix, for pure and mixed states', () => {
    const observable = { XY: 0.5, 'Z0 Z1': -1, Y0: 0.3, II: 40 };
    const H = math.add(
      math.multiply(0.5, math.kron(X, Y)),
      math.multiply(-1, math.kron(Z, Z)),
      math.multiply(0.3, math.kron(Y, eye(2))),
    );
    for (const state of [randomState(2, { random }), noisyState(2)]) {
      const rho = dense(state.densityMatrix([0, 1]).matrix());
      const mean = (matrix) => math.re(math.trace(math.multiply(rho, matrix)));
      expect(variance(state, observable)).toBeCloseTo(mean(math.pow(H, 2)) - mean(H) ** 2, 12);
    }
  });
});

describe('new states', () => {
  test('a tensor product is the Kronecker product, the first state most significant', () => {
    const [a, b, c] = [randomState(1, { random }), randomState(2, { random }), noisyState(2)];
    const vector = (state) => dense([state.amplitudes()]);
    expect(gap(vector(tensor(a, b)), math.kron(vector(a), vector(b)))).toBeLessThan(1e-15);
    const exact = math.kron(dense(c.matrix()), dense(a.densityMatrix().matrix()));
    expect(gap(dense(tensor(c, a).matrix()), exact)).toBeLessThan(1e-15);
  });

  test('random unitaries and states have the moments of the Haar measure', () => {
    const draws = 3000;
    const mean = (draw) => math.mean(Array.from({ length: draws }, draw));
    // |Tr U|² has mean 1 and variance 1, and ⟨Z⟩² of a qubit has mean 1/3 and variance 4/45.
    const trace = mean(() => math.abs(math.trace(dense(randomUnitary(2, { random })))) ** 2);
    expect(Math.abs(trace - 1)).toBeLessThan(5 / Math.sqrt(draws));
    const height = mean(() => randomState(1, { random }).expectation('Y') ** 2);
    expect(Math.abs(height - 1 / 3)).toBeLessThan(5 * Math.sqrt(4 / 45 / draws));
  });
});

describe('showing and saving', () => {
  test('states survive JSON to the last bit, and wrong data is refused', () => {
    const stored = (state) => JSON.parse(JSON.stringify(state));
    const [pure, mixed] = [randomState(3, { random }), noisyState(2)];
    expect(StateVector.fromJSON(stored(pure)).toInterleaved()).toEqual(pure.toInterleaved());
    expect(DensityMatrix.fromJSON(stored(mixed)).toJSON()).toEqual(stored(mixed));
    expect(() => StateVector.fromJSON(stored(mixed))).toThrow(/got "density matrix"/);
    expect(() => StateVector.fromJSON({ ...stored(pure), formatVersion: 2 })).toThrow(/version 1/);
    expect(() => StateVector.fromJSON({ ...stored(pure), values: [1, 0, 1, 0] })).toThrow(/norm/);
  });

  test('a density matrix prints as a table', () => {
    expect(inspect(new DensityMatrix(1).apply(h(0), gates.s(0)))).toBe(
      'DensityMatrix\n⟨0|    0.5  -0.5i\n⟨1|   0.5i    0.5',
    );
  });

  test('counts can be listed in order', () => {
    const counts = new StateVector(2).apply(h(0), h(1)).counts({ shots: 200, random });
    expect(sortedCounts(counts).map(([bits]) => bits)).toEqual(['00', '01', '10', '11']);
  });

  test('a generator without a seed picks one, and tells it', () => {
    const [first, ...others] = [new Random(), new Random(), new Random()];
    expect(new Random(first.seed).uniform()).toBe(first.uniform());
    expect(others.every(({ seed }) => seed === first.seed)).toBe(false);
  });
});
