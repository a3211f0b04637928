/* A two-dimensional array as pure states: which way they lie, and what their norms are. */
import { InputError, MAX_QUBITS, NORM_TOLERANCE } from '@qnscd/simulator';
import type { PlaceOf } from './labels';
import { describeShape, MAX_STATES, stridesOf, type NumericArray } from './numeric-array';

/** Whether each row of an array is a state, or each column, or the array holds density matrices. */
export type Layout = 'rows' | 'columns' | 'matrices';

export interface StateTable {
  readonly layout: Layout;
  readonly qubits: number;
  readonly size: number;
  /** The numbers that the array holds for each state. Any further amplitudes are zero. */
  readonly length: number;
  readonly stateStride: number;
  readonly amplitudeStride: number;
  readonly norms: Float64Array;
}

export const isDimension = (length: number): boolean =>
  length >= 2 && Number.isInteger(Math.log2(length));

/** The numbers of states that an array may hold, as far as its shape tells. */
export function possibleSizes({ shape }: NumericArray, layout?: Layout, pad = false): number[] {
  if (shape.length !== 2) return [shape.length > 2 ? shape[0] : 1];
  if (layout === 'matrices') return [1];
  return shape.filter(
    (_, axis) => (pad || isDimension(shape[1 - axis])) && layout !== (axis ? 'rows' : 'columns'),
  );
}

/** One pass in the order of storage, which is many times faster for a large file. */
function normsOf(array: NumericArray, size: number, stateStride: number): Float64Array {
  const { data } = array;
  const squares = new Float64Array(size);
  for (let at = 0; at < data.length;) {
    for (let state = 0; state < size; state++) {
      let sum = 0;
      for (const end = at + stateStride; at < end; at++) sum += data[at] * data[at];
      squares[state] += sum;
    }
  }
  for (let state = 0; state < size; state++) squares[state] = Math.sqrt(squares[state]);
  return squares;
}

function tableOf(array: NumericArray, layout: Layout): StateTable {
  const axis = layout === 'rows' ? 0 : 1;
  const strides = stridesOf(array);
  const size = array.shape[axis];
  const length = array.shape[1 - axis];
  const qubits = Math.max(1, Math.ceil(Math.log2(length)));
  if (qubits > MAX_QUBITS)
    throw new InputError(`the states have ${qubits} qubits; the limit is ${MAX_QUBITS}`);
  if (size > MAX_STATES)
    throw new InputError(`there are ${size} states; the limit is ${MAX_STATES}`);
  const norms = normsOf(array, size, strides[axis]);
  return {
    layout,
    qubits,
    size,
    length,
    stateStride: strides[axis],
    amplitudeStride: strides[1 - axis],
    norms,
  };
}

export const isUnit = (norm: number): boolean => Math.abs(norm - 1) <= NORM_TOLERANCE;

interface Clues {
  readonly layout?: Layout;
  /** The number of labels. */
  readonly count?: number;
  readonly pad?: boolean;
}

function candidateLayouts(shape: readonly number[], { layout, count, pad }: Clues): Layout[] {
  const sizeOf = (candidate: Layout): number => shape[candidate === 'rows' ? 0 : 1];
  const possible = (layout ? [layout] : (['rows', 'columns'] as const)).filter(
    (candidate) => pad || isDimension(shape[candidate === 'rows' ? 1 : 0]),
  );
  if (possible.length === 0) {
    throw new InputError(
      `a state has 2, 4, 8, … amplitudes, but ${layout ? `the ${layout}` : 'both the rows and the columns'} ` +
        `of shape ${describeShape(shape)} have another length; pad them with zeros by option \`pad\``,
    );
  }
  const fitting = possible.filter(
    (candidate) => count === undefined || sizeOf(candidate) === count,
  );
  if (fitting.length > 0) return pad ? fitting.slice(0, 1) : fitting;
  throw new InputError(
    `there are ${sizeOf(possible[0])} states (shape ${describeShape(shape)}) but ${count} labels; ` +
      'give one label for each state',
  );
}

function checkNorms({ norms, layout }: StateTable, normalize: boolean, placeOf?: PlaceOf): void {
  const index = norms.findIndex((norm) =>
    normalize ? !(norm > 0 && norm < Infinity) : !isUnit(norm),
  );
  if (index < 0) return;
  const norm = norms[index];
  const place = (layout === 'rows' && placeOf?.(index)) || `${layout.slice(0, -1)} ${index + 1}`;
  const state = `state ${index} (${place})`;
  if (norm === 0) throw new InputError(`${state} is all zeros; remove it`);
  if (!Number.isFinite(norm)) {
    throw new InputError(
      `${state} holds ${norm > 0 ? 'an infinite value' : 'NaN'}; repair or remove it`,
    );
  }
  throw new InputError(
    `${state} has norm ${norm.toPrecision(4)}, more than ${NORM_TOLERANCE} from 1; ` +
      'normalize the states, or set option `normalize` to have that done',
  );
}

/** Finds the layout from the shape, the number of labels and then the norms. It never guesses. */
export function toStateTable(
  array: NumericArray,
  options: Clues & { normalize?: boolean; placeOf?: PlaceOf },
): StateTable {
  const { normalize = false, placeOf } = options;
  let tables = candidateLayouts(array.shape, options).map((candidate) => tableOf(array, candidate));
  if (tables.length > 1) {
    const shares = tables.map(({ norms, size }) => norms.filter(isUnit).length / size);
    if (Math.min(...shares) < 0.5 && Math.max(...shares) > 0.5)
      tables = tables.filter((_, k) => shares[k] > 0.5);
    else if (!normalize && Math.min(...shares) < 1 && Math.max(...shares) === 1)
      tables = tables.filter((_, k) => shares[k] === 1);
    else if (!normalize && Math.max(...shares) < 1)
      checkNorms(tables[Number(shares[1] > shares[0])], false, placeOf);
  }
  if (tables.length > 1) {
    throw new InputError(
      `in shape ${describeShape(array.shape)}, the states could be the rows or the columns; ` +
        'set option `layout` to rows or columns',
    );
  }
  checkNorms(tables[0], normalize, placeOf);
  return tables[0];
}
