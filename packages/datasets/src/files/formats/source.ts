/* What a file holds, before anything is known of what it means: a table, or named arrays. */
import type { ClassName } from '../../dataset';
import type { PlaceOf } from '../../labels';
import type { NumericArray } from '../../numeric-array';

export interface Row {
  /** The number of its line, or of its record in JSON. */
  readonly line: number;
  /** Without the space around them, and without the empty ones at the end. */
  readonly cells: readonly string[];
  /** In JSON, the values that the cells stand for. */
  readonly values?: readonly unknown[];
  /** The comment line just above, where `numpy.savetxt` puts its header. */
  readonly comment?: string;
}

export interface Table {
  /** Empty where a column has none. */
  readonly names: readonly string[];
  /** The first rows, from which the roles of the columns are found. */
  readonly sample: readonly Row[];
  readonly rest: Iterable<Row>;
  /** What a row's place is called: a line, a row or a record. */
  readonly unit: string;
  /** What the file says of itself: its classes, the column of its labels, its number of rows. */
  readonly declared?: { classes?: readonly ClassName[]; label?: number; size?: number };
  /** Throws if the rows are not in the order of the file. */
  readonly checkOrder?: () => void;
}

/** An array that is read only when it is asked for. */
export interface Field {
  numbers(): NumericArray;
  list(): ArrayLike<ClassName>;
}

export interface Arrays {
  /** The only array of a `.npy` file or a JSON list has an empty name. */
  readonly names: readonly string[];
  readonly fields: readonly Field[];
  readonly placeOf?: PlaceOf;
}

/** The sheets of a workbook, or the lists of records in a JSON object. */
export interface Tables {
  readonly tables: ReadonlyMap<string, () => Table>;
}

export type Source = Table | Arrays;

export const cellsOf = ({ sample }: Pick<Table, 'sample'>, column: number): string[] =>
  sample.map(({ cells }) => cells[column] ?? '');
