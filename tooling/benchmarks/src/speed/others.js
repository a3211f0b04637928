// Circuits that others wrote. Only those under TUNED were looked at while the simulator was tuned.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { runPeer } from '@qnscd/peers';
import { indicesFor } from './workloads.js';

/** Each circuit of Qiskit's library, with its qubits. */
export const TUNED = {
  efficient_su2: 20,
  qaoa_ansatz: 20,
  QFTGate: 20,
  FullAdderGate: 20,
  excitation_preserving: 18,
  quantum_volume: 20,
};

export const HELD_OUT = {
  MultiplierGate: 16,
  grover_operator: 16,
  zz_feature_map: 18,
  pauli_feature_map: 18,
  real_amplitudes: 20,
  PauliEvolutionGate: 20,
  random_iqp: 20,
  'phase estimation': 22,
  GraphStateGate: 24,
  pauli_two_design: 26,
};

const SHARED = process.env.QNSCD_SHARED ?? join(import.meta.dirname, '../../../../../shared');

/** The path of a file that is not ours to ship, or nothing if it is missing. */
export function sharedFile(name) {
  const path = join(SHARED, name);
  if (existsSync(path)) return path;
  console.error(`${path} is missing, so its row is skipped.`);
}

/** A task for each request: `{ name, qubits }` for Qiskit's library, or `{ name, path }`. */
export function tasksByOthers(requests) {
  if (requests.length === 0) return [];
  return runPeer(new URL('python/library.py', import.meta.url), requests).map((circuit, k) => ({
    name: requests[k].name,
    ...circuit,
    indices: indicesFor(circuit.qubits),
  }));
}
