/* One-hot labels: a row for each state, with a 1 in the place of its class and zeros elsewhere. */
import { InputError } from '@qnscd/simulator';
import type { ClassName } from '../dataset';
import { stridesOf } from '../numeric-array';
import type { Field } from './formats/source';
import { labelKey } from './label-names';
import { at, attempt } from './place';

/** The place of the only 1 among zeros, or −1. */
export function hotPlace(row: readonly unknown[]): number {
  const bits = row.map((entry) => (typeof entry === 'number' ? entry : labelKey(String(entry))));
  const place = bits.indexOf(1);
  return bits.every((bit, k) => k === place || bit === 0) ? place : -1;
}

export function hotLabel(row: readonly unknown[]): number {
  const place = hotPlace(row);
  if (place >= 0) return place;
  throw new InputError(
    `expected a one-hot label, with one 1 among zeros, got ${row.slice(0, 8).map(String).join(', ')}`,
  );
}

/** The labels in an array: a list, or one-hot rows or columns for one of the `sizes`. */
export function labelsIn(field: Field, sizes: readonly number[]): ArrayLike<ClassName> {
  const list = attempt(() => field.list());
  if (list && (list.length < 2 || !sizes.every((size) => size === 1) || sizes.length === 0))
    return list;
  const array = attempt(() => field.numbers());
  if (array?.shape.length !== 2 || array.isComplex) return field.list();
  const axis = sizes.includes(array.shape[1]) && !sizes.includes(array.shape[0]) ? 1 : 0;
  const strides = stridesOf(array);
  const rowAt = (index: number): number[] =>
    Array.from(
      { length: array.shape[1 - axis] },
      (_, k) => array.data[index * strides[axis] + k * strides[1 - axis]],
    );
  return new Int32Array(array.shape[axis]).map((_, index) =>
    at(`the label of state ${index}`, () => hotLabel(rowAt(index))),
  );
}
