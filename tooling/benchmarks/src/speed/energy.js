// The energy of a random state under a molecule's Hamiltonian, which each side has prepared.
import { readFileSync } from 'node:fs';
import { parseHamiltonian, qubitsOf } from '@qnscd/circuits';
import { pauliSum, Random, randomState } from '@qnscd/simulator';
import { sharedFile } from './others.js';
import { withPythonPeers } from './python-peers.js';
import { local, race } from './race.js';
import { duration, figure, printHead, printRow } from '../table.js';

const MOLECULES = { 'H₄': 'h4', LiH: 'lih' };

export async function energy() {
  const columns = ['Molecule', 'Qubits', 'Terms', 'qnscd', 'SciPy', 'Ratio', 'Our first call'];
  printHead('An energy', ...columns);
  await withPythonPeers(1, async (prepare) => {
    for (const [name, file] of Object.entries(MOLECULES)) {
      const path = sharedFile(`hamiltonians/${file}.txt`);
      if (!path) continue;
      const hamiltonian = pauliSum(parseHamiltonian(readFileSync(path, 'utf8')));
      const qubits = qubitsOf(hamiltonian);
      const state = randomState(qubits, { random: new Random(1) });
      const run = () => [state.expectation(hamiltonian)];
      const contender = local({ name: 'qnscd', run, result: run });
      const first = contender.time(1);
      const task = { qubits, hamiltonian, state: Array.from(state.toInterleaved()) };
      const { ours, peers } = await race([contender, ...(await prepare('energy', task))]);
      const times = [ours.seconds, peers[0].seconds].map(duration);
      const ratio = figure(peers[0].seconds / ours.seconds);
      printRow(name, qubits, hamiltonian.length, ...times, ratio, duration(first));
    }
  });
}
