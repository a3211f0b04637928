import { selectStates, type Dataset, type Ensemble } from '@qnscd/datasets';
import { labelsOf } from '@qnscd/datasets/internal';
import { InputError, Random } from '@qnscd/simulator';

export function shuffledIndices(size: number, random: Random): Int32Array {
  const order = new Int32Array(size);
  for (let k = 0; k < size; k++) {
    const other = random.integer(k + 1);
    order[k] = order[other];
    order[other] = k;
  }
  return order;
}

/**
 * Holds out a random `fraction` of the states, the same share of each class.
 * `trainingIndices` are the places of the others in the ensemble.
 */
export function splitEnsemble(
  ensemble: Ensemble,
  { fraction, seed = 0 }: { fraction: number; seed?: number },
): { training: Ensemble; validation: Ensemble; trainingIndices: Int32Array } {
  const { size } = ensemble;
  const heldOut = Math.round(fraction * size);
  if (!(heldOut >= 1 && heldOut < size)) {
    throw new InputError(
      `a fraction of ${fraction} of ${size} states leaves none for ${heldOut >= 1 ? 'training' : 'validation'}; ` +
        'choose one between 0 and 1, such as 0.2',
    );
  }
  const labels = labelsOf(ensemble);
  // With the states lined up by class, where each class's next one stands.
  const ranks = new Array<number>(ensemble.classes.length + 1).fill(0);
  for (const label of labels) ranks[label + 1]++;
  for (let label = 1; label < ranks.length; label++) ranks[label] += ranks[label - 1];
  const [training, validation] = [size - heldOut, heldOut].map((count) => new Int32Array(count));
  const counts = [0, 0];
  for (const index of shuffledIndices(size, new Random(seed).split('validation'))) {
    // Evenly spaced picks along that line give each class its share, to within one state.
    const rank = ranks[labels[index]]++;
    if (Math.round(((rank + 1) * heldOut) / size) > Math.round((rank * heldOut) / size))
      validation[counts[1]++] = index;
    else training[counts[0]++] = index;
  }
  return {
    training: selectStates(ensemble, training.sort()),
    validation: selectStates(ensemble, validation.sort()),
    trainingIndices: training,
  };
}

/** Refuses validation states whose labels would not mean what those of the training data do. */
export function checkValidation(dataset: Dataset, validation: Ensemble): void {
  if (validation.qubits !== dataset.qubits) {
    throw new InputError(
      `the validation states have ${validation.qubits} qubits, but the training data has ${dataset.qubits}`,
    );
  }
  if (validation.classes.every((name, label) => name === dataset.classes[label])) return;
  throw new InputError(
    `the validation states have the classes ${JSON.stringify(validation.classes)}, ` +
      `but the training data has ${JSON.stringify(dataset.classes)}`,
  );
}
