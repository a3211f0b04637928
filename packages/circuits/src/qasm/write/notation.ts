import { InputError } from '@qnscd/simulator';
import type { Circuit } from '../../circuit';
import { withFormulas, type Notation } from '../../drawing/angle-text';
import { CONSTANTS, isFunction } from '../read/classical/functions';
import { LIBRARY } from '../read/gates/library';
import { isKeyword } from '../read/syntax/words';

/** Our registers, and the reserved words that start no statement. */
const RESERVED = /^(q|c\d*|scratch\d*|ctrl|negctrl|inv|pow|in|im|void|mutable|readonly)$/;

/** The most characters of one angle, and of a whole file. */
const MAX_FORMULA_LENGTH = 100_000;
export const MAX_TEXT_LENGTH = 2 ** 28;

const isFree = (name: string): boolean =>
  /^[\p{L}_][\p{L}\d_]*$/u.test(name) &&
  !(
    RESERVED.test(name) ||
    isKeyword(name) ||
    CONSTANTS.has(name) ||
    isFunction(name) ||
    LIBRARY.has(name)
  );

/**
 * Qiskit sorts parameters as text, so the names must sort in their own order. The circuit's names
 * get a number in front if they do not, and give way to `theta_00, …` if OpenQASM forbids one.
 */
export function inputNames({ parameters, parameterNames: names }: Circuit): readonly string[] {
  const digits = String(parameters - 1).length;
  const numbers = Array.from({ length: parameters }, (_, k) => String(k).padStart(digits, '0'));
  if (!names?.every(isFree)) return numbers.map((number) => `theta_${number}`);
  if (names.every((name, k) => k === 0 || names[k - 1] < name)) return names;
  return names.map((name, k) => `p${numbers[k]}_${name}`);
}

/** Numbers that read back to the same bits. OpenQASM 2 wants a point before an exponent. */
export function exactNotation(circuit: Circuit, names: readonly string[]): Notation {
  const notation: Notation = {
    pi: 'pi',
    times: '*',
    space: ' ',
    tolerance: 0,
    decimal: (value) =>
      (value < 2 ** 31 ? String(value) : value.toExponential()).replace(/^(\d)e/, '$1.0e'),
    name: (parameter) => names[parameter],
  };
  let total = 0;
  return withFormulas(notation, circuit, (text) => {
    total += text.length;
    if (text.length <= MAX_FORMULA_LENGTH && total <= MAX_TEXT_LENGTH) return text;
    throw new InputError(
      'written out, the formulas of the angles are too long for a file; give values with option `parameters`',
    );
  });
}
