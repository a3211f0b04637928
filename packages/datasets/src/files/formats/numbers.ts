/* Numbers as NumPy, pandas, MATLAB, Julia and spreadsheets write them. */
import { InputError, type Complex } from '@qnscd/simulator';
import type { NumericArray } from '../../numeric-array';
import { quoted } from '../../text/quote';

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const UNSIGNED = String.raw`(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?|nan|inf(?:inity)?)`;
const COMPLEX = new RegExp(
  String.raw`^(?:([+-]?${UNSIGNED})(?=\s*(?:[+-]|$)))?(?:\s*([+-]{0,2})\s*(?:(${UNSIGNED})\s?\*?\s?)?(im|i|j))?$`,
  'i',
);
const GROUPED = /^[+-]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;
const MAX_LENGTH = 400;

function toReal(text: string): number {
  const value = Number(text);
  return Number.isNaN(value)
    ? Number(text.replace(/d/i, 'e').replace(/inf.*/i, 'Infinity'))
    : value;
}

/** The number in a cell, with a decimal point, or nothing if it holds none. */
export function parseNumber(cell: string): number | Complex | undefined {
  if (cell.length > MAX_LENGTH) return undefined;
  if (PLAIN.test(cell)) return Number(cell);
  const isBracketed = cell[0] === '(' && cell.endsWith(')');
  const inner = (isBracketed ? cell.slice(1, -1) : cell).trim().replaceAll('−', '-');
  const [, real, signs, imaginary, unit] = COMPLEX.exec(inner) ?? [];
  // In a spreadsheet (0.5) means −0.5, so brackets go with an imaginary part only.
  if (!unit) return real === undefined || isBracketed ? undefined : toReal(real);
  if (/^(im|I|J)$/i.test(inner) && inner !== 'i') return undefined;
  const sign = signs.split('-').length === 2 ? -1 : 1;
  return { re: toReal(real ?? '0'), im: sign * toReal(imaginary ?? '1') };
}

/** A number such as `1,234.5` or `1.234,5`, if its thousands are set apart by one of `marks`. */
function parseGrouped(cell: string, marks = '.,'): number | undefined {
  const mark = cell.length > MAX_LENGTH ? undefined : GROUPED.exec(cell)?.[1];
  return mark && marks.includes(mark)
    ? Number(cell.replaceAll(mark, '').replace(',', '.'))
    : undefined;
}

/** As {@link parseNumber}, with either decimal mark, and with thousands set apart. */
export const parseLoosely = (cell: string): number | Complex | undefined =>
  parseNumber(cell) ?? parseNumber(cell.replaceAll(',', '.')) ?? parseGrouped(cell);

/** A cell's value if it is real, as a label saved among complex amplitudes is. */
export function parseReal(cell: string): number | undefined {
  const value = parseLoosely(cell);
  return typeof value === 'object' ? (value.im === 0 ? value.re : undefined) : value;
}

/** Whether cells count their rows, from 0 or from 1. */
export function isCounter(cells: readonly string[]): boolean {
  const numbers = cells.map(parseReal);
  return [0, 1].some((start) => numbers.every((number, k) => number === start + k));
}

/** Finds the decimal mark of a table from its cells, and refuses one that leaves it open. */
export class DecimalMark {
  #first: string | undefined;
  #isCertain = false;

  constructor(readonly given?: 'point' | 'comma') {}

  /** The cell with a decimal point. */
  convert(cell: string): string {
    const hasComma = cell.includes(',');
    if (this.given) {
      const [mark, other] = this.given === 'point' ? '.,' : ',.';
      if (!cell.includes(other)) return cell.replaceAll(mark, '.');
      return String(parseGrouped(cell, other) ?? '');
    }
    if (!hasComma && !cell.includes('.')) return cell;
    const converted = hasComma ? cell.replaceAll(',', '.') : cell;
    this.#first ??= cell;
    this.#isCertain ||= parseGrouped(cell) === undefined;
    if (hasComma ? this.#first.includes('.') : this.#first.includes(',')) {
      if (parseLoosely(cell) === undefined) return cell;
      throw new InputError(
        `${quoted(cell)} mixes points and commas${cell === this.#first ? '' : ` with ${quoted(this.#first)} above`}; ` +
          'if one of them separates thousands, set option `decimal` to the other (point or comma)',
      );
    }
    return converted;
  }

  /** Call after the last cell. */
  check(): void {
    if (this.#isCertain || !this.#first?.includes(',')) return;
    throw new InputError(
      `the comma in ${quoted(this.#first)} could be a decimal mark or separate thousands; ` +
        'set option `decimal` to comma or point',
    );
  }
}

/** Numbers whose count is not known in advance. They take one place each until one is complex. */
export class NumberList {
  #data = new Float64Array(256);
  #length = 0;
  #isComplex = false;

  push(value: number | Complex): void {
    const isReal = typeof value === 'number';
    if (!isReal && !this.#isComplex) {
      const real = this.#data;
      this.#data = new Float64Array(2 * real.length);
      for (let k = 0; k < this.#length; k++) this.#data[2 * k] = real[k];
      this.#length *= 2;
      this.#isComplex = true;
    }
    if (this.#length === this.#data.length) {
      const full = this.#data;
      this.#data = new Float64Array(2 * full.length);
      this.#data.set(full);
    }
    this.#data[this.#length++] = isReal ? value : value.re;
    if (this.#isComplex) this.#data[this.#length++] = isReal ? 0 : value.im;
  }

  toArray(shape: readonly number[]): NumericArray {
    const data = this.#data.subarray(0, this.#length);
    return { shape, data, isComplex: this.#isComplex, isColumnMajor: false };
  }
}
