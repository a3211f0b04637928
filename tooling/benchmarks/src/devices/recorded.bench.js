// A fit to 10,000 shots in random bases, beside `layer-asgd` on as many copies.
import { namedModel } from '@qnscd/circuits';
import { paperDataset } from '@qnscd/datasets';
import { expectedAccuracy } from '@qnscd/metrics';
import { fitShots } from '@qnscd/optimizers';
import { gates, Random, StateVector } from '@qnscd/simulator';
import { evaluationStates, train } from '@qnscd/training';
import { median } from '../median.js';
import { printHead, printRow, verdict } from '../table.js';

const SHOTS = 10_000;

/** The method was chosen on the seeds 0 to 4. */
const SEEDS = Array.from({ length: 21 }, (_, k) => 101 + k);

function record(dataset, random) {
  const { qubits, classes } = dataset;
  const [state, amplitudes] = [new StateVector(qubits), new Float64Array(2 << qubits)];
  const shots = Array.from({ length: SHOTS }, () => {
    const label = dataset.draw(amplitudes, random, random);
    const bases = Array.from({ length: qubits }, () => 'XYZ'[random.integer(3)]);
    const measurements = bases.map((letter, qubit) => gates.measurePauli(letter + qubit, qubit));
    const bits = state.loadInterleaved(amplitudes).run(measurements, { random });
    return { bases: bases.join(''), bits: bits.join(''), label };
  });
  return { qubits, classes, shots };
}

const points = (fraction) => (100 * fraction).toFixed(1);

export default function run() {
  printHead(
    `Accuracy in percent, median of ${SEEDS.length} seeds`,
    ...['Circuit', 'Fit', 'Worst seed', '`layer-asgd`', 'Half-width of the interval', 'It covers'],
    'Target',
  );
  for (const name of ['3q', '4q', '5q-1']) {
    const model = namedModel(name);
    const dataset = paperDataset(model.circuit);
    const runs = SEEDS.map((seed) => {
      const recorded = record(dataset, new Random(seed).split('shots'));
      const { parameters, validation } = fitShots({ model, recorded, seed });
      const ensemble = evaluationStates(dataset, { seed });
      const fit = expectedAccuracy({ model, ensemble, parameters });
      const settings = { optimizer: 'layer-asgd', copies: SHOTS, seed, logEvery: 0 };
      const [low, high] = validation.accuracyInterval;
      const rival = train({ model, dataset, ...settings }).expectedAccuracy;
      const reach = Math.max(high - validation.expectedAccuracy, validation.expectedAccuracy - low);
      return { fit, rival, reach, covers: low <= fit && fit <= high };
    });
    const [fit, rival, reach] = ['fit', 'rival', 'reach'].map((key) =>
      median(runs.map((own) => own[key])),
    );
    printRow(
      `\`${name}\``,
      ...[fit, Math.min(...runs.map((own) => own.fit)), rival, reach].map(points),
      `${runs.filter(({ covers }) => covers).length} of ${runs.length}`,
      verdict('Within 1.5', fit >= rival - 0.015),
    );
  }
}
