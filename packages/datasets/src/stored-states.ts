import { InputError, type QubitOrder } from '@qnscd/simulator';
import type { ClassName, Ensemble } from './dataset';
import { createEnsemble } from './ensemble';
import { indexLabels, stateName, type PlaceOf } from './labels';
import type { Layout } from './state-table';

export interface EnsembleOptions {
  /** One for each state. Without them, all states are of one class. */
  labels?: ArrayLike<ClassName>;
  /** The classes in order, if not those that the labels give: a training set's, for instance. */
  classes?: readonly ClassName[];
  /** How likely each state is, up to a common factor. By default all are equally likely. */
  weights?: ArrayLike<number>;
  /** Needed only where the shape, the labels and the norms leave it open. */
  layout?: Layout;
  /** Scales every state to norm 1 or trace 1, however far from it: amplitude encoding. */
  normalize?: boolean;
  /** Fills each state with zeros up to a power of two. The states are then the rows, unless the labels tell otherwise. */
  pad?: boolean;
  /** `little` converts Qiskit's amplitudes. */
  qubitOrder?: QubitOrder;
}

export interface PlacedOptions extends EnsembleOptions {
  placeOf?: PlaceOf;
}

/** States that have been checked, before they get their labels and weights. */
export interface StoredStates {
  readonly layout: Layout;
  readonly qubits: number;
  readonly size: number;
  write(index: number, amplitudes: Float64Array, component: number): void;
  /** For mixed states, the probabilities of each one's components. */
  readonly mixtures?: readonly (readonly number[])[];
}

function totalOf(weights: ArrayLike<number>, size: number): number {
  if (weights.length !== size)
    throw new InputError(`there are ${size} states but ${weights.length} weights`);
  let total = 0;
  for (let k = 0; k < size; k++) {
    total += weights[k];
    if (weights[k] > 0 && total < Infinity) continue;
    throw new InputError(
      `the weight of ${stateName(k)} is ${weights[k]}; expected a positive number`,
    );
  }
  return total;
}

export function toEnsemble(states: StoredStates, options: PlacedOptions): Ensemble {
  const { qubits, size, write, mixtures } = states;
  const given = options.weights;
  const placeOf = states.layout === 'columns' ? undefined : options.placeOf;
  const { classes, indices } = indexLabels(size, { ...options, placeOf });
  const total = given ? totalOf(given, size) : size;
  const weights: Ensemble['weights'] = (index) =>
    (mixtures?.[index] ?? [1]).map((share) => (share * (given?.[index] ?? 1)) / total);
  return createEnsemble({
    qubits,
    classes,
    size,
    weights: (given ?? mixtures) && weights,
    read(index, amplitudes, component = 0) {
      write(index, amplitudes, component);
      return indices[index];
    },
  });
}
