/* Figures from shots on the device, for states that cannot be simulated. */
import { createCircuit, isClassifier, lossTable, rotationForm } from '@qnscd/circuits';
import type { Circuit, Classifier, Model } from '@qnscd/circuits';
import { lossMeasurement, memoize } from '@qnscd/circuits/internal';
import { drawRecipe, hasAmplitudes, type Dataset, type Recipe } from '@qnscd/datasets';
import { segmentsOf, type Batch } from '@qnscd/devices/internal';
import { gates, InputError, type Counts, type Random } from '@qnscd/simulator';
import type { Assessment } from '../assessment';
import { budgetOf, roundsOf } from '../run';
import type { TrainingOptions } from '../training';

/** The shares of the budget that go to the history, and to the result. */
const [HISTORY_SHARE, RESULT_SHARE] = [0.05, 0.1];

/** The quantile of the normal distribution for a 95% interval. */
const Z = 1.959963984540054;

/** The shots for each row of the history, and for the result on the data and on validation states. */
export function scoringShots(options: TrainingOptions): { row: number; result: number } {
  const { logEvery = 600, evaluationSize = 10_000, validation } = options;
  const budget = budgetOf(options);
  const row = Math.floor((HISTORY_SHARE * budget) / (roundsOf(options) ?? 1));
  const result = Math.floor((RESULT_SHARE * budget) / (validation ? 2 : 1));
  return {
    row: logEvery > 0 ? Math.min(row, 600) : 0,
    result: Math.min(Math.max(1, result), evaluationSize),
  };
}

/** The budget, less the copies that scoring has taken and will take. */
export function trainingCopies(options: TrainingOptions): number {
  const { dataset, device, checkpoint, validation, singleUse } = options;
  const budget = budgetOf(options);
  if (!device || hasAmplitudes(dataset)) return budget;
  if (singleUse)
    throw new InputError(
      'these states are scored by further shots, which option `singleUse` rules out',
    );
  const { row, result } = scoringShots(options);
  const rows = (roundsOf(options) ?? 1) - Math.max(1, checkpoint?.usage?.rounds ?? 0);
  const scoring = (checkpoint?.sent?.scored ?? 0) + rows * row + result * (validation ? 2 : 1);
  return Math.max(budget - scoring, checkpoint?.copies ?? 0);
}

/** Measures a classifier's readout, with one bit for each of its strings. */
export const readoutCircuit: (model: Classifier) => Circuit = memoize(({ circuit, readout }) =>
  createCircuit({
    qubits: circuit.qubits,
    operations: readout.measurements.map((string, bit) => gates.measurePauli(string, bit)),
  }),
);

/** Asks the batch for shots of the model and then `measurement` on one state. */
export function addShots(
  batch: Batch,
  run: { model: Model; dataset: Dataset; parameters: ArrayLike<number> },
  shot: { recipe: Recipe; measurement: Circuit; shots: number },
): Counts {
  const { recipe, measurement, shots } = shot;
  const circuits = [rotationForm(run.model.circuit).circuit, measurement];
  const className = recipe.circuit ? undefined : run.dataset.classes[recipe.label];
  return batch.add(segmentsOf(recipe, circuits, run.parameters), shots, className);
}

const meanOf = (values: readonly number[]): number =>
  values.reduce((a, b) => a + b, 0) / values.length;

/**
 * Wilson's score interval for the mean of `count` values from `low` to `high`. Values in between vary less
 * than the two ends would, and so the interval is then on the safe side.
 */
export function scoreInterval(mean: number, count: number, low = 0, high = 1): [number, number] {
  if (high === low) return [low, high];
  const share = Math.min(1, Math.max(0, (mean - low) / (high - low)));
  const pull = (Z * Z) / count;
  const centre = (share + pull / 2) / (1 + pull);
  const half = Math.sqrt(pull * share * (1 - share) + (pull * pull) / 4) / (1 + pull);
  const at = (fraction: number): number => low + (high - low) * Math.min(1, Math.max(0, fraction));
  return [at(centre - half), at(centre + half)];
}

function normalInterval(values: readonly number[]): [number, number] {
  const mean = meanOf(values);
  const variance = meanOf(values.map((value) => (value - mean) ** 2));
  const half = Z * Math.sqrt(variance / Math.max(1, values.length - 1));
  return [mean - half, mean + half];
}

/** Adds one shot on each of `shots` states to the batch. Call the result once that has its answers. */
export function addScoring(
  batch: Batch,
  run: { model: Model; dataset: Dataset; parameters: ArrayLike<number> },
  { shots, random }: { shots: number; random: Random },
): () => Assessment {
  const { model, dataset } = run;
  const unknown = { optimalLoss: null, optimalAccuracy: null, note: 'the states are not known' };
  const shoot = (measurement: Circuit): { label: number; bits: () => string } => {
    const recipe = drawRecipe(dataset, random);
    const counts = addShots(batch, run, { recipe, measurement, shots: 1 });
    return { label: recipe.label, bits: () => Object.keys(counts)[0] };
  };
  if (!isClassifier(model)) {
    const { settings, probabilities, constant } = lossMeasurement(model);
    const readers = Array.from({ length: shots }, () => {
      const setting = settings[random.choice(probabilities)];
      const { label, bits } = shoot(setting.circuit);
      return () => constant(label) + setting.centredLoss(label, Array.from(bits(), Number));
    });
    return () => {
      const losses = readers.map((read) => read());
      const energy = meanOf(losses);
      const figures = { expectedLoss: energy, energy, groundEnergy: null, expectedAccuracy: null };
      return { states: shots, ...unknown, ...figures, lossInterval: normalInterval(losses) };
    };
  }
  const taken = Array.from({ length: shots }, () => shoot(readoutCircuit(model)));
  const table = lossTable(model);
  return () => {
    const outcomes = taken.map(({ bits }) => model.readout.outcomes[parseInt(bits(), 2)]);
    const losses = taken.map(({ label }, k) => table[label][outcomes[k]]);
    const hits = taken.map(({ label }, k) => Number(label === outcomes[k]));
    const shares = dataset.classes.map((_, c) => meanOf(taken.map(({ label }) => +(label === c))));
    return {
      states: shots,
      ...unknown,
      expectedLoss: meanOf(losses),
      expectedAccuracy: meanOf(hits),
      largestClassAccuracy: Math.max(...shares),
      lossInterval: scoreInterval(
        meanOf(losses),
        shots,
        Math.min(...table.flat()),
        Math.max(...table.flat()),
      ),
      accuracyInterval: scoreInterval(meanOf(hits), shots),
    };
  };
}
