/* Text that holds only labels, as a table. It may have no numbers, by which to find its form. */
import { InputError } from '@qnscd/simulator';
import { endsInId, isIdName, LABEL_NAMES } from '../names';
import type { Reading } from '../options';
import { parseLoosely } from './numbers';
import { DELIMITERS, firstLines, rowsOf, splitCells, takeSample } from './rows';
import type { Row, Table } from './source';

const isNumber = (cell = ''): boolean => parseLoosely(cell) !== undefined;

/** Spaces part labels only on a single line, or after a number: a class may be "phase one". */
function delimiterOf(lines: readonly string[]): string {
  const last = lines.slice(-3);
  const splits = (delimiter: string, line: string): boolean =>
    (splitCells(line.replace(/"[^"]*"|\[[^\]]*\]/g, ''), delimiter)?.length ?? 0) > 1 &&
    (delimiter !== ' ' || lines.length === 1 || line.trim().split(/\s+/).every(isNumber));
  return (
    DELIMITERS.find(
      (delimiter) => last.filter((line) => splits(delimiter, line)).length * 2 > last.length,
    ) ?? '\t'
  );
}

/**
 * The row that names the columns, or −1. A name that comes again is a label, and a lone y may be
 * one: only the number of states can tell.
 */
function headerIndex(rows: readonly Row[], reading: Reading): number {
  const { labelColumn = '', header, otherNames = [] } = reading;
  if (header === false) return -1;
  const names = /^\d*$/.test(labelColumn) ? LABEL_NAMES : [labelColumn.toLowerCase()];
  const width = rows[rows.length - 1].cells.length;
  const isName = (cell: string, k: number): boolean =>
    (width > 1
      ? names.includes(cell.toLowerCase()) ||
        isIdName(cell) ||
        endsInId(cell) ||
        (!isNumber(cell) && otherNames.includes(cell))
      : names.includes(cell.toLowerCase()) && cell.length > 1) &&
    !rows.slice(k + 1).some(({ cells }) => cells.includes(cell));
  const named = rows
    .slice(0, 20)
    .findIndex(({ cells }, k) => [...new Set(cells)].some((cell) => cell && isName(cell, k)));
  if (named >= 0 || width === 1) return named;
  const [first, second] = rows.map(({ cells }) => cells);
  const isValue = (cell: string): boolean => isNumber(cell) || /^(true|false)$/i.test(cell);
  // pandas numbers the columns that have no names.
  const isNumbered = width > 2 && first.every((cell, k) => cell === String(k));
  return header || isNumbered || !first[0] || (!isValue(first[0]) && isValue(second[0])) ? 0 : -1;
}

export function labelTableOf(rest: Generator<Row, undefined>, reading: Reading): Table {
  const rows = takeSample(rest);
  if (rows.length === 0) throw new InputError('the file holds no labels: it is empty');
  const { line, cells } = rows[rows.length - 1];
  const isNamed = (cell: string): boolean => LABEL_NAMES.includes(cell.toLowerCase());
  if (
    rows.length === 1 ||
    (rows.length === 2 && cells.length > 2 && !rows[0].cells.some(isNamed))
  ) {
    const labels = isNamed(cells[0]) ? cells.slice(1) : cells;
    const sample = labels.map((cell) => ({ line, cells: [cell] }));
    return { names: ['label'], sample, rest, unit: 'line' };
  }
  const start = headerIndex(rows, reading);
  const names = rows[start]?.cells ?? cells.map(() => '');
  return { names, sample: rows.slice(start + 1), rest, unit: 'line' };
}

export const readLabelText = (text: string, reading: Reading): Table =>
  labelTableOf(rowsOf(text, delimiterOf(firstLines(text))), reading);
