/* Lines that each hold a string and its coefficient, or that hold them by turns. */
import { InputError } from '@qnscd/simulator';
import { isString, stringOf } from './expression';
import { numberIn } from './scanner';
import { scaled, type Coefficient, type Reading, type Sum } from './written';

interface Line {
  readonly number: number;
  readonly text: string;
  readonly string?: string;
  readonly coefficient?: Coefficient;
  /** Whether it is a row of a table, which no sum could be. */
  readonly isRow?: boolean;
}

/** A string from a table or from JSON, which does not tell which end of it is qubit 0. */
export function pairedString(text: string, reading: Reading): Sum {
  if (!reading.qubitOrder && /^[IXYZ]+$/.test(text) && text !== [...text].reverse().join('')) {
    reading.note(
      "the first letter of each string is taken for qubit 0; for Qiskit's labels, set option `qubitOrder` to little",
    );
  }
  return stringOf(text, reading);
}

function cellsOf(text: string): string[] {
  const delimiter = [';', '\t', '|', ':', ','].find((mark) => text.includes(mark));
  const cells = delimiter ? text.split(delimiter) : [text];
  return cells
    .map((cell) =>
      cell
        .trim()
        .replace(/^(["'])(.*)\1$/, '$2')
        .trim(),
    )
    .filter(Boolean);
}

function lineOf(text: string, index: number): Line {
  const line = { number: index + 1, text };
  const all = cellsOf(text);
  // pandas writes the number of the row first.
  const cells = all.length > 2 && /^\d+$/.test(all[0]) && isString(all[1]) ? all.slice(1) : all;
  // In a spreadsheet (0.5) means −0.5, so brackets go with an imaginary part only.
  const valueOf = (cell: string): Coefficient | undefined =>
    /^\([^j]*\)$/.test(cell) ? undefined : numberIn(cell.replaceAll(',', '.'));
  // Further cells may hold remarks, but no numbers.
  if (
    cells.length > 1 &&
    !cells.slice(2).some((cell) => /^[-+(.\d]/.test(cell) || isString(cell))
  ) {
    const [string, other] = isString(cells[0]) ? cells : [cells[1], cells[0]];
    const coefficient = isString(string) ? valueOf(other) : undefined;
    return coefficient ? { ...line, string, coefficient, isRow: true } : line;
  }
  if (cells.length !== 1) return line;
  if (isString(cells[0])) return { ...line, string: cells[0] };
  const alone = numberIn(cells[0]);
  if (alone) return { ...line, coefficient: alone };
  const split = text.search(/ [-+(.\d]/);
  const [string, coefficient] = [text.slice(0, split).trim(), numberIn(text.slice(split))];
  if (split < 0 || !coefficient || !isString(string)) return line;
  return { ...line, string, coefficient, isRow: !/^ [-+]/.test(text.slice(split)) };
}

function twoReadings({ number }: Line, string: string, value: string): InputError {
  const signed = value.startsWith('-') ? `- ${value.slice(1)}` : `+ ${value.replace(/^\+/, '')}`;
  return new InputError(
    `line ${number}: this has two readings, the product "${value} * ${string}" and the sum "${string} ${signed}"; write one of them`,
  );
}

const isPair = ({ string, coefficient }: Line): boolean => Boolean(string && coefficient);
const isNumber = ({ string, coefficient }: Line): boolean => Boolean(!string && coefficient);
const isBare = ({ string, coefficient }: Line): boolean => Boolean(string && !coefficient);

function readRows(lines: readonly Line[], reading: Reading): Sum | undefined {
  const start = lines.findIndex(({ string, coefficient }) => string ?? coefficient);
  // A faulty row must not pass for a title.
  const isHeader = ({ text }: Line): boolean =>
    /\p{L}{2}/u.test(text) &&
    !/\b[IXYZ]+(\d|\b)/.test(text) &&
    !cellsOf(text).some((cell) => /^\(?[-+]?[\d.]/.test(cell));
  const rows = lines.filter((line, k) => k >= start || !isHeader(line));
  const pairs = rows.filter(isPair);
  const isSure = pairs.some(({ isRow }) => isRow);
  const odd = rows.find((line) => !line.coefficient);
  // A number, a tab and a string may be one term of a sum too.
  if (odd && pairs.every(({ text }) => /^[-+(.\d][^\s,;]*\s+[[IXYZ]/.test(text))) return undefined;
  if (!isSure && (odd || pairs.length < 2)) {
    const [{ text, string = '' }] = pairs;
    throw twoReadings(pairs[0], string, text.slice(string.length).trim());
  }
  if (odd) {
    throw new InputError(
      `line ${odd.number}: expected a Pauli string and its coefficient, as on line ${pairs[0].number}, got ${JSON.stringify(odd.text.slice(0, 40))}`,
    );
  }
  if (!isSure) reading.note('the number after each string is taken for its coefficient');
  return rows.flatMap(({ string = '', coefficient }) =>
    scaled(pairedString(string, reading), coefficient as Coefficient),
  );
}

/** Nothing if the text is to be read as a sum. */
export function readPairs(text: string, reading: Reading): Sum | undefined {
  const lines = text
    .split('\n')
    .map((line, index) => lineOf(line.trim(), index))
    .filter((line) => cellsOf(line.text).length > 0);
  if (lines.some(isPair)) return readRows(lines, reading);
  const meets = (line: Line, k: number): boolean =>
    k > 0 && [line, lines[k - 1]].some(isBare) && [line, lines[k - 1]].some(isNumber);
  const first = lines.findIndex(meets);
  if (first < 0 || (lines.length > 2 && lines.filter(isNumber).length < 2)) return undefined;
  const pairAt = (k: number): Line[] =>
    isBare(lines[k]) ? [lines[k], lines[k + 1]] : [lines[k + 1], lines[k]];
  if (
    lines.length < 4 ||
    lines.length % 2 ||
    !lines.slice(1).every((line, k) => meets(line, k + 1))
  ) {
    const [string, number] = pairAt(first - 1);
    throw twoReadings(lines[first], string.text, number.text);
  }
  const side = isBare(lines[0]) ? 'below' : 'above';
  reading.note(`the number ${side} each string is taken for its coefficient`);
  return Array.from({ length: lines.length / 2 }, (_, k) => pairAt(2 * k)).flatMap(
    ([{ string = '' }, { coefficient }]) =>
      scaled(pairedString(string, reading), coefficient as Coefficient),
  );
}
