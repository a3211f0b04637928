/* Which columns of a table hold the states. */
import { isDimension } from '../../state-table';
import { basisColumns, pairColumns, type Amplitude } from '../column-names';
import { isCellList } from '../formats/cell-list';
import { holdsList, toNumber } from '../formats/json-array';
import { isCounter, parseLoosely } from '../formats/numbers';
import { cellsOf, type Table } from '../formats/source';
import type { Reading } from '../options';
import { findStates, onlyStates, withPartners, type Candidate } from './keys';

export function holdsText(table: Table, column: number): boolean {
  const cells = cellsOf(table, column).filter(Boolean);
  return 2 * cells.filter((cell) => parseLoosely(cell) === undefined).length > cells.length;
}

/** The column, or the two, whose cells each hold a whole state. */
export function wholeStates(
  table: Table,
  free: readonly number[],
  reading: Reading,
): Candidate | undefined {
  const [{ cells, values }] = table.sample;
  const lists = free.filter((k) => holdsList(values?.[k]) || isCellList(cells[k] ?? ''));
  if (lists.length === 0) return undefined;
  const found = findStates(table.names, withPartners(table.names, lists), () => true, reading);
  // In JSON, several lists of two numbers are amplitudes, each as [re, im].
  const arePairs = found.length !== 1 && lists.every((k) => toNumber(values?.[k]) !== undefined);
  return arePairs ? undefined : onlyStates(found, table.names);
}

/** Whether the first column holds row numbers, though it has no name to say so. */
function startsWithCounter(
  table: Table,
  amplitudes: readonly Amplitude[],
  { normalize, pad }: Reading,
  hasLabels: boolean,
): boolean {
  const count = amplitudes.length;
  if (count < 2 || amplitudes[0].im !== undefined || !isCounter(cellsOf(table, amplitudes[0].re)))
    return false;
  const isLong = table.sample.length > 2 && (pad || !(normalize && isDimension(count)));
  const isSpare =
    table.sample.length > 1 && !isDimension(count) && isDimension(count - (hasLabels ? 1 : 2));
  return isLong || (isSpare && !pad);
}

interface Spread {
  readonly states: readonly Amplitude[];
  /** The column of row numbers that was set aside. */
  readonly counter?: number;
}

/** The columns of numbers that hold one amplitude each. A column of labels may still be among them. */
export function spreadStates(
  table: Table,
  free: readonly number[],
  seeks: boolean,
  reading: Reading,
): Spread {
  const all = pairColumns(table.names, free, reading);
  if (reading.wants === 'text') return { states: all };
  const isLength = reading.pad ? (count: number): boolean => count > 1 : isDimension;
  const basis = reading.layout === 'columns' ? undefined : basisColumns(all, isLength);
  const inBasis = new Set(basis);
  const numeric = all.filter(
    (column) => inBasis.has(column) || column.im !== undefined || !holdsText(table, column.re),
  );
  const fills = (count: number): boolean =>
    count === numeric.length || (!isLength(numeric.length) && 2 * count > numeric.length);
  if (basis && fills(basis.length)) return { states: basis };
  return startsWithCounter(table, numeric, reading, !seeks || numeric.length < all.length)
    ? { states: numeric.slice(1), counter: numeric[0].re }
    : { states: numeric };
}
