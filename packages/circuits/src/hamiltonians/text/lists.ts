/* Terms in lists and dictionaries, as JSON, Python, Qiskit and Cirq print them. */
import { InputError } from '@qnscd/simulator';
import { qubitOf } from './expression';
import { pairedString } from './pairs';
import { numberIn, type Scanner } from './scanner';
import { dense, scaled, sparse, type Coefficient, type Reading, type Sum } from './written';

const MAX_DEPTH = 8;

/** A value of JSON or Python. A dictionary is a list of pairs. */
type Literal = string | { number: Coefficient } | { bracket: string; items: Literal[] };

/** The items up to the closing bracket, after the opening one has been taken. */
function listOf<Item>(scanner: Scanner, item: () => Item): Item[] {
  const items: Item[] = [];
  while (!scanner.take(/[\])}]/y)) {
    if (scanner.sees(/\.\.\./y))
      scanner.fail('NumPy has shortened this list', 'print operator.to_list() instead');
    items.push(item());
    scanner.expect(/,|(?=[\])}])/y, '"," or the end of the list');
  }
  return items;
}

function literal(scanner: Scanner, depth = 0): Literal {
  const text = scanner.take(/'([^'\n]*)'|"([^"\n]*)"/y);
  if (text) return text[1] ?? text[2];
  const number = scanner.complex();
  if (number) return { number };
  if (depth > MAX_DEPTH) scanner.fail('expected a Pauli string or its coefficient');
  const [bracket] = scanner.expect(/[[({]/y, "a label such as 'XIZ', a number or a list");
  const items = listOf(scanner, (): Literal => {
    const first = literal(scanner, depth + 1);
    if (bracket !== '{') return first;
    scanner.expect(/:/y, '":"');
    return { bracket: ':', items: [first, literal(scanner, depth + 1)] };
  });
  return { bracket, items };
}

const itemsOf = (value?: Literal): Literal[] | undefined =>
  typeof value === 'object' && 'items' in value ? value.items : undefined;

const isBracketed = (value: Literal, bracket: string): boolean =>
  typeof value === 'object' && 'bracket' in value && value.bracket === bracket;

/** In a dictionary, the value under the first key that matches. */
const valueAt = (value: Literal, key: RegExp): Literal | undefined =>
  isBracketed(value, '{')
    ? itemsOf(itemsOf(value)?.find((pair) => key.test(String(itemsOf(pair)?.[0]))))?.[1]
    : undefined;

/** A number, its text, `[re, im]`, or a dictionary of both parts. */
function coefficientOf(value?: Literal): Coefficient | undefined {
  if (value === undefined) return undefined;
  if (typeof value === 'string') return numberIn(value);
  if ('number' in value) return value.number;
  const isNamed = value.bracket === '{';
  const parts = isNamed ? [valueAt(value, /^re(al)?$/), valueAt(value, /^im(ag)?$/)] : value.items;
  const [re, im] = parts.map((part) => coefficientOf(part)?.[0]);
  return parts.length === 2 && re !== undefined && im !== undefined ? [re, im] : undefined;
}

const STRING_KEY = /^(labels?|paulis?|(pauli_?)?strings?|terms?|op(erator)?s?|observables?)$/i;
const COEFFICIENT_KEY = /^(coeff?s?|coefficients?|weights?|values?)$/i;

/** A string and its coefficient in either order, or with the list of its qubits between them. */
function termOf(entry: Literal, index: number, reading: Reading): Sum {
  const parts = isBracketed(entry, '{')
    ? [STRING_KEY, /^(qubits|wires|indices)$/i, COEFFICIENT_KEY].flatMap(
        (key) => valueAt(entry, key) ?? [],
      )
    : (itemsOf(entry) ?? []);
  const [first, last] = [parts[0], parts.at(-1)];
  const isTurned = parts.length === 2 && coefficientOf(first) !== undefined;
  const [label, coefficient] = isTurned
    ? [last, coefficientOf(first)]
    : [first, coefficientOf(last)];
  const qubits =
    parts.length === 3 ? itemsOf(parts[1])?.map((q) => coefficientOf(q)?.[0] ?? NaN) : undefined;
  if (typeof label === 'string' && coefficient) {
    if (qubits?.every((qubit) => qubit >= 0) && /^[IXYZ01+\-rl]*$/.test(label))
      return scaled(sparse(label, qubits, reading), coefficient);
    // Tuples of a label and a number are what Qiskit's `to_list()` gives.
    if (parts.length === 2 && isBracketed(entry, '(') && !isTurned && /^[IXYZ]+$/.test(label))
      return scaled(dense(label, 'little'), coefficient);
    if (parts.length === 2) return scaled(pairedString(label, reading), coefficient);
  }
  throw new InputError(
    `term ${index + 1}: expected a Pauli string and its coefficient, such as ["XIZ", 0.5]`,
  );
}

function zipped(labels: Literal[], coefficients: Literal[], bracket: string): Literal[] {
  if (labels.length === coefficients.length)
    return labels.map((label, k) => ({ bracket, items: [label, coefficients[k]] }));
  throw new InputError(
    `expected ${labels.length} coefficients, one for each string, got ${coefficients.length}`,
  );
}

/** The terms of a list, of a dictionary from strings to coefficients, or of one with lists of them. */
function entriesOf(value: Literal): Literal[] {
  const [labels, coefficients] = [STRING_KEY, COEFFICIENT_KEY].map((key) =>
    itemsOf(valueAt(value, key)),
  );
  if (labels && coefficients) return zipped(labels, coefficients, '[');
  const other = itemsOf(value)?.find((pair) =>
    /^(const|constant|offset|shift)/i.test(String(itemsOf(pair)?.[0])),
  );
  const listed = valueAt(value, STRING_KEY) ?? valueAt(value, /^hamiltonian$/i);
  if (listed && other)
    throw new InputError('expected the constant among the terms, with the string "I"');
  return itemsOf(listed ?? value) ?? [];
}

/** `<SparseObservable with 2 terms on 3 qubits: (0.5+0j)(Z_2 X_0) + (1+0j)(0_1)>`, after its colon. */
function readObservable(scanner: Scanner, reading: Reading): Sum {
  const terms: Sum[] = [];
  do {
    const coefficient = scanner.complex() ?? scanner.fail('expected a number as the coefficient');
    const [, inner] = scanner.expect(/\(((?:[XYZ01+\-rl]_\d+ ?)*)\)/y, 'factors such as (Z_2 X_0)');
    const factors = inner.split(' ').filter(Boolean);
    const [letters, qubits] = [
      factors.map(([letter]) => letter),
      factors.map((f) => Number(f.slice(2))),
    ];
    terms.push(scaled(sparse(letters.join(''), qubits, reading), coefficient));
  } while (scanner.take(/\+/y));
  scanner.expect(/>/y, '"+" or ">"');
  return terms.flat();
}

/** The dictionary in the `repr` of Cirq's `PauliSum`: `frozenset({(qubit, cirq.X), …}): 0.5`. */
function readCirq(scanner: Scanner, reading: Reading): Sum {
  const factor = (): [number, string] => {
    scanner.expect(/\(/y, '"("');
    return [qubitOf(scanner, reading), scanner.expect(/, *cirq\.([XYZ])\)/y, 'a Pauli gate')[1]];
  };
  const terms = listOf(scanner, () => {
    const [start] = scanner.expect(/frozenset\(\{?/y, '"frozenset("');
    const factors = start.endsWith('{') ? listOf(scanner, factor) : [];
    scanner.expect(/\):/y, '"):"');
    const [letters, qubits] = [
      factors.map(([, letter]) => letter),
      factors.map(([qubit]) => qubit),
    ];
    const coefficient = scanner.complex() ?? scanner.fail('expected a number as the coefficient');
    return scaled(sparse(letters.join(''), qubits, reading), coefficient);
  });
  scanner.expect(/\)\)/y, '"))"');
  return terms.flat();
}

/** Nothing if the text is no list. */
export function readList(scanner: Scanner, reading: Reading): Sum | undefined {
  const termsOf = (entries: Literal[]): Sum =>
    entries.flatMap((entry, k) => termOf(entry, k, reading));
  if (scanner.take(/<SparseObservable[^:]*:/y)) return readObservable(scanner, reading);
  if (scanner.take(/cirq\.PauliSum\(cirq\.LinearDict\(\{/y)) return readCirq(scanner, reading);
  if (scanner.sees(/\[\s*[[({]|\{/y)) return termsOf(entriesOf(literal(scanner)));
  if (!scanner.take(/SparsePauliOp\((?=\s*\[)/y)) return undefined;
  const labels = itemsOf(literal(scanner)) ?? [];
  scanner.expect(/,\s*(coeffs\s*=\s*)?(?=\[)/y, '", coeffs=["');
  const coefficients = itemsOf(literal(scanner)) ?? [];
  scanner.expect(/\)/y, '")"');
  return termsOf(zipped(labels, coefficients, '('));
}
