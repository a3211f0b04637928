import { InputError } from '@qnscd/simulator';
import type { NumericArray, TextArray } from '../numeric-array';
import type { Layout } from '../state-table';
import type { EnsembleOptions } from '../stored-states';

/** The version of the files that `writeDataFile` writes. */
export const FORMAT_VERSION = 1;

export function checkVersion(version: unknown): void {
  if (typeof version !== 'number' || version <= FORMAT_VERSION) return;
  throw new InputError(
    `it has format version ${version}, and this qnscd reads up to ${FORMAT_VERSION}; upgrade qnscd`,
  );
}

export type DataFormat = 'npy' | 'npz' | 'csv' | 'tsv' | 'json' | 'jsonl';

/**
 * What each column, key or array of a file was taken for. Each stands under its name, and a column
 * that has none under its number from 1. It is plain data, which can be stored as JSON.
 */
export interface Roles {
  readonly kind: 'columns' | 'arrays';
  /** The sheet of a workbook, or the list of records, that was read. */
  readonly table?: string;
  /** One column for each amplitude, in the order of the basis, or the one that holds whole states. */
  readonly states: readonly (string | number)[];
  /** The imaginary parts of those, if they stand apart. */
  readonly imaginary: readonly (string | number)[];
  /** One, or one for each class if the labels are one-hot. None if they have their own file. */
  readonly labels: readonly (string | number)[];
  readonly id?: string | number;
  readonly weights?: string | number;
  readonly classes?: string | number;
  readonly unused: readonly (string | number)[];
  readonly layout?: Layout;
}

/** What another library found in a file: arrays, each read when it is needed, or sheets of cells. */
export type Unpacked =
  | { readonly arrays: ReadonlyMap<string, () => NumericArray | TextArray> }
  | { readonly sheets: ReadonlyMap<string, readonly (readonly string[])[]> };

export interface DataFileOptions extends Omit<EnsembleOptions, 'labels' | 'weights'> {
  /** The file's name, for messages. The format is found from the contents. */
  name?: string;
  /** A file of one label for each state. It overrides labels in the data file. */
  labelFile?: { readonly bytes: Uint8Array; readonly name?: string };
  /** The column or key of the labels: its name, a column's number from 1, or `none`. */
  labelColumn?: string;
  /** The array, key or sheet of the states, in a file that holds several. */
  statesKey?: string;
  /** The columns of the states in order: names, numbers from 1, or ranges such as `f1..f8`. */
  columns?: readonly string[];
  /** The roles in the training file. Columns and arrays are matched with them by name. */
  like?: Roles;
  /** Of a file that holds several splits, reads the one for validation, or else for testing. */
  heldOut?: boolean;
  /** Whether a first row of numbers, such as `0,1`, names the columns. */
  header?: boolean;
  /** The decimal mark of text. The other mark then separates thousands. */
  decimal?: 'point' | 'comma';
  /** The code page of text without a byte-order mark, such as `windows-1251`. */
  encoding?: string;
  /** Opens a format of another library, such as HDF5. It returns nothing for any other file. */
  unpack?: (bytes: Uint8Array) => Unpacked | undefined;
}

/** What a reader is told, and where it puts what the user should know. */
export interface Reading extends DataFileOptions {
  readonly notes: string[];
  /** What is asked of the file: states, a table of numbers or of text, or only labels. */
  readonly wants: 'states' | 'numbers' | 'text' | 'labels';
  /** The names of the columns in the other file, where states and labels have one each. */
  readonly otherNames?: readonly string[];
}
