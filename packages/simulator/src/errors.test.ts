import { expect, test } from 'vitest';
import {
  channels,
  compile,
  gates,
  InputError,
  inverse,
  parameter,
  Random,
  runShots,
  StateVector,
  withNoise,
} from './index';

const bell = () => new StateVector(2).apply(gates.h(0), gates.cx(0, 1));
const flip = channels.bitFlip(0.1);
const random = new Random(1);

test.each([
  [() => bell().counts(100), /expected \{ shots, random: new Random\(seed\) \}, got 100/],
  [() => runShots([gates.h(0)]), /expected \{ shots, random/],
  [() => bell().probabilities(0), /probabilities: expected a list of qubits, got 0/],
  [() => bell().sample({ shots: 1, random, qubits: 0 }), /expected a list of qubits, got 0/],
  [() => bell().densityMatrix(1), /expected a list of qubits, got 1/],
  [() => bell().fidelity(bell().densityMatrix()), /expected a StateVector/],
  [() => bell().postselect(2, 0), /postselect: expected a qubit from 0 to 1/],
  [() => gates.controlled(0, gates.x(1)), /expected a list of control qubits/],
  [() => gates.controlled([0], 'x'), /expected a gate such as/],
  [() => gates.noise([0], channels.bitFlip), /expected a channel .* got a function/],
  [() => bell().run([gates.when({ 0: 1 }, gates.x(0))]), /if: expected a list of operations/],
  [() => inverse(gates.h(0)), /expected a list of gates/],
  [() => withNoise([], { afterGates: flip }), /expected a list of channels/],
  [() => withNoise([], { aftergates: [flip] }), /takes afterGates, .* got "aftergates"/],
  [() => bell().run([gates.rx(0, parameter(0))], { parameters: [null] }), /parameter 0: .* null/],
])('a slip in plain JavaScript is named, case %#', (slip, message) => {
  expect(slip).toThrow(InputError);
  expect(slip).toThrow(message);
});

test('a program can be sent to a worker, but not through JSON', () => {
  const program = compile([gates.x(0)]);
  const state = new StateVector(1);
  expect(() => state.run(JSON.parse(JSON.stringify(program)))).toThrow(/compile its `operations`/);
  for (const copy of [program, structuredClone(program), structuredClone(program)]) state.run(copy);
  expect(String(state)).toBe('1|1⟩');
});
