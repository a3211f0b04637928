import { qubitsOf, type Model } from '@qnscd/circuits';
import { count } from '../terminal/text';

/** What was read, so that the user can tell whether it is the operator that they meant. */
export interface HamiltonianSize {
  readonly hamiltonian?: { readonly qubits: number; readonly terms: number };
}

export function hamiltonianSize(model: Model): HamiltonianSize {
  const terms = 'hamiltonian' in model ? model.hamiltonian : undefined;
  return terms ? { hamiltonian: { qubits: qubitsOf(terms), terms: terms.length } } : {};
}

const counted = (number: number, noun: string): string =>
  `${count(number)} ${noun}${number === 1 ? '' : 's'}`;

export function hamiltonianRows({ hamiltonian }: HamiltonianSize): string[][] {
  if (!hamiltonian) return [];
  const { qubits, terms } = hamiltonian;
  return [['Hamiltonian', `${counted(qubits, 'qubit')}, ${counted(terms, 'term')}`]];
}
