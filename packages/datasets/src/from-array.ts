import { InputError, type ComplexLike } from '@qnscd/simulator';
import type { Ensemble } from './dataset';
import { toMixedStates } from './density-table';
import {
  basisOrder,
  describeShape,
  joinPairs,
  mayHoldPairs,
  type NumericArray,
} from './numeric-array';
import { toStateTable } from './state-table';
import {
  toEnsemble,
  type EnsembleOptions,
  type PlacedOptions,
  type StoredStates,
} from './stored-states';

/** A norm this near 1 is left alone, so that states saved in full precision come back bit for bit. */
const isExact = (norm: number): boolean => Math.abs(norm - 1) < 1e-14;

function toPureStates(array: NumericArray, options: PlacedOptions): StoredStates {
  const table = toStateTable(array, { ...options, count: options.labels?.length });
  const { layout, qubits, size, length, stateStride, amplitudeStride } = table;
  const norms = table.norms.every(isExact) ? undefined : table.norms;
  const order = basisOrder(qubits, options.qubitOrder);
  const { data, isComplex } = array;
  const write: StoredStates['write'] = (index, amplitudes) => {
    const scale = !norms || isExact(norms[index]) ? 1 : 1 / norms[index];
    for (let k = 0; k < order.length; k++) {
      const at = index * stateStride + order[k] * amplitudeStride;
      amplitudes[2 * k] = order[k] < length ? scale * data[at] : 0;
      amplitudes[2 * k + 1] = order[k] < length && isComplex ? scale * data[at + 1] : 0;
    }
  };
  return { layout, qubits, size, write };
}

/** Shape (N, 2, 2) holds one qubit's density matrices, or its amplitudes as pairs. */
function toOneQubitStates(array: NumericArray, options: PlacedOptions): StoredStates {
  const faults: string[] = [];
  const readings = [
    () => toMixedStates(array, options),
    () => toPureStates(joinPairs(array), { ...options, layout: 'rows' }),
  ].flatMap((read) => {
    try {
      return [read()];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.message);
      return [];
    }
  });
  if (readings.length === 1) return readings[0];
  throw new InputError(
    `shape ${describeShape(array.shape)} could hold density matrices or [re, im] pairs` +
      (readings.length === 0
        ? `, but is neither.\nAs matrices: ${faults[0]}\nAs pairs: ${faults[1]}`
        : '; set option `layout` to matrices or rows'),
  );
}

/** The states of an array, in whichever way its shape allows. */
export function toStates(given: NumericArray, options: PlacedOptions): StoredStates {
  const { layout } = options;
  // Kets come as (N, D, 1). An axis of length 1 can go without moving the data.
  const shape = given.shape.filter(
    (length, axis, all) => length > 1 || axis === 0 || all.length < 3,
  );
  const array = { ...given, shape };
  const alone = { ...array, shape: [1, ...shape] };
  if (shape.length === 4 && mayHoldPairs(array)) return toMixedStates(joinPairs(array), options);
  if (layout === 'matrices') return toMixedStates(shape.length === 2 ? alone : array, options);
  if (shape.length === 1) return toPureStates(alone, options);
  if (shape.length === 2) return toPureStates(array, options);
  if (shape.length === 3 && mayHoldPairs(array)) {
    return shape[1] === 2 && !layout
      ? toOneQubitStates(array, options)
      : toPureStates(joinPairs(array), options);
  }
  if (shape.length === 3 && !layout) return toMixedStates(array, options);
  throw new InputError(
    `expected one state in each row or column, got shape ${describeShape(given.shape)}`,
  );
}

/**
 * The states of an array as an ensemble: one in each row or column, or density matrices of shape
 * (N, D, D). A last axis of length 2 may hold real and imaginary parts. Pure states are read from
 * the array, and not copied.
 */
export function ensembleFromArray(array: NumericArray, options: EnsembleOptions = {}): Ensemble {
  return toEnsemble(toStates(array, options), options);
}

/** Equally long lists as the rows of a complex array. */
function pack(
  rows: readonly ArrayLike<ComplexLike>[],
  nameOf: (row: number) => string,
): NumericArray {
  if (rows.length === 0) throw new InputError('expected one or more states, got none');
  const width = rows[0].length;
  const data = new Float64Array(2 * rows.length * width);
  rows.forEach((row, index) => {
    if (row.length !== width) {
      throw new InputError(
        `${nameOf(index)} has ${row.length} entries, but ${nameOf(0)} has ${width}`,
      );
    }
    for (let k = 0; k < width; k++) {
      const entry = row[k];
      const parts =
        typeof entry === 'number' ? [entry, 0] : 're' in entry ? [entry.re, entry.im] : entry;
      data.set(parts, 2 * (index * width + k));
    }
  });
  return { shape: [rows.length, width], data, isComplex: true, isColumnMajor: false };
}

/** An ensemble from lists of amplitudes: numbers, `[re, im]` pairs or `{ re, im }`. */
export function ensembleFromStates(
  states: readonly ArrayLike<ComplexLike>[],
  options: Omit<EnsembleOptions, 'layout'> = {},
): Ensemble {
  return ensembleFromArray(
    pack(states, (index) => `state ${index}`),
    { ...options, layout: 'rows' },
  );
}

/**
 * An ensemble of mixed states, from matrices as lists of rows. Each `ρ = Σ pₖ |k⟩⟨k|` is held as
 * its eigenvectors, and a copy of it is `|k⟩` with probability `pₖ`. A matrix that is not Hermitian,
 * positive and of trace 1 is refused.
 */
export function ensembleFromDensityMatrices(
  matrices: readonly (readonly ArrayLike<ComplexLike>[])[],
  options: Omit<EnsembleOptions, 'layout'> = {},
): Ensemble {
  const height = matrices[0]?.length;
  const uneven = matrices.findIndex((matrix) => matrix.length !== height);
  if (uneven >= 0) {
    throw new InputError(
      `state ${uneven} has ${matrices[uneven].length} rows, but state 0 has ${height}`,
    );
  }
  const rows = pack(
    matrices.flat(),
    (row) => `row ${row % height} of state ${Math.floor(row / height)}`,
  );
  const array = { ...rows, shape: [matrices.length, height, rows.shape[1]] };
  return toEnsemble(toMixedStates(array, options), options);
}
