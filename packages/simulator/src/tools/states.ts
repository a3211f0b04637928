/* States and matrices made from others, or at random. */
import { innerProduct } from '../amplitudes';
import { toComplexList, type Complex } from '../complex';
import { DensityMatrix } from '../density-matrix';
import { checkInteger, InputError } from '../errors';
import { MAX_DENSE_QUBITS } from '../compiler/bytecode';
import { dimensionOf } from '../matrix';
import { checkRandom, type Random } from '../random';
import { StateVector } from '../state-vector';
import { checkState } from './measures';

/** The Kronecker product of two interleaved matrices, given how many columns each has. */
function kronecker(a: Float64Array, b: Float64Array, aWidth: number, bWidth: number): Float64Array {
  const result = new Float64Array((a.length * b.length) / 2);
  let to = 0;
  for (let aRow = 0; aRow < a.length; aRow += 2 * aWidth) {
    for (let bRow = 0; bRow < b.length; bRow += 2 * bWidth) {
      for (let i = aRow; i < aRow + 2 * aWidth; i += 2) {
        for (let j = bRow; j < bRow + 2 * bWidth; j += 2) {
          result[to++] = a[i] * b[j] - a[i + 1] * b[j + 1];
          result[to++] = a[i] * b[j + 1] + a[i + 1] * b[j];
        }
      }
    }
  }
  return result;
}

/** The states side by side, the first on the first qubits. It is mixed if any of them is. */
export function tensor(...states: readonly StateVector[]): StateVector;
export function tensor(...states: readonly (StateVector | DensityMatrix)[]): DensityMatrix;
export function tensor(
  ...states: readonly (StateVector | DensityMatrix)[]
): StateVector | DensityMatrix {
  if (states.length === 0) throw new InputError('tensor: expected one state or more');
  for (const state of states) checkState('tensor', state);
  const qubits = states.reduce((sum, state) => sum + state.qubits, 0);
  const isPure = states.every((state) => state instanceof StateVector);
  const result = isPure ? new StateVector(qubits) : new DensityMatrix(qubits);
  const width = (values: Float64Array): number => (isPure ? 1 : dimensionOf(values));
  const product = states
    .map((state) => (!isPure && state instanceof StateVector ? state.densityMatrix() : state))
    .map((state) => state.toInterleaved())
    .reduce((a, b) => kronecker(a, b, width(a), width(b)));
  return result.loadInterleaved(product);
}

/** A unit vector, uniform among those that are orthogonal to the given unit vectors. */
function randomDirection(qubits: number, others: Float64Array[], random: Random): Float64Array {
  const values = new Float64Array(2 << qubits).map(() => random.normal());
  // The second pass removes what rounding left of the first.
  for (const other of [...others, ...others]) {
    const { re, im } = innerProduct(other, values);
    for (let k = 0; k < values.length; k += 2) {
      values[k] -= re * other[k] - im * other[k + 1];
      values[k + 1] -= re * other[k + 1] + im * other[k];
    }
  }
  const norm = Math.sqrt(innerProduct(values, values).re);
  for (let k = 0; k < values.length; k++) values[k] /= norm;
  return values;
}

/** A pure state drawn uniformly (from the Haar measure). */
export function randomState(qubits: number, options: { random: Random }): StateVector {
  checkRandom('randomState', options?.random);
  return new StateVector(qubits).loadInterleaved(randomDirection(qubits, [], options.random));
}

/** The rows of a unitary on up to 8 qubits, drawn from the Haar measure, for `gates.unitary`. */
export function randomUnitary(qubits: number, options: { random: Random }): Complex[][] {
  checkInteger('randomUnitary, number of qubits', qubits, 1, MAX_DENSE_QUBITS);
  checkRandom('randomUnitary', options?.random);
  const rows: Float64Array[] = [];
  while (rows.length < 2 ** qubits) rows.push(randomDirection(qubits, rows, options.random));
  return rows.map((row) => toComplexList(row));
}
