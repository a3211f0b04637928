import { createCircuit, parseNoise } from '@qnscd/circuits';
import { zeroState } from '@qnscd/datasets';
import { meanSigmas } from '@qnscd/oracle';
import { bindParameters, gates, Random, runShots, withNoise } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { SimulatedDevice } from './simulated-device';

const angle = (parameter) => ({ parameter, scale: 1, offset: 0 });
const on = (a, b) => [gates.ry(a, angle(0)), gates.cx(a, b), gates.rx(b, angle(1))];
const circuit = createCircuit({ operations: on(0, 1) });

function sigmasFrom(expected, noise, parameters) {
  const random = new Random(1);
  const streams = { dataRandom: random, measurementRandom: random };
  const device = new SimulatedDevice({ dataset: zeroState(2), noise, ...streams });
  const draw = () => [device.swapTest([device.take(), device.take()], circuit, parameters)];
  return meanSigmas(10_000, [expected], draw)[0];
}

test('with readout error e, each pair of qubits in |0⟩ has the mean 1 − e', () => {
  const zeros = [0, 0];
  expect(sigmasFrom(0.8 ** 2, { readoutError: 0.2 }, [zeros, zeros])).toBeLessThan(5);
  const local = [{ qubits: [1], readoutError: 0.2 }];
  expect(sigmasFrom(0.8, { local }, [zeros, zeros])).toBeLessThan(5);
});

test.each(['readout:0.2', 'depolarizing:0.05', 'amplitude-damping:0.2,readout:0.05'])(
  'under %s, the mean is that of the whole circuit on both registers',
  (text) => {
    const noise = parseNoise(text);
    const parameters = [
      [0.9, 2.1],
      [1.3, 1.6],
    ];
    const whole = [
      ...bindParameters(on(0, 1), parameters[0]),
      ...bindParameters(on(2, 3), parameters[1]),
      ...[0, 1].flatMap((k) => [gates.cx(k, k + 2), gates.h(k)]),
      ...[0, 1, 2, 3].map((k) => gates.measure(k, k)),
    ];
    const shots = 100_000;
    const counts = runShots(withNoise(whole, noise), { qubits: 4, shots, random: new Random(2) });
    const sum = Object.entries(counts).reduce(
      (total, [[a, b, c, d], count]) => total + count * (-1) ** (a * c + b * d),
      0,
    );
    expect(sigmasFrom(sum / shots, noise, parameters)).toBeLessThan(5);
  },
);
