import { HAMILTONIANS, namedHamiltonian, parseHamiltonian } from '@qnscd/circuits';
import type { PauliTerm, QubitOrder } from '@qnscd/simulator';
import { inFile, looksLikePath, readText, type Files } from '../disk/files';
import { noteOn } from '../terminal/notes';

/** The Hamiltonian that `--hamiltonian` names. A chain whose name gives no size takes `qubits`. */
export function loadHamiltonian(
  source: string,
  options: { qubits?: number; qubitOrder?: QubitOrder },
  files: Files,
): readonly PauliTerm[] {
  const isBuiltIn = HAMILTONIANS.some(({ name }) => name === source.split(':')[0]);
  if (isBuiltIn || !(files.has(source) || looksLikePath(source))) {
    return inFile('--hamiltonian', () => namedHamiltonian(source, options));
  }
  const text = readText(source, files);
  const onNote = (note: string): void => noteOn(source, note);
  return inFile(source, () => parseHamiltonian(text, { ...options, onNote }));
}
