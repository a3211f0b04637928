/* The values in a table, once the roles of its columns are decided. */
import { InputError, type Complex } from '@qnscd/simulator';
import type { ClassName } from '../dataset';
import type { PlaceOf } from '../labels';
import type { NumericArray } from '../numeric-array';
import { quoted } from '../text/quote';
import { isCellList, parseCellList } from './formats/cell-list';
import { ArrayBuilder } from './formats/json-array';
import { DecimalMark, NumberList, parseLoosely, parseNumber } from './formats/numbers';
import type { Row, Table } from './formats/source';
import { toClassName } from './label-names';
import { hotLabel, hotPlace } from './one-hot';
import type { Reading } from './options';
import { at, attempt } from './place';
import { partsOfDummy } from './roles/label-columns';
import { shownName, type Plan } from './roles/plan';

/** What goes with each state. */
export interface Sides {
  readonly labels?: ArrayLike<ClassName>;
  readonly classes?: readonly ClassName[];
  readonly ids?: ArrayLike<ClassName>;
  readonly weights?: ArrayLike<number>;
  readonly placeOf?: PlaceOf;
}

function labelReader({ names }: Table, columns: readonly number[]): (row: Row) => ClassName {
  if (columns.length > 1) {
    const parts = columns.map((column) => partsOfDummy(names[column]));
    const hasStem = parts.every(([stem]) => stem && stem === parts[0][0]);
    const classes = columns.map((column, k) => (hasStem ? parts[k][1] : names[column] || k));
    return ({ cells }) => classes[hotLabel(columns.map((column) => cells[column] ?? ''))];
  }
  const [column] = columns;
  return ({ cells, values }) => {
    const cell = cells[column] ?? '';
    const value = values?.[column];
    if (Array.isArray(value) && value.length > 1) return hotLabel(value);
    if (values) return toClassName(value, 'the label');
    const list =
      cell[0] === '[' && isCellList(cell) ? attempt(() => parseCellList(cell)) : undefined;
    if (Array.isArray(list) && list.length > 1 && hotPlace(list) >= 0) return hotPlace(list);
    // A spreadsheet would run a label such as =A1, so it is saved behind an apostrophe.
    return cell.replace(/^'(?='*[=+\-@])/, '');
  };
}

/** Shows each row to `visit`, and collects its label, id and weight. */
export function walkRows(table: Table, plan: Plan, visit?: (row: Row) => void): Sides {
  const { names, unit, declared } = table;
  const { id, weights: weight } = plan;
  const labelOf = plan.labels.length > 0 ? labelReader(table, plan.labels) : undefined;
  const [labels, ids, weights, lines]: [ClassName[], string[], number[], number[]] = [
    [],
    [],
    [],
    [],
  ];
  for (const part of [table.sample, table.rest]) {
    for (const row of part) {
      const { cells, line } = row;
      if (cells.length > names.length) {
        throw new InputError(
          `${unit} ${line} has ${cells.length} columns, where ${names.length} are expected; ` +
            'remove the others, or quote any cell that holds the delimiter',
        );
      }
      // Files that were joined repeat their header.
      const isHeader = cells.every((cell, k) => cell === names[k]);
      if (isHeader && cells.some((cell) => parseLoosely(cell) === undefined)) continue;
      visit?.(row);
      if (labelOf) labels.push(at(`${unit} ${line}`, () => labelOf(row)));
      if (id !== undefined) ids.push(cells[id] ?? '');
      if (weight !== undefined) weights.push(Number(cells[weight] || NaN));
      lines.push(line);
    }
  }
  if (declared?.size !== undefined && declared.size !== lines.length) {
    throw new InputError(
      `its first line counts ${declared.size} rows, but it has ${lines.length}; it may be cut short, or else correct the count`,
    );
  }
  return {
    labels: labels.some((label) => label !== '') ? labels : undefined,
    classes: declared?.classes,
    ids: id === undefined ? undefined : ids,
    weights: weight === undefined ? undefined : weights,
    placeOf: (index) => `${unit} ${lines[index]}`,
  };
}

/** Reads the numbers of one table, and names the line and the column of any fault. */
export class NumberCells {
  readonly #mark: DecimalMark;

  constructor(
    private readonly table: Pick<Table, 'names' | 'unit'>,
    decimal: Reading['decimal'],
  ) {
    this.#mark = new DecimalMark(decimal);
  }

  any(row: Row, column: number): number | Complex {
    return this.#read(row, column, false);
  }

  real(row: Row, column: number): number {
    return this.#read(row, column, true) as number;
  }

  /** Call after the last cell, unless norms of 1 will prove the decimal mark. */
  checkMark(): void {
    this.#mark.check();
  }

  #read({ cells, line }: Row, column: number, mustBeReal: boolean): number | Complex {
    const { names, unit } = this.table;
    const cell = cells[column] ?? '';
    try {
      const value = parseNumber(this.#mark.convert(cell));
      if (value !== undefined && (!mustBeReal || typeof value === 'number')) return value;
      throw new InputError(
        column >= cells.length
          ? `the row ends after ${cells.length} of ${names.length} columns; complete or remove it`
          : `expected a ${mustBeReal ? 'real number' : 'number such as -0.5 or 0.5+0.5j'}, got ${cell ? quoted(cell) : 'an empty cell'}`,
      );
    } catch (error) {
      const place = `${unit} ${line}, column ${shownName(names, column)}`;
      throw new InputError(`${place}: ${(error as Error).message}`);
    }
  }
}

function wholeStates(table: Table, plan: Plan): Sides & { states: NumericArray } {
  const [{ re, im }] = plan.states;
  const listAt = ({ cells, values }: Row, column: number): unknown => {
    const value = values ? values[column] : cells[column];
    if (typeof value === 'string' && value) return parseCellList(value);
    if (typeof value === 'object' && value) return value;
    const what = values ? 'an object with the key' : 'a list in column';
    throw new InputError(`expected ${what} ${shownName(table.names, column)}, as above`);
  };
  const builder = new ArrayBuilder();
  const sides = walkRows(table, plan, (row) =>
    at(`${table.unit} ${row.line}`, () =>
      builder.push(
        im === undefined ? listAt(row, re) : { re: listAt(row, re), im: listAt(row, im) },
      ),
    ),
  );
  return { ...sides, states: builder.toArray() };
}

/** The states of a table, one in each row of the array, and what goes with them. */
export function readCells(
  table: Table,
  plan: Plan,
  reading: Reading,
): Sides & { states: NumericArray } {
  if (plan.isWhole) return wholeStates(table, plan);
  const cells = new NumberCells(table, reading.decimal);
  const numbers = new NumberList();
  let size = 0;
  const sides = walkRows(table, plan, (row) => {
    for (const { re, im } of plan.states) {
      numbers.push(
        im === undefined
          ? cells.any(row, re)
          : { re: cells.real(row, re), im: cells.real(row, im) },
      );
    }
    size++;
  });
  if (reading.normalize) cells.checkMark();
  return { ...sides, states: numbers.toArray([size, plan.states.length]) };
}
