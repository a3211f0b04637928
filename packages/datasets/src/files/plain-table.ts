import { InputError } from '@qnscd/simulator';
import type { ClassName } from '../dataset';
import { indexLabels, type PlaceOf } from '../labels';
import { stridesOf } from '../numeric-array';
import { NumberCells, walkRows, type Sides } from './cells';
import { readContents } from './contents';
import type { Arrays, Row, Table } from './formats/source';
import { sidesOfArrays } from './label-file';
import { resolveLabels } from './label-names';
import type { DataFileOptions, Reading, Roles } from './options';
import { at } from './place';
import type { Decision } from './roles/decide';
import type { Plan } from './roles/plan';

export interface TableOptions extends Omit<
  DataFileOptions,
  'layout' | 'normalize' | 'pad' | 'qubitOrder'
> {
  /** Keeps every column but those of the labels and the ids. Otherwise only those of numbers stay. */
  keepText?: boolean;
}

/** The columns of a table that hold its data, and the label of each row. */
export interface PlainTable {
  /** The names of those columns, if the table has a header. */
  readonly names?: readonly string[];
  /** Each row's cells in those columns, as they are written. */
  readonly cells: readonly (readonly string[])[];
  /** The same as real numbers. Any other cell is refused, with its line and column. */
  numbers(): Float64Array[];
  readonly labels?: readonly ClassName[];
  readonly classes?: readonly ClassName[];
  /** Where a row stands in the file, such as "line 7". */
  readonly placeOf: PlaceOf;
  readonly roles: Roles;
  readonly notes: readonly string[];
}

function gather({ source, plan }: Decision): Sides & { values: Row[]; sizes: number[] } {
  const rows: Row[] = [];
  if (plan.states.length === 0) throw new InputError('the table has no columns of data');
  const sides = walkRows(source as Table, plan, (row) => rows.push(row));
  return { ...sides, values: rows, sizes: [rows.length] };
}

function gatherArray(source: Arrays, plan: Plan): Sides & { values: Row[]; sizes: number[] } {
  const array = source.fields[plan.states[0].re].numbers();
  const [size, width = 1] = array.shape;
  if (array.shape.length > 2 || array.isComplex || plan.states[0].im !== undefined)
    throw new InputError('expected a table or a real matrix, with one row for each state');
  const [down, across = 0] = stridesOf(array);
  const rows = Array.from({ length: size }, (_, row) => ({
    line: row + 1,
    cells: Array.from({ length: width }, (_, k) => String(array.data[row * down + k * across])),
  }));
  return { ...sidesOfArrays(source, plan, [size]), values: rows, sizes: [size] };
}

/**
 * Reads a table whose rows are no amplitudes, such as features or the inputs of a circuit. Its
 * columns get their roles as in {@link readDataFile}, and so do its labels. A matrix of numbers in
 * an array counts as a table without a header.
 */
export function readTable(bytes: Uint8Array, options: TableOptions = {}): PlainTable {
  const wants = options.keepText ? 'text' : 'numbers';
  // Such rows have any length and any norm.
  const reading: Reading = {
    ...options,
    wants,
    pad: true,
    normalize: true,
    layout: 'rows',
    notes: [],
  };
  const contents = readContents(bytes, reading, (decision) =>
    'fields' in decision.source ? gatherArray(decision.source, decision.plan) : gather(decision),
  );
  const { source, plan, values: rows, sides, place } = contents;
  const isTable = 'sample' in source;
  const columns = isTable ? plan.states.map(({ re }) => re) : [...rows[0].cells.keys()];
  const names = isTable ? columns.map((column) => source.names[column]) : [];
  const placeOf = sides.placeOf ?? ((row) => `row ${row + 1}`);
  const found = resolveLabels(sides, options.classes);
  const labels = found.labels && Array.from(found.labels);
  const classes = at(place, () => {
    if (labels && labels.length !== rows.length)
      throw new InputError(
        `there are ${rows.length} rows but ${labels.length} labels; give one for each`,
      );
    return labels ? indexLabels(rows.length, { ...found, placeOf }).classes : options.classes;
  });
  const numbers = (): Float64Array[] => {
    const cells = new NumberCells(isTable ? source : { names: [], unit: 'row' }, options.decimal);
    const finite = (row: Row, index: number): Float64Array => {
      const values = Float64Array.from(columns, (column) => cells.real(row, column));
      if (values.every(Number.isFinite)) return values;
      throw new InputError(`${placeOf(index)} holds NaN or an infinite value; repair or remove it`);
    };
    const values = rows.map(finite);
    cells.checkMark();
    return values;
  };
  return {
    names: names.some(Boolean) ? names : undefined,
    cells: rows.map(({ cells }) => columns.map((column) => cells[column] ?? '')),
    numbers: () => at(options.name, numbers),
    labels,
    classes,
    placeOf,
    roles: { ...contents.roles, layout: 'rows' },
    notes: at(place, () => contents.notes(classes ?? [])),
  };
}
