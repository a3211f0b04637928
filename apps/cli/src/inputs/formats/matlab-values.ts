/* MATLAB's values as arrays, whichever version of its files held them. */
import type { NumericArray, TextArray } from '@qnscd/datasets';
import { InputError } from '@qnscd/simulator';

export type Value = NumericArray | TextArray;

export const unreadable = (): InputError =>
  new InputError(
    'it is a MATLAB object, table or sparse matrix; convert it with full, table2array or cellstr',
  );

/** Each row of a matrix of characters is one text. */
export function textOfCharacters([rows]: readonly number[], codes: ArrayLike<number>): TextArray {
  const text = Array.from({ length: rows }, () => '');
  for (let k = 0; k < codes.length; k++) text[k % rows] += String.fromCodePoint(codes[k]);
  return { shape: [rows], text: text.map((row) => row.trimEnd()) };
}

/** A cell array of texts as a list, or of arrays of one shape as one array with them along its first axis. */
export function joinCells(cells: readonly Value[]): Value {
  if (cells.every((cell) => 'text' in cell))
    return { shape: [cells.length], text: cells.map(({ text }) => text.join('')) };
  const { shape } = cells[0];
  if (
    !cells.every((cell): cell is NumericArray => 'data' in cell && `${cell.shape}` === `${shape}`)
  )
    throw new InputError('its cells must all hold text, or all hold arrays of one size');
  const count = shape.reduce((a, b) => a * b);
  const data = new Float64Array(2 * count * cells.length);
  cells.forEach((cell, index) => {
    for (let k = 0, at = 2 * index; k < count; k++, at += 2 * cells.length) {
      data[at] = cell.data[cell.isComplex ? 2 * k : k];
      data[at + 1] = cell.isComplex ? cell.data[2 * k + 1] : 0;
    }
  });
  const inner = shape.filter((length) => length > 1);
  return { shape: [cells.length, ...inner], data, isComplex: true, isColumnMajor: true };
}

/** MATLAB stacks square matrices along the last axis, where we take them along the first. */
export function withPagesFirst(array: NumericArray): NumericArray {
  const [rows, columns, pages] = array.shape;
  if (array.shape.length !== 3 || rows !== columns || columns === pages) return array;
  const width = array.isComplex ? 2 : 1;
  const data = new Float64Array(array.data.length).map((_, at) => {
    const entry = Math.floor(at / width);
    const from = (entry % pages) * rows * columns + Math.floor(entry / pages);
    return array.data[from * width + (at % width)];
  });
  return { ...array, shape: [pages, rows, columns], data };
}
