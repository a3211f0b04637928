import { channels } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { parseNoise } from './index';

test('a list gives its channels in order, and the readout error', () => {
  expect(parseNoise('amplitude-damping:0.2, readout:0.01/0.05, depolarizing=1e-3')).toEqual({
    afterGates: [channels.amplitudeDamping(0.2), channels.depolarizing(0.001)],
    readoutError: [0.01, 0.05],
  });
});

test('places keep an item to some gates or qubits, and the channels keep their order', () => {
  expect(
    parseNoise('readout:0.1@q2, bit-flip:0.1, bit-flip:0.2@2q@q0+q3, phase-flip:0.3, readout:0.01'),
  ).toEqual({
    afterGates: [channels.bitFlip(0.1)],
    readoutError: 0.01,
    local: [
      { qubits: [2], readoutError: 0.1 },
      { gateSize: 2, qubits: [0, 3], afterGates: [channels.bitFlip(0.2)] },
      { afterGates: [channels.phaseFlip(0.3)] },
    ],
  });
});

test.each([
  ['bit-flip:0.1@2', /a size of gate \(1q or 2q\) or qubits/],
  ['bit-flip:0.1@1q@2q', /at most once/],
  ['readout:0.1@2q', /belongs to qubits/],
  ['readout:0.1@q1,readout:0.2@q0+q1', /twice for qubit 1/],
  ['depolarizing2:0.1@1q', /follows two-qubit gates/],
  ['depolarizing2:0.1@q1', /name at least two/],
  ['depolarizing2:2', /expected a probability/],
  ['0.01', /such as depolarizing:0.01, got "0.01"/],
  ['depolarizing', /a name and a probability/],
  ['depolarizing:0,01', /got "01"/],
  ['depolarizing:1%', /a name and a probability/],
  ['depolarising:0.1', /Did you mean "depolarizing"/],
  ['bit-flip:1.5', /bit-flip: expected a probability/],
  ['readout:0.1/-1', /readout error: expected a probability/],
  ['readout:0.1,readout:0.2', /twice/],
])('%s is refused', (text, message) => expect(() => parseNoise(text)).toThrow(message));
