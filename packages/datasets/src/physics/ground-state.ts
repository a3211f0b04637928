import { qubitsOf } from '@qnscd/circuits';
import { lowestEigenpair, normalize, type Eigenpair } from '@qnscd/linalg';
import { checkInteger, pauliSum, Random, type Observable } from '@qnscd/simulator';
import { pauliOperator } from './pauli-operator';

/** The most qubits of a ground state. */
const MAX_QUBITS = 24;

export interface GroundState {
  readonly energy: number;
  /** Builds the state, as interleaved amplitudes. */
  amplitudes(): Float64Array;
}

export interface GroundStateOptions {
  /** By default as many as the Hamiltonian needs. */
  readonly qubits?: number;
  /**
   * The vector whose projection on the ground space is the state. The default, `generic`, is a
   * fixed pseudo-random vector, which overlaps any ground space. `uniform` is |+…+⟩: it keeps the
   * symmetries of a Hamiltonian with no positive entry off its diagonal, and may miss the ground
   * space of any other.
   */
  readonly reference?: 'generic' | 'uniform';
  /** Only states with this many ones count. By default all do. */
  readonly electrons?: number;
}

function lowestOfDiagonal(diagonal: Float64Array, start: Float64Array): Eigenpair {
  const value = diagonal.reduce((a, b, k) => (start[k] ? Math.min(a, b) : a), Infinity);
  const rounding = 1e-12 * diagonal.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  const vector = (): Float64Array => {
    const projection = start.map((entry, k) => (diagonal[k] - value <= rounding ? entry : 0));
    normalize(projection);
    return projection;
  };
  return { value, vector };
}

/** Clears a vector's entries that have another number of ones, where rounding would let them grow. */
function confinement(
  qubits: number,
  stride: number,
  electrons: number | undefined,
): (vector: Float64Array) => void {
  if (electrons === undefined) return () => {};
  checkInteger('ground state, electrons', electrons, 0, qubits);
  const ones = new Uint8Array(2 ** qubits);
  for (let k = 1; k < ones.length; k++) ones[k] = ones[k >> 1] + (k & 1);
  return (vector) => {
    for (let k = 0; k < vector.length; k++)
      if (ones[k >> (stride - 1)] !== electrons) vector[k] = 0;
  };
}

/**
 * The lowest energy of a Pauli sum and its state, by the Lanczos iteration. The state is the same
 * on every call, also where the ground space is degenerate.
 */
export function groundState(
  hamiltonian: Observable,
  options: GroundStateOptions = {},
): GroundState {
  const terms = pauliSum(hamiltonian);
  const { qubits = qubitsOf(terms), reference = 'generic', electrons } = options;
  checkInteger('ground state, number of qubits', qubits, 1, MAX_QUBITS);
  checkInteger('ground state, qubits of the Hamiltonian', qubitsOf(terms), 1, qubits);
  const operator = pauliOperator(terms, qubits);
  const stride = operator.isComplex ? 2 : 1;
  const random = new Random(0);
  const start = new Float64Array(operator.length);
  for (let k = 0; k < start.length; k += stride) {
    start[k] = reference === 'uniform' ? 1 : random.sign() * (1 + random.uniform());
  }
  const confine = confinement(qubits, stride, electrons);
  confine(start);
  const { diagonal } = operator;
  const { value, vector } = diagonal
    ? lowestOfDiagonal(
        start.map((_, k) => diagonal(k)),
        start,
      )
    : lowestEigenpair((source, target) => {
        operator.apply(source, target);
        confine(target);
      }, start);
  const amplitudes = (): Float64Array => {
    const entries = vector();
    if (operator.isComplex) return entries;
    const interleaved = new Float64Array(2 * entries.length);
    for (let k = 0; k < entries.length; k++) interleaved[2 * k] = entries[k];
    return interleaved;
  };
  return { energy: value, amplitudes };
}
