/* Figures that describe a state. None of them changes it. */
import { innerProduct } from '../amplitudes';
import { bitCount } from '../compiler/steps';
import { DensityMatrix } from '../density-matrix';
import { checkInteger, checkQubits, InputError, shown } from '../errors';
import { pauliMasks, pauliSum, type Observable, type PauliTerm } from '../pauli';
import { StateVector } from '../state-vector';
import { densityEigenvalues } from './eigenvalues';

/** The eigenvalues of a reduced state of this many qubits take about a minute. */
const MOST_ENTROPY_QUBITS = 11;

export function checkState(what: string, state: unknown): void {
  if (state instanceof StateVector || state instanceof DensityMatrix) return;
  throw new InputError(`${what}: expected a StateVector or a DensityMatrix, got ${shown(state)}`);
}

/** `[⟨X⟩, ⟨Y⟩, ⟨Z⟩]` of one qubit. It is shorter than 1 where the qubit is entangled or mixed. */
export function blochVector(
  state: StateVector | DensityMatrix,
  qubit = 0,
): [x: number, y: number, z: number] {
  checkState('blochVector', state);
  checkQubits('blochVector', [qubit], state.qubits);
  const mean = (paulis: string): number => state.expectation({ paulis, qubits: [qubit] });
  return [mean('X'), mean('Y'), mean('Z')];
}

/**
 * The von Neumann entropy of `qubits`, by default of all, in bits. For a state vector, that is the
 * entanglement entropy between those qubits and the rest.
 */
export function entropy(state: StateVector | DensityMatrix, qubits?: readonly number[]): number {
  checkState('entropy', state);
  const all = [...Array(state.qubits).keys()];
  const given = qubits ?? all;
  checkQubits('entropy', given, state.qubits);
  const rest = all.filter((qubit) => !given.includes(qubit));
  // Both sides of a pure state have the same entropy.
  const side = state instanceof StateVector && rest.length < given.length ? rest : given;
  if (side.length === 0) return 0;
  checkInteger('entropy, number of qubits', side.length, 1, MOST_ENTROPY_QUBITS);
  return densityEigenvalues(state.densityMatrix(side).toInterleaved())
    .filter((weight) => weight > 1e-15 && weight < 1 - 1e-15)
    .reduce((sum, weight) => sum - weight * Math.log2(weight), 0);
}

/** The Pauli sum times a vector on `qubits` qubits. On twice as many, it acts on a matrix's rows. */
function applySum(terms: readonly PauliTerm[], values: Float64Array, qubits: number): Float64Array {
  const result = new Float64Array(values.length);
  for (const term of terms) {
    const { x, z } = pauliMasks(term, qubits);
    const ys = bitCount(x & z);
    const re = term.coefficient * [1, 0, -1, 0][ys & 3];
    const im = term.coefficient * [0, 1, 0, -1][ys & 3];
    for (let k = 0; k < values.length / 2; k++) {
      const sign = bitCount(k & z) & 1 ? -1 : 1;
      result[2 * (k ^ x)] += sign * (re * values[2 * k] - im * values[2 * k + 1]);
      result[2 * (k ^ x) + 1] += sign * (re * values[2 * k + 1] + im * values[2 * k]);
    }
  }
  return result;
}

/** `⟨H²⟩ − ⟨H⟩²` for a Pauli string or a Pauli sum H: 0 in an eigenstate. */
export function variance(state: StateVector | DensityMatrix, observable: Observable): number {
  checkState('variance', state);
  const { qubits } = state;
  const terms = pauliSum(observable);
  const centred = [...terms, { paulis: '', qubits: [], coefficient: -state.expectation(terms) }];
  if (state instanceof StateVector) {
    const image = applySum(centred, state.toInterleaved(), qubits);
    return innerProduct(image, image).re;
  }
  const once = applySum(centred, state.toInterleaved(), 2 * qubits);
  const twice = applySum(centred, once, 2 * qubits);
  let trace = 0;
  for (let k = 0; k < twice.length; k += 2 * (2 ** qubits + 1)) trace += twice[k];
  return Math.max(trace, 0);
}
