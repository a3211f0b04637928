import { randomState } from '@qnscd/oracle';
import { isGate, Random, StateVector } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { namedHamiltonian, namedModel } from './index';
import { singleTerms, termGroups } from './term-groups';

function randomTerms(count, qubits, random) {
  return Array.from({ length: count }, () => {
    const letters = Array.from({ length: qubits }, () => 'IXYZ'[random.integer(4)]).with(
      random.integer(qubits),
      'XYZ'[random.integer(3)],
    );
    return {
      paulis: letters.join('').replaceAll('I', ''),
      qubits: letters.flatMap((letter, qubit) => (letter === 'I' ? [] : qubit)),
      coefficient: random.normal(),
    };
  });
}

const twoQubitGates = (groups) =>
  groups.flatMap(({ circuit }) => circuit.operations).filter((gate) => gate.controls?.length)
    .length;

test.each([
  ['uccsd:5', true],
  ['real-amplitudes:5x1', false],
])('the groups for %s add up to the energy', (name, isAffordable) => {
  const random = new Random(3);
  for (let trial = 0; trial < 5; trial++) {
    const model = { circuit: namedModel(name).circuit, hamiltonian: randomTerms(60, 5, random) };
    const start = Float64Array.from(randomState(5, random));
    const exact = new StateVector(5).loadInterleaved(start).expectation(model.hamiltonian);
    for (const groups of [termGroups(model), singleTerms(model)]) {
      const energy = groups.reduce((sum, { circuit, tally }) => {
        const state = new StateVector(5).loadInterleaved(start);
        state.run(circuit.operations.filter(isGate));
        const shares = [...state.probabilities()].map((p, k) => [
          k.toString(2).padStart(5, '0'),
          p,
        ]);
        return sum + tally(Object.fromEntries(shares)).sum;
      }, 0);
      expect(energy).toBeCloseTo(exact, 10);
    }
    const qubitwise = termGroups({ ...model, circuit: { ...model.circuit, operations: [] } });
    if (isAffordable) expect(termGroups(model).length).toBeLessThan(qubitwise.length);
    else expect(twoQubitGates(termGroups(model))).toBeLessThanOrEqual(termGroups(model).length);
  }
});

test('a chain takes one basis for each kind of term, and no two-qubit gate', () => {
  const groups = termGroups({
    circuit: namedModel('hardware-efficient:5x9').circuit,
    hamiltonian: namedHamiltonian('xxz:5'),
  });
  expect([groups.length, twoQubitGates(groups)]).toEqual([3, 0]);
});
