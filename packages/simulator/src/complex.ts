import { InputError, shown } from './errors';

/** A complex number. Those of mathjs have this shape. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** A real number, a `[re, im]` pair or a {@link Complex}. */
export type ComplexLike = number | readonly [number, number] | Complex;

/** A list of numbers, or a mathjs vector. */
export type VectorLike = ArrayLike<ComplexLike> | { toArray(): unknown };

/** A list of rows, or a mathjs matrix. */
export type MatrixLike = ArrayLike<ArrayLike<ComplexLike>> | { toArray(): unknown };

function asList(what: string, value: unknown): ArrayLike<unknown> {
  if (Array.isArray(value)) return value;
  if (ArrayBuffer.isView(value)) return value as Float64Array;
  const { toArray } = Object(value) as { toArray?: () => unknown };
  if (typeof toArray === 'function') return asList(what, toArray.call(value));
  throw new InputError(`${what}: expected a list, got ${shown(value)}`);
}

function readEntries(
  what: string,
  list: ArrayLike<unknown>,
  out: Float64Array | number[],
  row?: number,
): void {
  const at = 2 * (row ?? 0) * list.length;
  for (let k = 0; k < list.length; k++) {
    const entry = list[k];
    let re: unknown = entry;
    let im: unknown = 0;
    if (Array.isArray(entry) && entry.length === 2) [re, im] = entry as unknown[];
    else if (typeof entry === 'object' && entry !== null) ({ re, im } = entry as Complex);
    if (!Number.isFinite(re) || !Number.isFinite(im)) {
      const got = shown(Number.isFinite(re) ? im : (re ?? entry));
      throw new InputError(
        `${what}, ${row === undefined ? '' : `row ${row}, `}entry ${k}: expected a finite number, [re, im] or { re, im }, got ${got}`,
      );
    }
    out[at + 2 * k] = re as number;
    out[at + 2 * k + 1] = im as number;
  }
}

/** The vector as interleaved real and imaginary parts. */
export function readVector(what: string, vector: VectorLike): Float64Array {
  const list = asList(what, vector);
  const values = new Float64Array(2 * list.length);
  readEntries(what, list, values);
  return values;
}

/** The square matrix row by row, as interleaved real and imaginary parts. */
export function readMatrix(what: string, matrix: MatrixLike): number[] {
  const rows = asList(what, matrix);
  const lists: ArrayLike<unknown>[] = [];
  for (let r = 0; r < rows.length; r++) {
    const row = rows[r];
    lists.push(Array.isArray(row) ? row : asList(`${what}, row ${r}`, row));
  }
  const uneven = lists.findIndex((row) => row.length !== rows.length);
  if (uneven >= 0) {
    throw new InputError(
      `${what}: expected a square matrix, got ${rows.length} rows ` +
        `and ${lists[uneven].length} entries in row ${uneven}`,
    );
  }
  const values = new Array<number>(2 * rows.length ** 2);
  lists.forEach((row, r) => readEntries(what, row, values, r));
  return values;
}

/** The number of qubits whose basis has `dimension` states. */
export function qubitsOfDimension(what: string, dimension: number): number {
  const qubits = Math.log2(dimension);
  if (Number.isInteger(qubits) && qubits >= 1) return qubits;
  throw new InputError(`${what}: expected a size of 2, 4, 8, …, got ${dimension}`);
}

export function toComplexList(values: ArrayLike<number>): Complex[] {
  return Array.from({ length: values.length / 2 }, (_, k) => ({
    re: values[2 * k] + 0,
    im: values[2 * k + 1] + 0,
  }));
}
