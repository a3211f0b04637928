/* CSV, TSV and columns between spaces, as a table. */
import { parseJson } from '../../text/json';
import { toClassList } from '../label-names';
import { checkVersion, type Reading } from '../options';
import { findHeader, MISSING } from './header';
import { isCounter, parseLoosely, parseReal } from './numbers';
import { findDelimiter, firstLines, rowsOf, takeSample } from './rows';
import { cellsOf, type Row, type Table } from './source';

/** One name for each column. R and `DataFrame.to_string` give none to the column of row names. */
function namesOf(header: Row | undefined, sample: readonly Row[]): string[] {
  const width = sample[0]?.cells.length ?? 0;
  if (!header) return new Array<string>(width).fill('');
  if (header.cells.length !== width - 1) return [...header.cells];
  const hasRowNames =
    isCounter(cellsOf({ sample }, 0)) || parseLoosely(sample[0].cells[0]) === undefined;
  return hasRowNames ? ['', ...header.cells] : [...header.cells];
}

/** scikit-learn's tables start with their numbers of rows and features, and then their classes. */
function countLine(first: Row, second?: Row): Table['declared'] {
  const [size, features] = first.cells.slice(0, 2).map((cell) => parseReal(cell) ?? NaN);
  const classes = first.cells.slice(2);
  const fits =
    classes.length > 1 &&
    Number.isInteger(size) &&
    classes.every((cell) => parseLoosely(cell) === undefined && !MISSING.test(cell)) &&
    second?.cells.length === features + 1 &&
    parseReal(second.cells[features]) !== undefined;
  return fits ? { size, label: features, classes } : undefined;
}

export function tableOf(
  rest: Generator<Row, undefined>,
  delimiter: string,
  reading: Reading,
): Table {
  const rows = takeSample(rest);
  const start = rows.findIndex(({ cells }) => parseReal(cells[0]) !== undefined);
  const declared = start < 0 ? undefined : countLine(rows[start], rows[start + 1]);
  const { header, sample } = declared
    ? { header: undefined, sample: rows.slice(start + 1) }
    : findHeader(rows, delimiter, reading);
  return { names: namesOf(header, sample), sample, rest, unit: 'line', declared };
}

/** The classes in a first line such as `# {"formatVersion":1,"classes":["b","a"]}`. */
function declaration(text: string): Table['declared'] {
  const json = /^# (\{"formatVersion":.*)/.exec(text)?.[1];
  if (!json) return undefined;
  const { formatVersion, classes } = parseJson(json) as Record<string, unknown>;
  checkVersion(formatVersion);
  return { classes: toClassList(classes) };
}

export function readDelimited(text: string): { delimiter: string; read(reading: Reading): Table } {
  const delimiter = findDelimiter(firstLines(text));
  const read = (reading: Reading): Table => {
    const table = tableOf(rowsOf(text, delimiter), delimiter, reading);
    return { ...table, declared: declaration(text) ?? table.declared };
  };
  return { delimiter, read };
}
