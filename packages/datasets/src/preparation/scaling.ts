/* From the units of a table's columns to the inputs of an encoding. */
import { dot, hermitianEigensystem } from '@qnscd/linalg';
import { checkInteger, InputError } from '@qnscd/simulator';

type Rows = readonly ArrayLike<number>[];

/** A map that is fitted on training rows, and then applied to any row. It is plain data. */
export interface Scaling {
  /** For each input, its weights on the columns. Without them, each column is one input. */
  readonly components?: readonly (readonly number[])[];
  /** The values that become the start of the interval. */
  readonly low: readonly number[];
  /** The values that become its end. */
  readonly high: readonly number[];
  readonly interval: readonly [number, number];
}

/** The covariance of more columns than this takes too long to diagonalize. */
const MAX_REDUCED_COLUMNS = 1024;

/** A component with less of the largest one's variance is rounding error. */
const NEGLIGIBLE = 1e-12;

function checkRow(row: ArrayLike<number>, columns: number, index: number): void {
  if (row.length !== columns)
    throw new InputError(`row ${index} has ${row.length} values, where ${columns} are expected`);
  for (let k = 0; k < columns; k++) {
    if (Number.isFinite(row[k])) continue;
    throw new InputError(`row ${index}, column ${k} is ${row[k]}, and must be a finite number`);
  }
}

/** The directions of most variance, after each column is brought to the variance 1. */
function principalComponents(rows: Rows, count: number): number[][] {
  const columns = rows[0].length;
  checkInteger('number of columns to reduce', columns, 1, MAX_REDUCED_COLUMNS);
  const factors: number[] = [];
  const standardized = Array.from({ length: columns }, (_, k) => {
    // Differences from the first row are exactly 0 in a constant column, as those from a mean are not.
    const shifted = Float64Array.from(rows, (row) => row[k] - rows[0][k]);
    const mean = shifted.reduce((sum, value) => sum + value, 0) / rows.length;
    const centred = shifted.map((value) => value - mean);
    const length = Math.sqrt(dot(centred, centred));
    factors[k] = length > 0 ? 1 / length : 0;
    return centred.map((value) => value * factors[k]);
  });
  const correlation = new Float64Array(2 * columns * columns);
  for (let k = 0; k < columns; k++) {
    for (let l = 0; l <= k; l++) {
      const entry = dot(standardized[k], standardized[l]);
      correlation[2 * (k * columns + l)] = correlation[2 * (l * columns + k)] = entry;
    }
  }
  const { values, vectors } = hermitianEigensystem(correlation);
  const order = [...values.keys()].sort((a, b) => values[b] - values[a]);
  return order.slice(0, count).map((which) => {
    if (values[which] <= NEGLIGIBLE * values[order[0]]) return factors.map(() => 0);
    // An eigenvector is free in its phase. Its largest entry is made real and positive.
    const vector = vectors[which];
    const sizes = factors.map((_, k) => Math.hypot(vector[2 * k], vector[2 * k + 1]));
    const top = sizes.findIndex((size) => size >= (1 - 1e-9) * Math.max(...sizes));
    const [re, im] = [vector[2 * top] / sizes[top], vector[2 * top + 1] / sizes[top]];
    const unit = Math.sqrt(rows.length);
    return factors.map(
      (factor, k) => unit * factor * (re * vector[2 * k] + im * vector[2 * k + 1]),
    );
  });
}

const project = (row: ArrayLike<number>, components?: Scaling['components']): number[] =>
  components?.map((weights) => dot(weights, row)) ?? Array.from(row);

/**
 * The scaling that stretches each column of these rows over the interval, from its least value to
 * its greatest. With fewer `inputs` than columns, it does that to the first principal components.
 */
export function fitScaling(
  rows: Rows,
  options: Pick<Scaling, 'interval'> & { inputs?: number },
): Scaling {
  if (rows.length === 0) throw new InputError('there are no rows to fit a scaling on');
  const columns = rows[0].length;
  const { interval, inputs = columns } = options;
  rows.forEach((row, index) => checkRow(row, columns, index));
  if (inputs > columns)
    throw new InputError(
      `the encoding has ${inputs} qubits, but there are only ${columns} columns`,
    );
  const components = inputs < columns ? principalComponents(rows, inputs) : undefined;
  const low = new Array<number>(inputs).fill(Infinity);
  const high = new Array<number>(inputs).fill(-Infinity);
  for (const row of rows) {
    project(row, components).forEach((value, k) => {
      low[k] = Math.min(low[k], value);
      high[k] = Math.max(high[k], value);
    });
  }
  return { ...(components && { components }), low, high, interval };
}

/**
 * The inputs for each row. An angle would wrap around, so a value beyond the fitted range is moved
 * to its edge, and `clipped` counts the rows that have one. A constant column gives the start.
 */
export function applyScaling(rows: Rows, scaling: Scaling): { rows: number[][]; clipped: number } {
  const { components, low, high } = scaling;
  const [from, to] = scaling.interval;
  let clipped = 0;
  const scaled = rows.map((row, index) => {
    checkRow(row, components?.[0].length ?? low.length, index);
    const values = project(row, components);
    if (values.some((value, k) => value < low[k] || value > high[k])) clipped++;
    return values.map((value, k) => {
      const share = high[k] > low[k] ? (value - low[k]) / (high[k] - low[k]) : 0;
      return from + (to - from) * Math.min(1, Math.max(0, share));
    });
  });
  return { rows: scaled, clipped };
}
