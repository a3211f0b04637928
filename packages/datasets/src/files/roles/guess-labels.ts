/* The column of labels in a table that does not name it. */
import { InputError } from '@qnscd/simulator';
import { isDimension, isUnit } from '../../state-table';
import type { Amplitude } from '../column-names';
import { isCounter, parseLoosely } from '../formats/numbers';
import { cellsOf, type Table } from '../formats/source';
import type { Reading } from '../options';
import { countValues, holdsIntegers } from './label-columns';
import { nameOf, shownName } from './plan';
import { holdsText } from './state-columns';

const countsRows = (table: Table, column: number): boolean =>
  table.sample.length > 2 && isCounter(cellsOf(table, column));

/** Whether a column holds a few whole numbers again and again. */
export function looksLikeLabels(table: Table, column: number): boolean {
  if (!holdsIntegers(table, column)) return false;
  const values = countValues(table, column);
  return values > 1 && values <= Math.min(20, Math.max(2, table.sample.length / 2));
}

/** Labels repeat, and take more than one value. */
function onlyLabels(table: Table, given: readonly number[], like?: Reading['like']): number[] {
  const tests = [
    (column: number) => countValues(table, column) < table.sample.length,
    (column: number) => countValues(table, column) > 1,
    (column: number) => column + 1 === like?.labels[0],
  ];
  const likely = tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), given);
  if (likely.length < 2) return [...likely];
  const [first, second] = likely.map((column) => shownName(table.names, column));
  throw new InputError(
    `the labels could be in column ${first} or ${second}; set option \`labelColumn\` to one of them, or to none`,
  );
}

/** The columns at either end that could be labels, best of all by leaving states of norm 1. */
function labelsAtEnds(table: Table, amplitudes: readonly Amplitude[], reading: Reading): number[] {
  const square = (cell = '0'): number => {
    const value = parseLoosely(cell) ?? NaN;
    return typeof value === 'number' ? value ** 2 : value.re ** 2 + value.im ** 2;
  };
  const totals = table.sample.map(({ cells }) =>
    amplitudes.reduce((sum, { re, im = -1 }) => sum + square(cells[re]) + square(cells[im]), 0),
  );
  const ends = [amplitudes[0], amplitudes[amplitudes.length - 1]]
    .filter(({ re, im }) => im === undefined && holdsIntegers(table, re))
    .map(({ re }) => re);
  const units = ends.map(
    (column) =>
      table.sample.filter(({ cells }, k) => isUnit(Math.sqrt(totals[k] - square(cells[column]))))
        .length,
  );
  const best = Math.max(...units);
  if (2 * best > totals.length && (!reading.normalize || best === totals.length))
    return ends.filter((_, k) => units[k] === best);
  if (reading.pad && reading.like?.states.length !== amplitudes.length - 1) {
    if (totals.every((total) => isUnit(Math.sqrt(total)))) return [];
    const likely = ends.filter((column) => looksLikeLabels(table, column));
    // Where every column looks like labels, only a count of 2^d + 1 speaks for one of them.
    const isAlike = amplitudes.every(({ re }) => looksLikeLabels(table, re));
    return isAlike && !isDimension(amplitudes.length - 1) ? [] : likely;
  }
  // As many rows as a state has amplitudes may mean that the states are the columns.
  return reading.normalize || !isDimension(totals.length) ? ends : [];
}

/** Labels under an unusual name: text, or else whole numbers that the states do not need. */
export function guessLabels(
  table: Table,
  spare: readonly number[],
  states: readonly Amplitude[],
  reading: Reading,
): number[] {
  const { like, pad, layout, wants } = reading;
  const left = spare.filter((column) => !like?.unused.includes(nameOf(table.names, column)));
  const texts = left.filter(
    (column) => holdsText(table, column) && typeof table.sample[0].values?.[column] !== 'object',
  );
  if (texts.length > 0) return onlyLabels(table, texts, like);
  const count = states.length;
  const hasOneMore = pad
    ? count > 1 && !(like?.kind === 'columns' && like.states.length === count)
    : !isDimension(count) && isDimension(count - 1);
  const whole =
    hasOneMore && layout !== 'columns' && wants !== 'text'
      ? labelsAtEnds(table, states, reading)
      : left.filter((column) => holdsIntegers(table, column) && !countsRows(table, column));
  return onlyLabels(table, whole, like);
}
