import { namedHamiltonian, namedModel } from '@qnscd/circuits';
import { zeroState } from '@qnscd/datasets';
import { SimulatedDevice } from '@qnscd/devices';
import { lossGradient } from '@qnscd/metrics';
import { Random } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { echoProbe } from './echo-probe';
import { shiftProbe } from './shift-probe';

const hamiltonian = [...namedHamiltonian('xxz:3'), ...namedHamiltonian('ising:3,field=0.6')];

test.each([
  ['shifts', 'ring:x1', shiftProbe],
  ['shifts', 'qaoa:x2', shiftProbe],
  ['echoes', 'ring:x1', echoProbe],
  ['echoes', 'qaoa:x2', echoProbe],
])('%s on %s measure the gradient, within the error that they state', (_, name, probeOf) => {
  const model = { circuit: namedModel(name, { qubits: 3, hamiltonian }).circuit, hamiltonian };
  const [random, ensemble] = [new Random(4), zeroState(3)];
  const device = new SimulatedDevice({
    dataset: ensemble,
    dataRandom: random,
    measurementRandom: random,
  });
  const parameters = Float64Array.from({ length: model.circuit.parameters }, () => random.normal());
  const probe = probeOf(model);
  // Late in a run the pulses are short, and their bias is far below the error.
  const pass = {
    device,
    shots: 4_000_000,
    copies: 1e10,
    importance: parameters.map(() => 1),
    memory: new Float64Array(probe.memory),
  };
  const { gradient, variance } = probe.measure(parameters, pass);
  const exact = lossGradient({ model, ensemble, parameters });
  const errors = variance.map(Math.sqrt);
  exact.forEach((slope, k) => expect(Math.abs(gradient[k] - slope)).toBeLessThan(5 * errors[k]));
  expect(Math.max(...exact.map((slope, k) => Math.abs(slope) / errors[k]))).toBeGreaterThan(8);
  expect(device.copies).toBe(4_000_000);
});
