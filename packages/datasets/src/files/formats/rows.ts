/* Delimited text as rows of cells. */
import { InputError } from '@qnscd/simulator';
import { parse } from '#csv-parse';
import { parseLoosely } from './numbers';
import type { Row } from './source';

export const MAX_ROWS = 2 ** 22;
export const MAX_COLUMNS = 2 ** 22;

/** NumPy prints an array of up to 1,000 numbers whole, over many lines. */
const MAX_LINES_IN_CELL = 1000;

/** A space stands for any run of white space. Commas come late, as they may be decimal marks. */
export const DELIMITERS = ['\t', ';', '|', ',', ' '];

/** `#` and `%` start a comment, but `#N/A` is a spreadsheet's missing value. */
const COMMENT = /^\s*(?:#(?!N\/A|[A-Z/0]+[!?]|###*[,;\t])|%|```|"?sep=.{1,2}$)/;

export interface Line {
  readonly line: number;
  readonly text: string;
}

export function checkLineCount(text: string): void {
  let lines = 0;
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
    if (++lines > MAX_ROWS)
      throw new InputError(
        `it has more lines than the limit of ${MAX_ROWS}; save the data as .npy or .npz`,
      );
  }
}

/** The lines of a text, one at a time. */
export function* linesOf(text: string): Generator<Line, undefined> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (end > start) yield { line, text: text.slice(start, end) };
    start = end + 1;
  }
}

/** The starts of the first lines that are neither blank nor comments. */
export function firstLines(text: string): string[] {
  const lines: string[] = [];
  for (const line of linesOf(text)) {
    if (!/\S/.test(line.text) || COMMENT.test(line.text)) continue;
    if (lines.push(line.text.slice(0, 2000)) === 100) break;
  }
  return lines;
}

function splitPlainly(text: string, delimiter: string): string[] {
  if (delimiter !== ' ') return text.split(delimiter, MAX_COLUMNS + 1);
  // MATLAB shows 0.5 + 0.5i with spaces inside.
  return text
    .trim()
    .replace(/\s([+-])\s(?=[\d.])/g, '$1')
    .split(/\s+/, MAX_COLUMNS + 1);
}

/** The delimiter that gives the most lines of numbers, or else the first that the text has. */
export function findDelimiter(given: readonly string[]): string {
  // What parts the numbers of a list in one cell is no delimiter.
  const lines = given
    .join('\n')
    .replace(/\[(?=[\s[(]*(?:[-+.\d]|np\.))[^\]]*\]*/g, '0')
    .replace(/\([-+.\d][^()\n]*, [^()\n]*\)/g, '0')
    .split('\n')
    .map((line) => line.replace(/"([^"]*)"/g, (_, inner) => inner.replace(/[,;|\s]/g, '')));
  const scores = DELIMITERS.map(
    (delimiter) =>
      lines.filter((line) => {
        const cells = splitPlainly(line, delimiter);
        const broken = cells.filter((cell) => /\d\s+[+-]?\d/.test(cell)).length;
        const numbers = cells.filter((cell) => parseLoosely(cell.trim()) !== undefined).length;
        return numbers >= 2 && (delimiter !== ',' || 2 * broken < numbers);
      }).length,
  );
  const best = Math.max(...scores);
  if (best > 0) return DELIMITERS[scores.indexOf(best)];
  const isIn = (line = ''): string | undefined =>
    DELIMITERS.find((mark) => mark !== ' ' && line.includes(mark));
  return isIn(lines.at(-1)) ?? isIn(lines[0]) ?? ',';
}

/** The cells of a line, unless quotes hide a delimiter, a quote or a line end in one of them. */
export function splitCells(text: string, delimiter: string): string[] | undefined {
  const cells = splitPlainly(text, delimiter);
  for (let k = 0; k < cells.length; k++) {
    const cell = cells[k].trim();
    if (cell[0] === '"' && cell.indexOf('"', 1) !== cell.length - 1) return undefined;
    cells[k] = cell[0] === '"' ? cell.slice(1, -1).trim() : cell;
  }
  return cells;
}

function splitQuoted(first: Line, rest: Iterator<Line, undefined>, delimiter: string): string[] {
  let { line, text } = first;
  const opens = (part: string): boolean =>
    (part.length - part.replaceAll('"', '').length) % 2 === 1;
  for (let isOpen = opens(text); isOpen && line < first.line + MAX_LINES_IN_CELL;) {
    const next = rest.next().value;
    if (!next) break;
    text += '\n'.repeat(next.line - line) + next.text;
    line = next.line;
    isOpen = isOpen !== opens(next.text);
  }
  try {
    const spaced = delimiter === ' ' ? text.trim().replace(/[ \t]+/g, ' ') : text;
    const records = parse(spaced, {
      delimiter,
      record_delimiter: '\n',
      relax_quotes: true,
      ltrim: !/\s/.test(delimiter),
    });
    if (records.length === 1) return records[0].map((cell) => cell.trim());
  } catch {
    // The parser's message would count lines from this one.
  }
  throw new InputError(
    `line ${first.line}: a quote is not closed; close it, and double any quote inside a cell`,
  );
}

/** The rows that hold anything. Comments are left out. */
export function* rowsOf(text: string, delimiter: string): Generator<Row, undefined> {
  const lines = linesOf(text);
  let comment: string | undefined;
  for (const current of lines) {
    const { line } = current;
    if (COMMENT.test(current.text)) {
      if (/[\p{L}\d]/u.test(current.text)) comment = current.text.trim().slice(1);
      continue;
    }
    const cells = splitCells(current.text, delimiter) ?? splitQuoted(current, lines, delimiter);
    if (cells.length > MAX_COLUMNS) {
      throw new InputError(
        `line ${line}: the limit for text is ${MAX_COLUMNS} columns; save the data as .npy or .npz`,
      );
    }
    while (cells.at(-1) === '') cells.pop();
    if (cells.length === 0) continue;
    yield { line, cells, comment };
    comment = undefined;
  }
}

/** The rows of a sheet that hold anything. */
export function* rowsOfSheet(sheet: readonly (readonly string[])[]): Generator<Row, undefined> {
  for (const [index, given] of sheet.entries()) {
    const cells = given.map((cell) => cell.trim());
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > 0) yield { line: index + 1, cells };
  }
}

/** The first rows, from which the form of a table is found. The iterator goes on after them. */
export function takeSample(rows: Iterator<Row, undefined>): Row[] {
  const sample: Row[] = [];
  for (let cells = 0, widest = 0; sample.length < 200 && cells < 2 ** 16 + 3 * widest;) {
    const row = rows.next().value;
    if (!row) break;
    sample.push(row);
    // A list in one cell counts for its numbers.
    const size = row.values?.find(Array.isArray)?.length ?? 0;
    cells += row.cells.length + size;
    widest = Math.max(widest, row.cells.length + size);
  }
  return sample;
}
