import type { Circuit } from '@qnscd/circuits';
import type { Random } from '@qnscd/simulator';

/** A class as the user names it. Everywhere else, a label is an index into `classes`. */
export type ClassName = number | string;

/** How a device gets one state: by running a circuit on |0…0⟩, or from the user's own source. */
export interface Recipe {
  readonly label: number;
  /**
   * Gates only. States that differ only in their angles share one circuit object. Without a circuit,
   * the user feeds in a state of the label's class.
   */
  readonly circuit?: Circuit;
  /** The values of the circuit's parameters. */
  readonly values?: ArrayLike<number>;
}

/**
 * A source of labelled states. Amplitudes are written into an array that the caller owns, as
 * `[re₀, im₀, re₁, im₁, …]` with qubit 0 the most significant bit.
 */
export interface Dataset {
  readonly qubits: number;
  /** The classes in the order of the readout's outcomes: the first is outcome 0, that is +1. */
  readonly classes: readonly ClassName[];
  /**
   * Writes one state, chosen by `random`, and returns its label. Of a mixed state it writes one
   * pure component, chosen by `mixing`: no measurement of a single copy can tell the difference.
   */
  draw(amplitudes: Float64Array, random: Random, mixing?: Random): number;
  /** The recipe of the state that `draw` would write, if the data is given by recipes. */
  drawRecipe?(random: Random, mixing?: Random): Recipe;
  /**
   * The next `size` states at once. A source that moves on with each draw, whatever `random` is,
   * needs this for samples that are too large to store, which are otherwise drawn at every reading.
   */
  nextStates?(size: number): Ensemble;
  /** `false` if the states cannot be simulated, so that only their recipes can be had. */
  readonly hasAmplitudes?: boolean;
}

/** A finite data set, over which exact averages can be taken. */
export interface Ensemble extends Dataset {
  /** The number of states. */
  readonly size: number;
  /** Writes a pure component of a state, by default the first, and returns the state's label. */
  read(index: number, amplitudes: Float64Array, component?: number): number;
  /** The probability of each pure component of a state. Over all states they sum to 1. */
  weights(index: number): readonly number[];
  /** The recipe of the state that `read` would write, if the data is given by recipes. */
  recipe?(index: number, component?: number): Recipe;
}

export function isEnsemble(dataset: Dataset): dataset is Ensemble {
  return 'read' in dataset;
}

/** Whether the states can be simulated. If not, every figure must come from a device's shots. */
export function hasAmplitudes(dataset: Dataset): boolean {
  return dataset.hasAmplitudes !== false;
}

/** The label of each state. */
export function labelsOf(ensemble: Ensemble): Int32Array {
  const amplitudes = new Float64Array(ensemble.recipe ? 0 : 2 << ensemble.qubits);
  return new Int32Array(ensemble.size).map(
    (_, index) => ensemble.recipe?.(index).label ?? ensemble.read(index, amplitudes),
  );
}

/** Calls `visit` for each pure component of each state. The array is used again for the next. */
export function forEachState(
  ensemble: Ensemble,
  visit: (amplitudes: Float64Array, label: number, weight: number, index: number) => void,
): void {
  const amplitudes = new Float64Array(2 << ensemble.qubits);
  for (let index = 0; index < ensemble.size; index++) {
    const weights = ensemble.weights(index);
    for (let component = 0; component < weights.length; component++) {
      const label = ensemble.read(index, amplitudes, component);
      visit(amplitudes, label, weights[component], index);
    }
  }
}
