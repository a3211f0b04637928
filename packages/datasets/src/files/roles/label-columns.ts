/* Which columns of a table hold the labels and the ids. */
import { InputError } from '@qnscd/simulator';
import { listed, quoted } from '../../text/quote';
import { parseReal } from '../formats/numbers';
import { cellsOf, type Table } from '../formats/source';
import { endsInId, folded, isIdName, LABEL_NAMES } from '../names';
import { hotPlace } from '../one-hot';
import type { Reading } from '../options';
import type { Plan } from './plan';

export const holdsIntegers = (table: Table, column: number): boolean =>
  cellsOf(table, column).every((cell) => Number.isInteger(parseReal(cell)));

export const countValues = (table: Table, column: number): number =>
  new Set(cellsOf(table, column)).size;

/** The column that an option gives by its name or its number. */
export function givenColumn({ names }: Table, option: string, name: string): number {
  const named = names.includes(name)
    ? names.indexOf(name)
    : names.findIndex((other) => other.toLowerCase() === name.toLowerCase());
  const column = named >= 0 ? named : Number(name) - 1;
  if (column in names) return column;
  throw new InputError(
    `option \`${option}\`: there is no column ${quoted(name)}; give a number from 1 to ${names.length}` +
      (names.some(Boolean) ? `, or one of ${listed(names.filter(Boolean))}` : ''),
  );
}

export const isOneHot = ({ sample }: Table, columns: readonly number[]): boolean =>
  columns.length > 1 &&
  sample.every(({ cells }) => hotPlace(columns.map((column) => cells[column] ?? '')) >= 0);

/** The stem and the class in a name such as `label_cat` or `y0`, as `pandas.get_dummies` gives it. */
export const partsOfDummy = (name: string): string[] =>
  (/^(.+?)[_ =.](.+)$/.exec(name) ?? /^(\D+)(\d+)$/.exec(name))?.slice(1) ?? [];

/** The first family of one-hot columns whose stem and classes are `accepted`. */
export function oneHotColumns(
  table: Table,
  accepted: (stem: string, name: string) => boolean,
): number[] | undefined {
  const families = new Map<string, number[]>();
  table.names.forEach((name, column) => {
    const [stem, rest] = partsOfDummy(name);
    if (!stem || !accepted(stem.toLowerCase(), rest)) return;
    if (!families.get(stem)?.push(column)) families.set(stem, [column]);
  });
  return [...families.values()].find((columns) => isOneHot(table, columns));
}

/** The columns that the option, the training file, the file itself or a usual name gives. */
export function namedLabels(table: Table, { labelColumn, like, heldOut }: Reading): number[] {
  const names = table.names.map((name) => name.toLowerCase());
  const given = labelColumn === 'none' ? undefined : labelColumn;
  const trained = (like?.labels ?? []).map((name) =>
    typeof name === 'string' ? names.indexOf(name.toLowerCase()) : -1,
  );
  if (trained.length === 1 && trained[0] >= 0 && (given === undefined || heldOut)) return trained;
  if (given !== undefined) {
    const family = names.includes(given.toLowerCase())
      ? undefined
      : oneHotColumns(table, (stem) => stem === given.toLowerCase());
    return family ?? [givenColumn(table, 'labelColumn', given)];
  }
  if (table.declared?.label !== undefined) return [table.declared.label];
  // Beside x, a column y is a coordinate.
  const usual = LABEL_NAMES.filter((name) => name !== 'y' || !names.includes('x'));
  const name = usual.find((name) => names.includes(name));
  if (name === undefined) return oneHotColumns(table, (stem) => usual.includes(stem)) ?? [];
  if (names.indexOf(name) === names.lastIndexOf(name)) return [names.indexOf(name)];
  throw new InputError(`two columns are named ${quoted(name)}; remove one`);
}

/** The columns that name or number the rows. One that the other file has too comes first. */
export function idColumns(table: Table, free: readonly number[], reading: Reading): number[] {
  const { names } = table;
  const { otherNames = [], wants } = reading;
  const others = new Set(otherNames.filter(Boolean).map(folded));
  const isShared = (column: number): boolean => others.has(folded(names[column]));
  // Beside its labels, a file's only other column holds their ids, whatever that is called.
  const beside = wants === 'labels' ? names : otherNames;
  const isPair = beside.length === 2 && beside.every((name) => name && !isIdName(name));
  const isId = (column: number, k: number): boolean => {
    const name = names[column];
    if (isIdName(name) || (k === 0 && name === '' && names.some(Boolean))) return true;
    if (!isShared(column) || wants === 'text')
      return (
        /ids?$/i.test(name) && endsInId(name) && countValues(table, column) === table.sample.length
      );
    return isPair || endsInId(name) || /^(sample|name|file|filename|key|uid|uuid)$/i.test(name);
  };
  const rank = (column: number): number =>
    2 * Number(isShared(column)) + Number(/ids?$/i.test(names[column]));
  return free.filter(isId).sort((a, b) => rank(b) - rank(a));
}

/** The roles in a table of labels. */
export function planLabelColumns(table: Table, hasIds: boolean, reading: Reading): Plan {
  const columns = [...table.names.keys()];
  const named = namedLabels(table, { ...reading, like: undefined });
  const free = columns.filter((column) => !named.includes(column));
  const isDistinct = countValues(table, 0) === table.sample.length;
  const isFirstId =
    free[0] === 0 &&
    (table.names[0] === 'state' ||
      (columns.length === 2 && isDistinct && (hasIds || holdsIntegers(table, 0))));
  const ids = idColumns(table, free, reading);
  const id = ids[0] ?? (isFirstId && !isOneHot(table, columns) ? 0 : undefined);
  const rest = free.filter((column) => column !== id && !ids.includes(column));
  const labels = named.length > 0 ? named : rest;
  if (labels.length === 1 || named.length > 0 || isOneHot(table, rest))
    return { states: [], labels, id };
  throw new InputError(
    `it has ${columns.length} columns, and none is named "label"; name that of the labels with option \`labelColumn\``,
  );
}
