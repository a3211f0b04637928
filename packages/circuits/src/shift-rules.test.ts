import { gates, parameter, Random, StateVector } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { createCircuit, frequenciesOf, namedHamiltonian, namedModel } from './index';
import { shiftForm } from './shift-rules';

const hamiltonian = [...namedHamiltonian('h2'), ...namedHamiltonian('ising:4,field=0.7')];
const named = (name) => namedModel(name, { qubits: 4, hamiltonian }).circuit;
const controlled = createCircuit({
  qubits: 4,
  operations: [
    gates.h(0),
    gates.cry(0, 1, parameter(0, { scale: -3, offset: 0.2 })),
    gates.rx(1, parameter(1)),
    gates.rx(2, parameter(1, { scale: Math.SQRT2 })),
  ],
});

function energy({ operations }, parameters) {
  const state = new StateVector(4);
  state.run(operations, { parameters });
  return state.expectation(hamiltonian);
}

test.each([
  ['uccsd:x2', named('uccsd:x2')],
  ['qaoa:x2', named('qaoa:x2')],
  ['a controlled rotation and unlike scales', controlled],
])('the rules of %s match finite differences', (_, original) => {
  const random = new Random(1);
  const point = Array.from({ length: original.parameters }, () => random.normal());
  const { circuit, owners, rules } = shiftForm(original);
  const values = owners.map((owner) => point[owner]);
  const moved = (slot, by) => energy(circuit, values.with(slot, values[slot] + by));
  const [here, step] = [energy(original, point), 1e-4];
  for (const { slot, terms } of rules.flat()) {
    const sum = (part) => terms.reduce((total, term) => total + part(term), 0);
    const [above, below] = [moved(slot, step), moved(slot, -step)];
    expect(
      sum(({ shift, weight }) => weight * (moved(slot, shift) - moved(slot, -shift))),
    ).toBeCloseTo((above - below) / (2 * step), 4);
    expect(
      sum(({ shift, bend }) => bend * (moved(slot, shift) + moved(slot, -shift) - 2 * here)),
    ).toBeCloseTo((above + below - 2 * here) / step ** 2, 3);
  }
});

test('an excitation is one gate with four shifts', () => {
  const { rules } = shiftForm(named('uccsd'));
  expect(rules.map((own) => own.map(({ terms }) => 2 * terms.length))).toEqual([[4], [4], [4]]);
  expect(frequenciesOf(named('uccsd'), 2)).toEqual({ base: 0.5, count: 2 });
  expect(frequenciesOf(controlled, 1)).toBeNull();
});
