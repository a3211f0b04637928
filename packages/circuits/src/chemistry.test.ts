import { readFileSync } from 'node:fs';
import { StateVector } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { basisEnergy, occupiedQubits } from './chemistry';
import { chemistryHints } from './chemistry-hints';
import { namedHamiltonian, namedModel, parseHamiltonian, qubitsOf } from './index';

const read = (name) =>
  parseHamiltonian(readFileSync(new URL(`../fixtures/${name}.txt`, import.meta.url), 'utf8'));
const [h4, blocks, h2] = [read('h4'), read('spin-blocks'), namedHamiltonian('h2')];
const modelOf = (name, hamiltonian) => ({
  circuit: namedModel(name, { hamiltonian, qubits: qubitsOf(hamiltonian) }).circuit,
  hamiltonian,
});

function energy({ circuit, hamiltonian }, parameters) {
  const state = new StateVector(circuit.qubits);
  state.run(circuit.operations, { parameters });
  return state.expectation(hamiltonian);
}

test('the Hartree–Fock energy of H₄ is that of PennyLane', () => {
  expect(basisEnergy(h4, occupiedQubits(modelOf('uccsd', h4).circuit))).toBeCloseTo(-2.096586, 6);
  expect(occupiedQubits(namedModel('hardware-efficient:4').circuit)).toBeNull();
});

test('with spins in blocks, one double excitation reaches the ground state of H₂', () => {
  const model = modelOf('uccsd:spins=blocks', blocks);
  const lowest = Math.min(...[-0.2261, 0.2261].map((angle) => energy(model, [0, 0, angle])));
  expect(lowest).toBeCloseTo(-1.13727, 5);
});

test('each excitation in blocks turns the same states as its interleaved twin, with their signs', () => {
  // Exchanging two neighbouring modes is a swap that negates |11⟩. Three such make 012345 into 024135.
  const reorder = (amplitudes) =>
    [1, 3, 2].reduce(
      (state, qubit) =>
        state.map((_, at) => {
          const [a, b] = [64 >> qubit, 32 >> qubit];
          return at & a && at & b ? -state[at] : state[at & (a | b) ? at ^ a ^ b : at];
        }),
      amplitudes,
    );
  const run = (name, parameters) => {
    const state = new StateVector(6);
    state.run(namedModel(name).circuit.operations, { parameters });
    return state.toInterleaved();
  };
  const angles = [0.3, 0.5, 0.7, 0.9, 1.1, 1.3, 1.5, 1.7];
  const wanted = reorder(run('uccsd:6,electrons=2', angles));
  // Only the sign of each parameter is a matter of convention.
  const signed = angles.map((angle, k) => {
    const alone = angles.map((_, l) => Number(k === l));
    const [a, b] = [
      reorder(run('uccsd:6,electrons=2', alone)),
      run('uccsd:6,electrons=2,spins=blocks', alone),
    ];
    return a.every((value, at) => Math.abs(value - b[at]) < 1e-12) ? angle : -angle;
  });
  run('uccsd:6,electrons=2,spins=blocks', signed).forEach((value, at) =>
    expect(value).toBeCloseTo(wanted[at], 12),
  );
});

test('the excitations left out of H₄ are the 12 that change its parity', () => {
  expect(modelOf('uccsd', h4).circuit.parameters).toBe(26);
  expect(modelOf('uccsd:excitations=allowed', h4).circuit.parameters).toBe(14);
});

const mirrored = h4.map((term) => ({ ...term, qubits: term.qubits.map((qubit) => 7 - qubit) }));

test.each([
  ['uccsd', blocks, /spins=blocks/],
  ['uccsd:spins=blocks', h2, /spins=interleaved/],
  ['uccsd:electrons=2', h4, /electrons=4/],
  ['uccsd', mirrored, /qubits reversed/],
  ['uccsd', namedHamiltonian('ising:4'), /Jordan–Wigner/],
])('%s gets hint %#', (name, hamiltonian, hint) =>
  expect(chemistryHints(modelOf(name, hamiltonian))).toEqual([expect.stringMatching(hint)]),
);

test.each([
  ['uccsd', h4],
  ['uccsd:spins=blocks', blocks],
  ['ring', blocks],
])('%s that fits gets no hint', (name, hamiltonian) =>
  expect(chemistryHints(modelOf(name, hamiltonian))).toEqual([]),
);
