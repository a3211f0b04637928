import { forEachState, isEnsemble, type Dataset } from '@qnscd/datasets';
import { checkInteger, InputError, MAX_QUBITS, Random } from '@qnscd/simulator';
import { describeError } from '../failure';
import { loadScript } from '../plugins/scripts';

/** How far a state's squared norm may be from 1: enough for single precision. */
const TOLERANCE = 1e-5;

/** How many states are drawn twice, to see that the seed decides them. */
const PROBES = 8;

function checkState({ classes }: Dataset, amplitudes: Float64Array, label: number): void {
  if (!Number.isInteger(label) || label < 0 || label >= classes.length) {
    throw new InputError(
      `a state has the label ${JSON.stringify(label)}; return an index into classes, from 0 to ${classes.length - 1}`,
    );
  }
  let norm = 0;
  for (let k = 0; k < amplitudes.length; k++) norm += amplitudes[k] * amplitudes[k];
  if (Math.abs(norm - 1) <= TOLERANCE) return;
  throw new InputError(
    `a state has the norm ${Math.sqrt(norm)}; write ${amplitudes.length / 2} amplitudes of norm 1, as [re₀, im₀, re₁, im₁, …]`,
  );
}

/** The generator, given zeros to write into, and with each of its states checked. */
function guarded(dataset: Dataset, text: string): Dataset {
  const { qubits, classes } = dataset;
  return {
    qubits,
    classes,
    draw(amplitudes, random, mixing = random) {
      try {
        const label = dataset.draw(amplitudes.fill(0), random, mixing);
        checkState(dataset, amplitudes, label);
        return label;
      } catch (error) {
        throw new InputError(text + describeError(error));
      }
    },
    ...(dataset.drawRecipe && { drawRecipe: dataset.drawRecipe.bind(dataset) }),
  };
}

function toDataset(value: unknown): Dataset {
  const dataset = Object(value) as Dataset;
  if (typeof dataset.draw !== 'function' || !Array.isArray(dataset.classes)) {
    throw new InputError(
      'expected as its default export { qubits, classes, draw }, or a function that returns that',
    );
  }
  checkInteger('its number of qubits', dataset.qubits, 1, MAX_QUBITS);
  return dataset;
}

/** The first states under one seed. */
function probe(dataset: Dataset): string {
  const [random, amplitudes] = [new Random(0), new Float64Array(2 << dataset.qubits)];
  const { draw } = guarded(dataset, '');
  const sums = Array.from({ length: PROBES }, () => [
    draw(amplitudes, random),
    amplitudes.reduce((sum, value, k) => sum + value * Math.sin(k + 1), 0),
  ]);
  return sums.join();
}

/** The data set of a script. A function there is given the circuit's `qubits`, if that is known. */
export function loadScriptData(text: string, qubits: number | undefined): Promise<Dataset> {
  return loadScript({ flag: '--data', text, defaults: { qubits } }, async (make) => {
    const dataset = toDataset(await make());
    if (probe(dataset) !== probe(toDataset(await make()))) {
      throw new InputError(
        'one seed gives other states each time; take all randomness from the `random` that draw is given',
      );
    }
    if (!isEnsemble(dataset)) return guarded(dataset, 'the data generator: ');
    forEachState(dataset, (amplitudes, label) => checkState(dataset, amplitudes, label));
    return dataset;
  });
}
