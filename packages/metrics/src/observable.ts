import { lossObservable, type Model } from '@qnscd/circuits';
import { memoize, readoutErrorOf } from '@qnscd/circuits/internal';
import {
  gates,
  pauliSum,
  type DensityMatrix,
  type PauliString,
  type PauliTerm,
  type StateVector,
} from '@qnscd/simulator';

/** For each qubit, the probabilities of 0 → 1 and of 1 → 0. */
type ReadoutErrors = readonly (readonly [number, number])[];

const errorsOf = memoize(({ circuit, noise }: Model): ReadoutErrors =>
  Array.from({ length: circuit.qubits }, (_, qubit) => readoutErrorOf(noise, qubit)),
);

/** A qubit that is misread gives, on average, `(1 − p₀ − p₁)·P + (p₁ − p₀)` in place of P. */
function misread(term: PauliTerm, errors: ReadoutErrors): PauliTerm[] {
  let terms: PauliTerm[] = [{ paulis: '', qubits: [], coefficient: term.coefficient }];
  term.qubits.forEach((qubit, k) => {
    const [p0, p1] = errors[qubit];
    terms = terms.flatMap(({ paulis, qubits, coefficient }) => [
      {
        paulis: paulis + term.paulis[k],
        qubits: [...qubits, qubit],
        coefficient: coefficient * (1 - p0 - p1),
      },
      ...(p0 === p1 ? [] : [{ paulis, qubits, coefficient: coefficient * (p1 - p0) }]),
    ]);
  });
  return terms;
}

const observablesOf = memoize((model: Model): (readonly PauliTerm[])[] => {
  const { strings, rows } = lossObservable(model);
  const errors = errorsOf(model);
  return rows.map(({ constant, weights }) =>
    pauliSum([
      { paulis: '', qubits: [], coefficient: constant },
      ...strings.flatMap((string, k) => misread({ ...string, coefficient: weights[k] }, errors)),
    ]),
  );
});

/** The observable whose expectation is the loss for this label, readout error included. */
export function observableFor(model: Model, label: number): readonly PauliTerm[] {
  const observables = observablesOf(model);
  return observables[label] ?? observables[0];
}

/** Under uneven readout error, a string on more qubits than this is not expanded into its 2^k terms. */
const MAX_EXPANDED = 5;

/** The mean of a misread string, from the probabilities of its qubits in its own basis. */
function misreadMean(
  state: StateVector | DensityMatrix,
  { paulis, qubits }: PauliString,
  errors: ReadoutErrors,
): number {
  const turns = qubits.flatMap((qubit, k) => [
    ...(paulis[k] === 'Y' ? [gates.sdg(qubit)] : []),
    ...(paulis[k] === 'Z' ? [] : [gates.h(qubit)]),
  ]);
  const sums = (turns.length > 0 ? state.clone().apply(turns) : state).probabilities(qubits);
  for (let half = sums.length / 2, place = 0; half >= 1; half /= 2, place++) {
    const [p0, p1] = errors[qubits[place]];
    for (let k = 0; k < half; k++) sums[k] = (1 - 2 * p0) * sums[k] - (1 - 2 * p1) * sums[half + k];
  }
  return sums[0];
}

/** The loss of an output state with this label, times its trace. */
export function lossOf(state: StateVector | DensityMatrix, model: Model, label: number): number {
  const errors = errorsOf(model);
  if (errors.some(([p0, p1]) => p0 !== p1)) {
    const { strings, rows } = lossObservable(model);
    if (strings.some(({ qubits }) => qubits.length > MAX_EXPANDED)) {
      const { constant, weights } = rows[label] ?? rows[0];
      return strings.reduce(
        (sum, string, k) => sum + weights[k] * misreadMean(state, string, errors),
        constant * state.expectation('I'),
      );
    }
  }
  return state.expectation(observableFor(model, label));
}
