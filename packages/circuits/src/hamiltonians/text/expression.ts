/* Sums and products of Pauli operators, as people, OpenFermion, PennyLane and Cirq write them. */
import { InputError } from '@qnscd/simulator';
import { Scanner } from './scanner';
import {
  constant,
  dense,
  multiplied,
  scaled,
  single,
  type Reading,
  type Sum,
  type WrittenTerm,
} from './written';

const MAX_DEPTH = 64;

/** `X0 Z2`, up to the end of the line unless it stands in brackets. */
function numberedFactors(scanner: Scanner, isBracketed: boolean): Sum | undefined {
  const factors: RegExpExecArray[] = [];
  while (isBracketed || factors.length === 0 || !scanner.onNewLine) {
    const factor = scanner.take(/([IXYZ])_?(\d+)( *[*@](?= *[IXYZ]_?\d))?/y);
    if (!factor) break;
    factors.push(factor);
  }
  if (factors.length === 0 && !isBracketed) return undefined;
  return single(
    factors.map(([, letter]) => letter).join(''),
    factors.map(([, , qubit]) => Number(qubit)),
  );
}

/** A qubit as PennyLane or Cirq prints it: `0`, `q(0)`, `cirq.LineQubit(0)`, or by a name. */
export function qubitOf(scanner: Scanner, { names }: Reading): number {
  const numbered = scanner.take(/(?:q|cirq\.LineQubit|np\.int\d+)\((\d+)\)|(\d+)\b/y);
  if (numbered) return Number(numbered[1] ?? numbered[2]);
  const [name] = scanner.expect(/[\w.]*\([^()\n]*\)|'[^'\n]*'|"[^"\n]*"|\w+/y, 'a qubit');
  if (!names.has(name)) names.set(name, -1 - names.size);
  return names.get(name) as number;
}

/** `X(0)`, `qml.PauliX(wires=[0])` or `cirq.X(cirq.LineQubit(0))`. */
function calledOperator(scanner: Scanner, reading: Reading): Sum | undefined {
  if (scanner.take(/(qml\.|cirq\.)?(I|Identity|PauliString)\(([^()]|\([^()]*\))*\)/y))
    return constant([1, 0]);
  const letter = scanner.take(/(?:qml\.|cirq\.)?(?:Pauli)?([XYZ])\((?:wires=)?\[?/y)?.[1];
  if (!letter) return undefined;
  const qubit = qubitOf(scanner, reading);
  scanner.expect(/\]?\)/y, '")" after the qubit');
  return single(letter, [qubit]);
}

function operator(scanner: Scanner, reading: Reading, depth: number): Sum | undefined {
  if (scanner.take(/\[/y)) {
    const factors = numberedFactors(scanner, true);
    if (scanner.take(/\]/y)) return factors;
    scanner.fail(
      'expected a Pauli factor such as X0, or "]"',
      'a FermionOperator must be mapped to qubits first, with jordan_wigner for instance',
    );
  }
  if (scanner.take(/\(/y)) {
    if (depth > MAX_DEPTH) scanner.fail(`expected at most ${MAX_DEPTH} nested brackets`);
    const inner = readSum(scanner, reading, depth + 1);
    scanner.expect(/\)/y, '")"');
    return inner;
  }
  const called = calledOperator(scanner, reading);
  if (called) return called;
  const letters = scanner.take(/[IXYZ]+\b/y)?.[0];
  return letters ? dense(letters, reading.qubitOrder) : numberedFactors(scanner, false);
}

/** Factors between `*` or `@`. After a number the sign may be left out, but a line ends a term. */
function readTerm(scanner: Scanner, reading: Reading, depth: number): Sum {
  let term = constant([1, 0]);
  do {
    const number = scanner.complex();
    const isAlone = number && scanner.onNewLine && !scanner.sees(/\[/y);
    const found = isAlone ? undefined : operator(scanner, reading, depth);
    if (!number && !found) scanner.fail('expected a term such as "0.5 X0 Z1" or "0.5 [X0 Z1]"');
    if (number) term = scaled(term, number);
    if (found) term = multiplied(term, found, reading);
  } while (scanner.take(/\*(?!\*)|@/y) || (!scanner.onNewLine && scanner.sees(/[XYZ]\(/y)));
  return term;
}

/** A sum such as `0.5 X0 Z1 − ZZ`, up to the end or a closing bracket. A new line adds too. */
export function readSum(scanner: Scanner, reading: Reading, depth = 0): Sum {
  const terms: WrittenTerm[] = [];
  do {
    if (!scanner.take(/\+|(?=-)/y) && terms.length > 0 && !scanner.onNewLine) {
      scanner.fail('expected "+", "-" or a new line between two terms');
    }
    // The minus of `-1+2j` belongs to the real part alone.
    const sign = scanner.take(/-(?![\d.])/y) ? -1 : 1;
    for (const term of scaled(readTerm(scanner, reading, depth), [sign, 0])) terms.push(term);
  } while (!scanner.done && !(depth > 0 && scanner.sees(/\)/y)));
  return terms;
}

/** One Pauli string in any spelling, such as `XIZ`, `X0 Z2` or `X(0) @ Z(2)`. */
export function stringOf(text: string, reading: Reading): Sum {
  if (/^[IXYZ]*$/.test(text)) return dense(text, reading.qubitOrder);
  if (isString(text)) return readSum(new Scanner(text), reading);
  throw new InputError(
    `expected a Pauli string such as "XIZ" or "X0 Z2", got ${JSON.stringify(text.slice(0, 40))}`,
  );
}

export const isString = (text: string): boolean =>
  /^([IXYZ]+|\[ *\]|\[?[IXYZ](_?\d+|\(\d+\))([ *@]*[IXYZ](_?\d+|\(\d+\)))*\]?)$/.test(text);
