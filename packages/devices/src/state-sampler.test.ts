import { createCircuit } from '@qnscd/circuits';
import { zeroState } from '@qnscd/datasets';
import { channels, gates, parameter, Random } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { SimulatedDevice } from './index';

const body = createCircuit({ operations: [gates.ry(0, parameter(0)), gates.x(2)] });
const readout = createCircuit({ operations: [gates.measure(2, 0), gates.measure(0, 1)] });

function deviceWith(options = {}) {
  const [dataRandom, measurementRandom] = [new Random(1), new Random(2)];
  return new SimulatedDevice({ dataset: zeroState(3), dataRandom, measurementRandom, ...options });
}

function expectShare(counts, key, probability, shots) {
  const deviation = Math.sqrt((probability * (1 - probability)) / shots);
  expect(Math.abs(counts[key] / shots - probability)).toBeLessThan(5 * deviation);
}

test('each shot is a copy, and a change of the parameters is seen', () => {
  let spent = 0;
  const device = deviceWith({ beforeCopy: (count) => (spent += count) });
  const parameters = [1];
  expectShare(device.sample([body, readout], parameters, 50_000), '11', Math.sin(0.5) ** 2, 50_000);
  parameters[0] = 2;
  expectShare(device.sample([body, readout], parameters, 50_000), '11', Math.sin(1) ** 2, 50_000);
  expect([spent, device.copies, device.gates]).toEqual([100_000, 100_000, 200_000]);
});

test.each([
  ['readout error', { readoutError: [0.1, 0.2] }, 0.8 * 0.9],
  ['gate noise', { afterGates: [channels.bitFlip(0.3)] }, 0.7 * 0.7],
])('%s is drawn anew in each shot', (_, noise, probability) => {
  expectShare(deviceWith({ noise }).sample([body, readout], [0], 4000), '10', probability, 4000);
});

test('a measurement between two circuits collapses each shot', () => {
  const turn = createCircuit({ operations: [gates.h(0), gates.measure(0)] });
  expectShare(deviceWith().sample([turn, turn], undefined, 2000), '0', 0.5, 2000);
});

test('a list of gates is refused with the remedy', () => {
  const device = deviceWith();
  const list = [gates.h(0), gates.measure(0)];
  expect(() => device.run(device.take(), list)).toThrow(
    /but got gates; make one with createCircuit/,
  );
  expect(() => device.sample(list, [], 1)).toThrow(/but got gates/);
});
