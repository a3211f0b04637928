import { expect, test } from 'vitest';
import { channels, gates, withNoise } from './index';

const { h, cx, ccx, measure, noise } = gates;
const [flip, damp] = [channels.bitFlip(0.1), channels.amplitudeDamping(0.2)];
// prettier-ignore
const pair = channels.kraus([[[0, 1, 0, 0], [1, 0, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]]);

test('local noise follows only its own gates, on its own qubits', () => {
  const local = [
    { gateSize: 1, afterGates: [flip] },
    { gateSize: 2, qubits: [2], afterGates: [damp] },
    { gateSize: 2, qubits: [0, 1], afterGates: [pair] },
  ];
  // prettier-ignore
  expect(withNoise([h(2), cx(1, 0), cx(2, 0), ccx(0, 1, 2)], { local })).toEqual([
    h(2), noise([2], flip),
    cx(1, 0), noise([1, 0], pair),
    cx(2, 0), noise([2], damp),
    ccx(0, 1, 2), noise([2], damp), noise([0, 1], pair),
  ]);
});

test("a qubit's own readout error replaces the general one, even where it is 0", () => {
  const local = [
    { qubits: [1], readoutError: [0.2, 0.3] },
    { qubits: [2], readoutError: 0 },
  ];
  const noisy = withNoise([measure(0), measure(1), measure(2)], { readoutError: 0.1, local });
  expect(noisy.map(({ readoutError }) => readoutError.join())).toEqual([
    '0.1,0.1',
    '0.2,0.3',
    '0,0',
  ]);
});

test.each([
  [{ afterGates: [pair] }, /takes one-qubit channels/],
  [{ local: [{ qubit: 1 }] }, /local noise takes qubits, .* got "qubit"/],
  [{ local: [{ qubits: [-1] }] }, /qubit: expected an integer from 0/],
  [{ local: [{ gateSize: 3 }] }, /gateSize: expected an integer from 1 to 2/],
  [{ local: [{ qubits: [0], readoutError: 2 }] }, /expected a probability/],
])('model %# is refused', (model, message) => expect(() => withNoise([], model)).toThrow(message));
