import { InputError, pauli, pauliSum, type PauliTerm, type QubitOrder } from '@qnscd/simulator';
import { MAX_CIRCUIT_QUBITS } from '../../circuit';
import { maxCutHamiltonian } from '../maxcut';
import { combineTerms, spell } from '../terms';
import { isEdgeList, parseEdgeList } from './edges';
import { readSum } from './expression';
import { readList } from './lists';
import { readPairs } from './pairs';
import { Scanner } from './scanner';
import type { Reading, Sum, WrittenTerm } from './written';

/** An imaginary part below this share of the largest coefficient is rounding. */
const HERMITIAN_TOLERANCE = 1e-8;

const MAX_CHARACTERS = 10_000_000;

/** How many factors brackets and projectors may multiply out to, beyond those that are written. */
const MAX_FACTORS = 2 ** 22;

function checkStrings(terms: readonly WrittenTerm[]): void {
  const labels = terms.filter(({ width }) => width !== undefined);
  const odd = labels.find(({ width }) => width !== labels[0].width);
  if (odd) {
    throw new InputError(
      `the labels ${labels[0].string.paulis} and ${odd.string.paulis} differ in length; ` +
        'give each one letter for every qubit, or number the qubits as in X0 Z2',
    );
  }
  const far = terms.findIndex(({ string }) => string.qubits.some((q) => q >= MAX_CIRCUIT_QUBITS));
  if (far >= 0) throw new InputError(`term ${far + 1}: the limit is ${MAX_CIRCUIT_QUBITS} qubits`);
}

/** A Pauli sum is Hermitian exactly when the coefficients of each string add up to a real number. */
function toHermitian(terms: readonly WrittenTerm[]): readonly PauliTerm[] {
  checkStrings(terms);
  const strings = terms.map(({ string }) => pauli(string));
  const [real, imaginary] = [0, 1].map((part) =>
    pauliSum(
      combineTerms(
        strings.map((string, k) => ({ ...string, coefficient: terms[k].coefficient[part] })),
      ),
    ),
  );
  const largest = real.reduce((most, { coefficient }) => Math.max(most, Math.abs(coefficient)), 0);
  const stray = imaginary.find(
    (term) => Math.abs(term.coefficient) > HERMITIAN_TOLERANCE * largest,
  );
  if (stray) {
    throw new InputError(
      `the Hamiltonian is not Hermitian: the coefficient of ${spell(stray)} has the imaginary part ` +
        `${stray.coefficient}; add the Hermitian conjugate, or make every coefficient real`,
    );
  }
  if (real.some(({ paulis, coefficient }) => paulis && coefficient !== 0)) return real;
  throw new InputError('the Hamiltonian acts on no qubit; give it a term such as "0.5 Z0"');
}

/** Numbers the qubits that have names, such as `'a'` or `q(0, 1)`, in the order of those. */
function withNumbers(terms: Sum, { names, note }: Reading): Sum {
  if (names.size === 0) return terms;
  const sorted = [...names.keys()].sort(new Intl.Collator('en', { numeric: true }).compare);
  if (terms.some(({ string }) => string.qubits.some((qubit) => qubit >= 0)))
    throw new InputError(
      `some qubits have numbers, and some have names such as ${sorted[0]}; number them all`,
    );
  note(`the qubits are numbered from 0 in the order ${sorted.slice(0, 30).join(', ')}`);
  const numbers = new Map(sorted.map((name, k) => [names.get(name), k]));
  return terms.map(({ string: { paulis, qubits }, coefficient }) => ({
    string: { paulis, qubits: qubits.map((qubit) => numbers.get(qubit) as number) },
    coefficient,
  }));
}

function readTerms(text: string, reading: Reading): Sum {
  const scanner = new Scanner(text);
  const listed = readList(scanner, reading);
  if (listed) return scanner.done ? listed : scanner.fail('expected nothing after the operator');
  if (/^\s*-?\(?\d+\.\d{3}\S*\*[XYZ]\((?!\d|')|^\s*-?\d+\.\d{3}\*I[+-]/.test(text))
    reading.note('Cirq prints three decimals and leaves out smaller terms; repr() gives them all');
  scanner.take(/QubitOperator:/y);
  return readPairs(text, reading) ?? readSum(scanner, reading);
}

/**
 * A Hamiltonian from text. A `#` starts a comment.
 *
 * - A sum such as `0.5 X0 Z2 - 1.5 * ZZI`, or as OpenFermion, PennyLane or Cirq prints it.
 * - Qiskit's `SparsePauliOp` or `SparseObservable`, or their `to_list()` or `to_sparse_list()`. The
 *   last letter of a label is qubit 0, as there.
 * - Strings with their coefficients: in JSON, in CSV, or after or below each string.
 * - Lines of numbers alone are the edges of a graph, and give its {@link maxCutHamiltonian}.
 *
 * But for Qiskit's, the first letter of a label is qubit 0, unless `qubitOrder` is `little`. Text
 * with two likely readings is refused, and `onNote` is told of whatever else is assumed.
 */
export function parseHamiltonian(
  text: string,
  { qubitOrder, onNote }: { qubitOrder?: QubitOrder; onNote?: (note: string) => void } = {},
): readonly PauliTerm[] {
  if (text.length > MAX_CHARACTERS) {
    throw new InputError(`the text is longer than the limit of ${MAX_CHARACTERS} characters`);
  }
  const plain = text.replace(/\r\n?/g, '\n').replace(/#.*/g, '').replaceAll('−', '-');
  const notes = new Set<string>();
  const note = (said: string): void => void notes.add(said);
  const reading = { qubitOrder, note, names: new Map(), room: MAX_FACTORS + 4 * text.length };
  const terms = isEdgeList(plain)
    ? maxCutHamiltonian(parseEdgeList(plain, reading))
    : toHermitian(withNumbers(readTerms(plain, reading), reading));
  for (const said of notes) onNote?.(said);
  return terms;
}
