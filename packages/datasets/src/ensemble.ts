import { createCircuit } from '@qnscd/circuits';
import { checkInteger, MAX_QUBITS, type Random } from '@qnscd/simulator';
import type { Dataset, Ensemble } from './dataset';

/** A sample of more numbers than this is not stored, but drawn again whenever it is read. */
const MAX_STORED = 2 ** 24;

/** The first index at which the ascending `totals` exceed `value`. */
function search(totals: Float64Array, value: number): number {
  let low = 0;
  for (let high = totals.length - 1; low < high;) {
    const middle = (low + high) >>> 1;
    if (totals[middle] > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/**
 * An ensemble from the way to read it. Without `weights`, its states are pure and equally likely.
 * One that has a `recipe` may be too wide to simulate.
 */
export function createEnsemble(
  options: Pick<Ensemble, 'qubits' | 'classes' | 'size' | 'read'> &
    Partial<Pick<Ensemble, 'weights' | 'recipe'>>,
): Ensemble {
  const { qubits, classes, size, read, weights, recipe } = options;
  checkInteger('number of qubits of a state', qubits, 1, recipe ? Infinity : MAX_QUBITS);
  checkInteger('number of states', size, 1, 2 ** 31 - 1);
  const even = [1 / size];
  let total = 0;
  const totals =
    weights && Float64Array.from({ length: size }, (_, index) => (total += sum(weights(index))));
  const drawIndex = (random: Random): number =>
    totals ? search(totals, total * random.uniform()) : random.integer(size);
  const drawComponent = (index: number, mixing: Random): number =>
    weights ? mixing.choice(weights(index)) : 0;
  return {
    qubits,
    classes,
    size,
    read,
    weights: weights ?? (() => even),
    draw(amplitudes, random, mixing = random) {
      const index = drawIndex(random);
      return read(index, amplitudes, drawComponent(index, mixing));
    },
    ...(recipe && {
      recipe,
      drawRecipe(random, mixing = random) {
        const index = drawIndex(random);
        return recipe(index, drawComponent(index, mixing));
      },
      hasAmplitudes: qubits <= MAX_QUBITS,
    }),
  };
}

/** The states of `ensemble` at `indices`, without a copy of their amplitudes. */
export function selectStates(ensemble: Ensemble, indices: ArrayLike<number>): Ensemble {
  let total = 0;
  for (let k = 0; k < indices.length; k++) total += sum(ensemble.weights(indices[k]));
  const { recipe } = ensemble;
  return createEnsemble({
    ...ensemble,
    recipe: recipe && ((index, component) => recipe(indices[index], component)),
    size: indices.length,
    read: (index, amplitudes, component) => ensemble.read(indices[index], amplitudes, component),
    weights: (index) => ensemble.weights(indices[index]).map((weight) => weight / total),
  });
}

/** The next `size` states of the data set, as an ensemble. */
export function sampleEnsemble(
  dataset: Dataset,
  options: { size: number; random: Random },
): Ensemble {
  const { size, random } = options;
  const { qubits, classes } = dataset;
  checkInteger('number of states', size, 1, 2 ** 31 - 1);
  const width = 2 << qubits;
  const scratch = new Float64Array(width);
  if (size * width > MAX_STORED) {
    if (dataset.nextStates) return dataset.nextStates(size);
    const streams = random.split(random.integer(Number.MAX_SAFE_INTEGER));
    const read: Ensemble['read'] = (index, amplitudes) =>
      dataset.draw(amplitudes, streams.split(index));
    return createEnsemble({ qubits, classes, size, read });
  }
  const stored = new Float64Array(size * width);
  const labels = new Int32Array(size);
  for (let index = 0; index < size; index++) {
    labels[index] = dataset.draw(scratch, random);
    stored.set(scratch, index * width);
  }
  const read: Ensemble['read'] = (index, amplitudes) => {
    for (let k = 0, at = index * width; k < width; k++) amplitudes[k] = stored[at + k];
    return labels[index];
  };
  return createEnsemble({ qubits, classes, size, read });
}

/** The single state |0…0⟩, from which VQE and QAOA start. */
export function zeroState(qubits: number): Ensemble {
  const read: Ensemble['read'] = (_, amplitudes) => {
    amplitudes.fill(0)[0] = 1;
    return 0;
  };
  const nothing = { label: 0, circuit: createCircuit({ qubits, operations: [] }), values: [] };
  checkInteger('number of qubits of a state', qubits, 1, MAX_QUBITS);
  return createEnsemble({ qubits, classes: [0], size: 1, read, recipe: () => nothing });
}
