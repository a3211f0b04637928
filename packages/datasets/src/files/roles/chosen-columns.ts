/* The columns of the states, where the user or the training file names them. */
import { InputError } from '@qnscd/simulator';
import { listed } from '../../text/quote';
import type { Table } from '../formats/source';
import type { Reading, Roles } from '../options';
import { givenColumn } from './label-columns';

function givenColumns(table: Table, entries: readonly string[]): number[] {
  const columns = entries.flatMap((entry) => {
    const ends = table.names.includes(entry) ? [entry] : entry.split('..', 2);
    const [first, last = first] = ends.map((end) => givenColumn(table, 'columns', end.trim()));
    const step = last < first ? -1 : 1;
    return Array.from({ length: Math.abs(last - first) + 1 }, (_, k) => first + step * k);
  });
  if (new Set(columns).size === columns.length) return columns;
  throw new InputError('option `columns`: a column is named twice; name each once');
}

/** The names of the training file's columns of amplitudes, if it has such. */
export function trainedNames(like?: Roles): string[] | undefined {
  if (like?.kind !== 'columns' || (like.layout ?? 'rows') !== 'rows') return undefined;
  const names = [...like.states, ...like.imaginary];
  const isNamed = names.every((name) => typeof name === 'string');
  return isNamed && new Set(names).size === names.length ? (names as string[]) : undefined;
}

const stemOf = (name: string): string => name.replace(/\d+/g, '#');

function trainedColumns({ names }: Table, { like, notes }: Reading): number[] | undefined {
  const trained = trainedNames(like);
  if (!like || !trained || like.states.length < 2) return undefined;
  const places = new Map(names.map((name, column) => [name.toLowerCase(), column]));
  names.forEach((name, column) => places.set(name, column));
  const columns = trained.map((name) => places.get(name) ?? places.get(name.toLowerCase()) ?? -1);
  const missing = trained.filter((_, k) => columns[k] < 0);
  if (missing.length === trained.length) {
    notes.push(
      `no column is named as in training, so they are taken in their order for ${listed(like.states)}`,
    );
    return undefined;
  }
  const remedy = 'name the columns as in training, or list those to read with option `columns`';
  if (missing.length > 0)
    throw new InputError(`training read columns that are not here: ${listed(missing)}; ${remedy}`);
  const [stems, taken] = [new Set(trained.map(stemOf)), new Set(columns)];
  const known = new Set([...like.unused, ...like.labels, like.id]);
  const more = names.filter(
    (name, k) => !taken.has(k) && !known.has(name) && stems.has(stemOf(name)),
  );
  if (more.length > 0)
    throw new InputError(`it has more columns than training read: ${listed(more)}; ${remedy}`);
  if (like.states.some((_, k) => k > 0 && columns[k] < columns[k - 1]))
    notes.push(`the columns are matched by name with those of training: ${listed(like.states)}`);
  return columns;
}

/** Without headers, a table as wide as the training file is laid out as that was, where that was unusual. */
function trainedPlaces({ names }: Table, { like, notes }: Reading): number[] | undefined {
  if (like?.kind !== 'columns' || like.layout !== 'rows' || names.some(Boolean)) return undefined;
  const places = like.states.map((name) => (typeof name === 'number' ? name - 1 : NaN));
  const aside = like.unused.length + Number(like.id !== undefined);
  const isUsual = aside === 0 && places.every((place, k) => place === places[0] + k);
  const isAsWide = names.length === places.length + aside + like.labels.length;
  if (isUsual || !isAsWide || places.length < 2 || places.includes(NaN)) return undefined;
  notes.push(`as in training, the columns that are read are ${listed(like.states)}`);
  return places;
}

export function chosenColumns(table: Table, reading: Reading): number[] | undefined {
  const { columns, heldOut, like } = reading;
  // For validation the option is the training file's, where the columns may stand elsewhere.
  const isNamed = trainedNames(like)?.every((name) => table.names.includes(name));
  if (columns && !(heldOut && isNamed)) return givenColumns(table, columns);
  if (reading.layout === 'columns') return undefined;
  return trainedColumns(table, reading) ?? trainedPlaces(table, reading);
}
