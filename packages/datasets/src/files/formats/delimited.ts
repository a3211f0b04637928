/* CSV, TSV and columns between spaces, as a table. */
import { parseJson } from '../../text/json';
import { toClassList } from '../label-names';
import { checkVersion, type Reading } from '../options';
import { findHeader } from './header';
import { isCounter, parseLoosely } from './numbers';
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
function countLine([first, second]: readonly Row[]): Table['declared'] {
  const [size, features, ...classes] = first?.cells ?? [];
  const isNumber = (cell: string): boolean => parseLoosely(cell) !== undefined;
  const fits =
    classes.length > 1 &&
    /^\d+ \d+$/.test(`${size} ${features}`) &&
    !classes.some(isNumber) &&
    second?.cells.length === Number(features) + 1 &&
    second.cells.every(isNumber);
  return fits ? { size: Number(size), label: Number(features), classes } : undefined;
}

export function tableOf(
  rest: Generator<Row, undefined>,
  delimiter: string,
  reading: Reading,
): Table {
  const rows = takeSample(rest);
  const declared = countLine(rows);
  const { header, sample } = declared
    ? { header: undefined, sample: rows.slice(1) }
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
