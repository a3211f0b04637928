import { checkInteger, InputError, pauliSum, type PauliTerm } from '@qnscd/simulator';
import { MAX_CIRCUIT_QUBITS } from '../circuit';
import { combineTerms, spell } from './terms';

/** Two vertices, numbered from 0, and a weight that is 1 if it is left out. */
export type Edge = readonly [number, number, number?];

/**
 * `Σ weight · (ZZ − 1) / 2` over the edges. A basis state's energy is minus the weight of the cut
 * between its 0s and its 1s, so the ground energy is minus the maximum cut.
 */
export function maxCutHamiltonian(edges: readonly Edge[]): readonly PauliTerm[] {
  if (edges.length === 0) throw new InputError('expected one or more edges, got none');
  const seen = new Set<string>();
  const terms = edges.flatMap(([a, b, weight = 1]) => {
    const qubits = [a, b];
    for (const end of qubits) checkInteger(`edge ${a}-${b}`, end, 0, MAX_CIRCUIT_QUBITS - 1);
    if (a === b) throw new InputError(`edge ${a}-${b} joins a vertex to itself; remove it`);
    const bond = { paulis: 'ZZ', qubits, coefficient: weight / 2 };
    if (seen.has(spell(bond))) {
      throw new InputError(`edge ${a}-${b} is listed twice; list it once, with its whole weight`);
    }
    seen.add(spell(bond));
    return [{ paulis: '', qubits: [], coefficient: -weight / 2 }, bond];
  });
  return pauliSum(combineTerms(terms));
}
