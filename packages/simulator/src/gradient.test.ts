import { evolve, expectation, projector, randomGates, randomState, shuffled } from '@qnscd/oracle';
import { describe, expect, test } from 'vitest';
import { adjointGradient, compile, gates, parameter, pauliSum, Random, StateVector } from './index';

const range = (count) => [...Array(count).keys()];

function randomTerms(count, qubits, random) {
  return range(count).map(() => {
    const chosen = shuffled(qubits, random).slice(0, random.integer(5));
    const paulis = chosen.map(() => 'XYZ'[random.integer(3)]).join('');
    return { paulis, qubits: chosen, coefficient: random.normal() };
  });
}

const termByTerm = (state, terms) =>
  terms.reduce((sum, term) => sum + state.expectation([term]), 0);

/** The derivative along each axis, by central differences. */
const differences = (f, point) =>
  point.map((_, k) => {
    const at = (step) => f(point.map((value, j) => (j === k ? value + step : value)));
    return (at(1e-5) - at(-1e-5)) / 2e-5;
  });

function expectClose(actual, expected, tolerance) {
  expect(actual.length).toBe(expected.length);
  expected.forEach((value, k) => expect(Math.abs(actual[k] - value)).toBeLessThan(tolerance));
}

describe('a compiled observable', () => {
  test.each([1, 2, 3, 4])('agrees with dense matrices on %i qubits', (qubits) => {
    const random = new Random(qubits);
    const [values, terms] = [randomState(qubits, random), randomTerms(30, qubits, random)];
    const density = projector(values);
    const exact = terms.reduce((sum, it) => sum + it.coefficient * expectation(density, it), 0);
    const mean = (precision) =>
      new StateVector(qubits, { precision }).loadInterleaved(values).expectation(pauliSum(terms));
    expect(mean('double')).toBeCloseTo(exact, 13);
    expect(mean('single')).toBeCloseTo(exact, 5);
  });

  test('agrees with its terms on a state of many rows', () => {
    const random = new Random(1);
    const state = new StateVector(15).loadInterleaved(randomState(15, random));
    const terms = randomTerms(200, 15, random);
    expect(state.expectation(pauliSum(terms))).toBeCloseTo(termByTerm(state, terms), 13);
    const { value } = adjointGradient([], terms, { parameters: [], start: state });
    expect(value).toBeCloseTo(termByTerm(state, terms), 13);
  });

  test('serves states of several sizes, and keeps a term far smaller than the others', () => {
    const terms = pauliSum({ 'X0 X1': 1, 'Y0 Y1': 1, Z0: 1e-20, X1: 3 });
    for (const qubits of [2, 3]) expect(new StateVector(qubits).expectation(terms)).toBe(1e-20);
    expect(() => new StateVector(1).expectation(terms)).toThrow(/expected a qubit from 0 to 0/);
  });
});

describe('the adjoint gradient', () => {
  test.each([1, 2, 3, 4])('agrees with differences of dense matrices on %i qubits', (qubits) => {
    const random = new Random(qubits);
    for (let round = 0; round < 4; round++) {
      const [values, terms] = [randomState(qubits, random), randomTerms(3, qubits, random)];
      const circuit = randomGates(15, qubits, random, 3);
      const parameters = range(3).map(() => random.normal());
      const energy = (point) => {
        const density = projector(evolve(values, circuit, point));
        return terms.reduce((sum, it) => sum + it.coefficient * expectation(density, it), 0);
      };
      const start = new StateVector(qubits).loadInterleaved(values);
      const expected = [energy(parameters), ...differences(energy, parameters)];
      for (const precision of ['double', 'single']) {
        const result = adjointGradient(circuit, terms, { parameters, start, precision });
        const tolerance = precision === 'double' ? 1e-7 : 2e-5;
        expectClose([result.value, ...result.gradient], expected, tolerance);
      }
      expect(start.toInterleaved()).toEqual(values);
    }
  });

  test.each([9, 13, 16])('agrees with differences of runs on %i qubits', (qubits) => {
    const random = new Random(qubits);
    const angle = () => parameter(random.integer(4), { scale: random.normal(), offset: 1 });
    const program = compile([
      range(qubits).map((q) => [gates.ry(q, angle()), gates.rz(q, angle())]),
      range(qubits).map((q) => gates.cx(q, (q + 1) % qubits)),
      range(2 * qubits).map(() => gates.rzz(...shuffled(qubits, random).slice(0, 2), angle())),
      range(qubits).map((q) => gates.rx(q, angle())),
      gates.rotation('Y'.repeat(qubits), angle()),
      randomGates(20, qubits, random, 4),
    ]);
    const terms = pauliSum([...randomTerms(40, qubits, random)]);
    const parameters = range(4).map(() => 0.1 * random.normal());
    const state = new StateVector(qubits);
    const energy = (point) => {
      state.reset().run(program, { parameters: point });
      return state.expectation(terms);
    };
    const expected = differences(energy, parameters);
    const gradientWith = (options) =>
      adjointGradient(program, terms, { parameters, ...options }).gradient;
    expect(Math.hypot(...expected)).toBeGreaterThan(0.01);
    expectClose(gradientWith({}), expected, 1e-7);
    expectClose(gradientWith({ precision: 'single' }), expected, 3e-5);
    expect(gradientWith({ threads: 2 })).toEqual(gradientWith({}));
  });

  test('is 0 for a parameter that the circuit does not use', () => {
    const circuit = [gates.ry(0, parameter(1))];
    const { value, gradient } = adjointGradient(circuit, 'Z', { parameters: [5, 1, 5] });
    expectClose([value, ...gradient], [Math.cos(1), 0, -Math.sin(1), 0], 1e-15);
  });

  test.each([
    [[gates.measure(0)], 'Z', { parameters: [] }, /takes only gates, got "measure"/],
    [[gates.ry(0, parameter(1))], 'Z', { parameters: [1] }, /expected 2 values, got 1/],
    [[gates.h(0)], 'Z', {}, /parameters: expected a list/],
    [[gates.h(0)], 'Z', undefined, /expected options/],
    [[gates.h(0)], 'Z', { parameters: [], start: [1, 0] }, /start: expected a StateVector/],
    [[gates.h(26)], 'Z', { parameters: [] }, /at most 26 qubits, and the circuit has 27/],
  ])('refuses bad input, case %#', (circuit, observable, options, message) => {
    expect(() => adjointGradient(circuit, observable, options)).toThrow(message);
  });

  test('takes an observable on a qubit that no gate touches', () => {
    const result = adjointGradient([gates.ry(0, parameter(0))], 'X0 Z2', { parameters: [1] });
    expectClose([result.value, ...result.gradient], [Math.sin(1), Math.cos(1)], 1e-15);
  });
});
