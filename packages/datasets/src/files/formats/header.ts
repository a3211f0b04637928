/* Where the data of a table starts, and what its columns are called. */
import { InputError } from '@qnscd/simulator';
import { listed } from '../../text/quote';
import { isBasisList, isKnownName } from '../column-names';
import type { Reading } from '../options';
import { isCellList } from './cell-list';
import { parseLoosely, parseReal } from './numbers';
import { splitCells } from './rows';
import type { Row } from './source';

export const MISSING = /^(#?n\/?a|null|none|#[a-z/0]+[!?]|#{3,})$/i;

const isValue = (cell: string): boolean =>
  MISSING.test(cell) || (parseLoosely(cell) !== undefined && cell !== 'i') || isCellList(cell);

function firstDataRow(sample: readonly Row[]): number {
  const values = sample.map(({ cells }) => cells.filter(isValue));
  const most = Math.max(...values.map(({ length }) => length));
  const widest = Math.max(...sample.map(({ cells }) => cells.length));
  // Rather a faulty row that is refused than one that passes for a title.
  return sample.findIndex(
    ({ cells }, k) =>
      isValue(cells.find(Boolean) ?? '') ||
      (values[k].length >= 2 && 2 * values[k].length >= most) ||
      (cells.length === widest &&
        values[k].length > 0 &&
        !values[k].every((cell) => /^\d+$/.test(cell))),
  );
}

/** In a table of text, the first full row names the columns, unless it holds a number. */
function firstTextRow(sample: readonly Row[], { header }: Reading): number {
  const widest = Math.max(...sample.map(({ cells }) => cells.length));
  const first = sample.findIndex(({ cells }) => cells.length === widest);
  const isHeader = header ?? !sample[first]?.cells.some(isValue);
  return first >= 0 && isHeader && first + 1 < sample.length ? first + 1 : first;
}

/** Whether a row of numbers names the columns, as pandas's 0,1,2,3 and the basis 00,01,10,11 do. */
function isNumberedHeader([row, ...below]: readonly Row[], reading: Reading): boolean {
  if (reading.header !== undefined) return reading.header;
  const numbers = row.cells.filter(isValue);
  // A word that comes again below is a label, and no name.
  const words = new Set(below.flatMap(({ cells }) => cells.filter((cell) => !isValue(cell))));
  const isNamed = row.cells.some((cell) => isKnownName(cell, reading) && !words.has(cell));
  if (isNamed && numbers.every((cell) => /^\d+$/.test(cell))) return true;
  // A frame joined to a series of labels has one more column, named 0.
  const names = numbers.length > 4 && numbers.at(-1) === '0' ? numbers.slice(0, -1) : numbers;
  if (names.length < 2 || !isBasisList(names) || below.length === 0) return false;
  if (names.length === 2 && names[0] > names[1]) return false;
  if (row.cells[0] === '' && below[0].cells[0] !== '') return true;
  const isOneState = names.length === 2 && names.includes('0');
  if (isOneState && row.cells.some((cell) => !isValue(cell) && words.has(cell))) return false;
  const isWhole = below[0].cells.every(
    (cell) => !isValue(cell) || Number.isInteger(parseReal(cell)),
  );
  if (!isOneState && !(reading.normalize && isWhole)) return true;
  throw new InputError(
    `line ${row.line} could name the columns or be a state; set option \`header\` to true or false`,
  );
}

function namedHeader(
  above: readonly Row[],
  first: Row,
  delimiter: string,
  reading: Reading,
): Row | undefined {
  const filled = (row: Row): number => row.cells.filter(Boolean).length;
  const isKnown = (row: Row): boolean => row.cells.some((cell) => isKnownName(cell, reading));
  const width = first.cells.length;
  const isWide = (row: Row): boolean =>
    filled(row) >= Math.max(Math.min(2, width), filled(first) - 1);
  const comment = { line: first.line - 1, cells: splitCells(first.comment ?? '', delimiter) ?? [] };
  // Between spaces, any sentence splits into cells, and only their number tells it from names.
  const fits = (row: Row): boolean => isWide(row) && row.cells.length <= width;
  const candidates = above.filter(delimiter === ' ' ? fits : isWide);
  // A row of units below the names has fewer cells.
  const isFull = (row: Row): boolean => fits(row) && filled(row) === width;
  const named = [isKnown, isFull, fits, Boolean]
    .map((test) => candidates.findLast(test))
    .find(Boolean);
  if (named) return named;
  if (
    comment.cells.length === width &&
    !comment.cells.some((cell) => isValue(cell) && /\D/.test(cell))
  ) {
    if (isKnown(comment) || (delimiter !== ' ' && width > 2 && !comment.cells.some(isValue)))
      return comment;
  }
  return above.findLast((row) => filled(row) > 2 && delimiter !== ' ' && isKnown(row));
}

/** Splits the first rows into the header, if there is one, and the data. Titles are dropped. */
export function findHeader(
  sample: readonly Row[],
  delimiter: string,
  reading: Reading,
): { header?: Row; sample: Row[] } {
  const start = reading.wants === 'text' ? firstTextRow(sample, reading) : firstDataRow(sample);
  if (start < 0) {
    throw new InputError(
      sample.length === 0
        ? 'the file holds no states: it is empty'
        : 'the file holds no rows of numbers; expected one amplitude in each cell, between commas, semicolons, tabs or spaces',
    );
  }
  const above = sample.slice(0, start);
  const data = sample.slice(start);
  const header = namedHeader(above, data[0], delimiter, reading);
  const isSure =
    header && (delimiter !== ' ' || header.cells.some((cell) => isKnownName(cell, reading)));
  const isNumbered = !isSure && isNumberedHeader(data, reading);
  if (isNumbered && reading.header === undefined)
    reading.notes.push(`line ${data[0].line} holds numbers, but is taken for the header`);
  const skipped = above.filter((row) => isNumbered || row !== header).map(({ line }) => line);
  if (skipped.length > 0)
    reading.notes.push(`lines that are skipped as titles: ${listed(skipped)}`);
  return isNumbered ? { header: data[0], sample: data.slice(1) } : { header, sample: data };
}
