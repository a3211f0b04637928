import { InputError, type QubitOrder } from '@qnscd/simulator';

/** The most states, and so the most labels, of one file. */
export const MAX_STATES = 2 ** 25;

/** A real or complex array of any shape, as a file holds it. */
export interface NumericArray {
  readonly shape: readonly number[];
  /** The entries. A complex one takes two places: its real part, then its imaginary part. */
  readonly data: ArrayLike<number>;
  readonly isComplex: boolean;
  /** Whether the first index runs fastest, as in Fortran. Otherwise the last does. */
  readonly isColumnMajor: boolean;
}

/** An array of text, such as labels. */
export interface TextArray {
  readonly shape: readonly number[];
  readonly text: readonly string[];
}

/** For each axis, how many places of `data` one step along it takes. */
export function stridesOf({ shape, isComplex, isColumnMajor }: NumericArray): number[] {
  return shape.map((_, axis) => {
    const faster = isColumnMajor ? shape.slice(0, axis) : shape.slice(axis + 1);
    return faster.reduce((product, length) => product * length, isComplex ? 2 : 1);
  });
}

export function describeShape(shape: readonly number[]): string {
  return `(${shape.join(', ')}${shape.length === 1 ? ',' : ''})`;
}

/** Whether the last axis could hold real and imaginary parts. */
export const mayHoldPairs = ({ shape, isComplex }: NumericArray): boolean =>
  !isComplex && shape.at(-1) === 2;

/** The complex array whose real and imaginary parts lie along the last axis of `array`. */
export function joinPairs(array: NumericArray): NumericArray {
  const half = array.data.length / 2;
  const data = array.isColumnMajor
    ? new Float64Array(2 * half).map((_, k) => array.data[(k >>> 1) + (k & 1) * half])
    : array.data;
  return { ...array, shape: array.shape.slice(0, -1), data, isComplex: true };
}

/** The complex array with these real and imaginary parts. */
export function joinParts(real: NumericArray, imaginary: NumericArray): NumericArray {
  const form = (array: NumericArray): string =>
    [array.shape, array.isComplex, array.isColumnMajor].join();
  if (real.isComplex || form(real) !== form(imaginary)) {
    throw new InputError(
      `the real and imaginary parts must be real arrays of one shape and order, got ${describeShape(real.shape)} and ${describeShape(imaginary.shape)}`,
    );
  }
  const data = new Float64Array(2 * real.data.length);
  for (let k = 0; k < real.data.length; k++) {
    data[2 * k] = real.data[k];
    data[2 * k + 1] = imaginary.data[k];
  }
  return { ...real, data, isComplex: true };
}

/** For each of our basis indices, the index in the file. */
export function basisOrder(qubits: number, qubitOrder: QubitOrder = 'big'): Uint32Array {
  const order = new Uint32Array(2 ** qubits);
  for (let index = 1; index < order.length; index++) {
    order[index] =
      qubitOrder === 'big' ? index : (order[index >> 1] >> 1) | ((index & 1) << (qubits - 1));
  }
  return order;
}
