// The energy problems: a model, its input, and the ground energy that errors are measured from.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import {
  createCircuit,
  namedHamiltonian,
  namedModel,
  parseHamiltonian,
  qubitsOf,
} from '@qnscd/circuits';
import { zeroState } from '@qnscd/datasets';
import { expectedLoss, optimalLoss } from '@qnscd/metrics';
import { runPeer } from '@qnscd/peers';
import { gates, parameter } from '@qnscd/simulator';

const chain = (count, bohr) => Array.from({ length: count }, (_, k) => [0, 0, k * bohr]);
const hydrogens = (bohr, electrons) => ({ atoms: bohr.map(() => 'H'), bohr, electrons });

/** `electrons` and `orbitals` give the active space, which by default has all orbitals. */
// prettier-ignore
export const MOLECULES = {
  h4: hydrogens(chain(4, 1.9), 4),
  lih: { atoms: ['Li', 'H'], bohr: chain(2, 3), electrons: 4 },
  'h3+': { ...hydrogens([[0, 0, 0], [1.7, 0, 0], [0.8, 1.5, 0]], 2), charge: 1 },
  'h4-stretched': hydrogens(chain(4, 3.2), 4),
  'h4-bent': hydrogens([[0, 0, 0], [1.6, 0, 0], [2.2, 2.1, 0], [0.3, 2.9, 0.8]], 4),
  h2o: { atoms: ['O', 'H', 'H'], bohr: [[0, 0, 0], [1.43, 1.11, 0], [-1.43, 1.11, 0]], electrons: 6, orbitals: 5 },
  beh2: { atoms: ['Be', 'H', 'H'], bohr: [[0, 0, 0], [0, 0, 2.5], [0, 0, -2.5]], electrons: 4, orbitals: 6 },
};

const CACHE = new URL('../../node_modules/.cache/molecules/', import.meta.url);

function hamiltonianOf(name) {
  const file = new URL(`${name}.txt`, CACHE);
  if (!existsSync(file)) {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(file, runPeer(new URL('molecules.py', import.meta.url), MOLECULES[name]));
  }
  return parseHamiltonian(readFileSync(file, 'utf8'));
}

function problemOf(hamiltonian, given) {
  const qubits = qubitsOf(hamiltonian);
  const circuit = given.operations ? given : namedModel(given, { qubits, hamiltonian }).circuit;
  const [model, ensemble] = [{ circuit, hamiltonian }, zeroState(qubits)];
  const ground = optimalLoss({ model, ensemble }).value;
  return {
    model,
    dataFor: () => ({ dataset: ensemble, ensemble }),
    errorOf: (parameters) => expectedLoss({ model, ensemble, parameters }) - ground,
  };
}

/** With `excitations=allowed`, so that no method spends shots on the others. It starts at Hartree–Fock. */
export function molecule(name, excitations = 'allowed') {
  const circuit = `uccsd:electrons=${MOLECULES[name].electrons},excitations=${excitations}`;
  const problem = problemOf(hamiltonianOf(name), circuit);
  return { ...problem, start: new Float64Array(problem.model.circuit.parameters) };
}

export const spinChain = (name, circuit) => problemOf(namedHamiltonian(name), circuit);

/** The example of PennyLane's `ShotAdaptiveOptimizer`: two `StronglyEntanglingLayers` on two qubits. */
export function pennylaneExample() {
  const operations = [0, 6].flatMap((first) => [
    ...[0, 1].flatMap((qubit) =>
      [gates.rz, gates.ry, gates.rz].map((turn, k) =>
        turn(qubit, parameter(first + 3 * qubit + k)),
      ),
    ),
    gates.cx(0, 1),
    gates.cx(1, 0),
  ]);
  const hamiltonian = parseHamiltonian('2 X1 + 4 Z1 - X0 X1 + 5 Y0 Y1 + 2 Z0 Z1');
  return problemOf(hamiltonian, createCircuit({ operations }));
}
