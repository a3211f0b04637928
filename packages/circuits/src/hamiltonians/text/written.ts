/* Pauli sums as they are written, with complex coefficients, and their products. */
import { InputError, type PauliString, type QubitOrder } from '@qnscd/simulator';

export type Coefficient = readonly [re: number, im: number];

export interface WrittenTerm {
  /** With any identity factors still in it. */
  readonly string: PauliString;
  /** The number of letters, if the string has no qubit numbers. */
  readonly width?: number;
  readonly coefficient: Coefficient;
}

export type Sum = readonly WrittenTerm[];

/** What a reader is told, and where it says what it assumed. */
export interface Reading {
  readonly qubitOrder?: QubitOrder;
  note(text: string): void;
  /** The qubits that have names. Until all are known, the k-th has the number −1 − k. */
  readonly names: Map<string, number>;
  /** How many more factors brackets and projectors may multiply out to. */
  room: number;
}

export const constant = (coefficient: Coefficient): Sum => [
  { string: { paulis: '', qubits: [] }, coefficient },
];

export const single = (paulis: string, qubits: number[]): Sum => [
  { string: { paulis, qubits }, coefficient: [1, 0] },
];

/** A string with one letter for every qubit. `I` alone fits any number of them. */
export function dense(paulis: string, order: QubitOrder = 'big'): Sum {
  if (paulis === 'I' || paulis === '') return constant([1, 0]);
  const width = paulis.length;
  const qubits = Array.from(paulis, (_, k) => (order === 'big' ? k : width - 1 - k));
  return [{ ...single(paulis, qubits)[0], width }];
}

const times = ([a, b]: Coefficient, [c, d]: Coefficient): Coefficient =>
  b === 0 && d === 0 ? [a * c, 0] : [a * c - b * d, a * d + b * c];

export const scaled = (sum: Sum, factor: Coefficient): Sum =>
  sum.map((term) => ({ ...term, coefficient: times(term.coefficient, factor) }));

/** On one qubit, XY = iZ, and so on in a cycle. */
function product(left: WrittenTerm, right: WrittenTerm): WrittenTerm {
  let coefficient = times(left.coefficient, right.coefficient);
  if (!left.string.paulis || !right.string.paulis)
    return { ...(left.string.paulis ? left : right), coefficient };
  if (left.width ?? right.width)
    throw new InputError('a product needs the numbers of its qubits, as in X0 * Z1');
  const [letters, qubits] = [[...left.string.paulis], [...left.string.qubits]];
  right.string.qubits.forEach((qubit, k) => {
    if (!qubits.includes(qubit)) letters[qubits.push(qubit) - 1] = 'I';
    const place = qubits.indexOf(qubit);
    const [a, b] = [letters[place], right.string.paulis[k]].map((letter) => 'IXYZ'.indexOf(letter));
    letters[place] = 'IXYZ'[a ^ b];
    if (a && b && a !== b) coefficient = times(coefficient, [0, (b - a + 3) % 3 === 1 ? 1 : -1]);
  });
  return { string: { paulis: letters.join(''), qubits }, coefficient };
}

export function multiplied(left: Sum, right: Sum, reading: Reading): Sum {
  return left.flatMap((a) =>
    right.map((b) => {
      reading.room -= 1 + a.string.qubits.length + b.string.qubits.length;
      if (reading.room >= 0) return product(a, b);
      throw new InputError('multiplied out, the operator has too many terms; simplify it first');
    }),
  );
}

/** Qiskit's letters for the projectors onto the eigenstates of Z, X and Y, such as (I + Z) / 2. */
const PROJECTORS = '01+-rl';

/** Letters and their qubits, as Qiskit's sparse operators list them. */
export function sparse(letters: string, qubits: readonly number[], reading: Reading): Sum {
  if (letters.length !== qubits.length || new Set(qubits).size < qubits.length)
    throw new InputError(
      `the letters "${letters}" need one qubit each, got [${qubits.join(', ')}]`,
    );
  if (/^[IXYZ]*$/.test(letters)) return single(letters, [...qubits]);
  return qubits.reduce(
    (sum, qubit, k) => {
      const place = PROJECTORS.indexOf(letters[k]);
      const pauli = single(place < 0 ? letters[k] : 'ZXY'[place >> 1], [qubit]);
      const factor =
        place < 0 ? pauli : [...constant([0.5, 0]), ...scaled(pauli, [place & 1 ? -0.5 : 0.5, 0])];
      return multiplied(sum, factor, reading);
    },
    constant([1, 0]),
  );
}
