import { largestDifference, randomState } from '@qnscd/oracle';
import { Random, StateVector } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { namedModel } from './index';

const { circuit } = namedModel('uccsd:6,electrons=2');

/** `exp(θ·(T − T†)/2)` with the fermions' signs counted on each basis state. T is read from the right. */
function excite(state, created, removed, theta) {
  const result = state.slice();
  for (let from = 0; from < 64; from++) {
    let [to, sign] = [from, 1];
    for (const mode of [...created, ...removed].reverse()) {
      if (Boolean(to & (32 >> mode)) !== removed.includes(mode)) sign = 0;
      for (let before = 0; before < mode; before++) if (to & (32 >> before)) sign = -sign;
      to ^= 32 >> mode;
    }
    if (sign === 0) continue;
    const [cos, sin] = [Math.cos(theta / 2), sign * Math.sin(theta / 2)];
    for (const part of [0, 1]) {
      const [a, b] = [state[2 * from + part], state[2 * to + part]];
      result[2 * from + part] = cos * a - sin * b;
      result[2 * to + part] = cos * b + sin * a;
    }
  }
  return result;
}

test('it starts from the Hartree–Fock state, with 4 singles and 4 doubles', () => {
  const state = new StateVector(6);
  state.run(circuit.operations, { parameters: Array(8).fill(0) });
  expect([circuit.parameters, state.probabilities()[0b110000]]).toEqual([8, 1]);
});

test.each([
  [1, [4], [0]],
  [2, [3], [1]],
  [4, [2, 3], [1, 0]],
  [5, [2, 5], [1, 0]],
])('parameter %i creates %j and removes %j', (parameter, created, removed) => {
  const start = Float64Array.from(randomState(6, new Random(1)));
  const state = new StateVector(6).loadInterleaved(start);
  state.run(circuit.operations.slice(2), { parameters: Array(8).fill(0).with(parameter, 0.8) });
  const expected = excite(start, created, removed, 0.8);
  expect(largestDifference(state.toInterleaved(), expected)).toBeLessThan(1e-14);
});

test.each([
  ['uccsd:2', /from 4 to 27/],
  ['uccsd:4,electrons=4', /electrons: expected an integer from 1 to 3/],
  ['brickwork:4,electrons=2', /give the circuit's size/],
])('%s is refused', (name, message) => expect(() => namedModel(name)).toThrow(message));
