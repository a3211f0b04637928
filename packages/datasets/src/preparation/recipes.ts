import type { Circuit } from '@qnscd/circuits';
import { isGate, Random } from '@qnscd/simulator';
import { isEnsemble, type Dataset, type Ensemble, type Recipe } from '../dataset';
import { checkPreparable, statePreparation } from './state-preparation';

function fromAmplitudes(qubits: number, write: (amplitudes: Float64Array) => number): Recipe {
  checkPreparable(qubits);
  const amplitudes = new Float64Array(2 << qubits);
  const label = write(amplitudes);
  return { label, ...statePreparation(amplitudes) };
}

/**
 * How a device gets the state that `dataset.draw` would write from the same streams. Data that has
 * only amplitudes goes through state preparation, on up to 10 qubits.
 */
export function drawRecipe(dataset: Dataset, random: Random, mixing: Random = random): Recipe {
  return (
    dataset.drawRecipe?.(random, mixing) ??
    fromAmplitudes(dataset.qubits, (amplitudes) => dataset.draw(amplitudes, random, mixing))
  );
}

/** How a device gets the state that `ensemble.read` would write. */
export function recipeOf(ensemble: Ensemble, index: number, component = 0): Recipe {
  return (
    ensemble.recipe?.(index, component) ??
    fromAmplitudes(ensemble.qubits, (amplitudes) => ensemble.read(index, amplitudes, component))
  );
}

/** The most gates that the preparation of one state takes. */
export interface PreparationCost {
  readonly gates: number;
  /** Those on two or more qubits. */
  readonly twoQubitGates: number;
}

const SAMPLE = 200;

/** Of data that has only amplitudes, a sample is looked at. The user's own source has no cost. */
export function preparationCost(dataset: Dataset): PreparationCost | undefined {
  const random = new Random(0).split('preparation');
  const circuits = new Set<Circuit | undefined>();
  if (isEnsemble(dataset) && (dataset.recipe || dataset.size <= SAMPLE))
    for (let index = 0; index < dataset.size; index++)
      circuits.add(recipeOf(dataset, index).circuit);
  else for (let n = 0; n < SAMPLE; n++) circuits.add(drawRecipe(dataset, random).circuit);
  let [gates, twoQubitGates] = [0, 0];
  for (const circuit of circuits) {
    if (!circuit) return undefined;
    const own = circuit.operations.filter(isGate);
    const wide = own.filter(({ qubits, controls }) => qubits.length + controls.length > 1);
    gates = Math.max(gates, own.length);
    twoQubitGates = Math.max(twoQubitGates, wide.length);
  }
  return { gates, twoQubitGates };
}
