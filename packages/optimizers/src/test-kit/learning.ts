import { isEnsemble, sampleEnsemble } from '@qnscd/datasets';
import { compressEnsemble, expectedLoss, optimalLoss, type Optimum } from '@qnscd/metrics';
import { Random } from '@qnscd/simulator';
import { Stepper } from '../stepper';
import type { Trial } from './trial';

const SEEDS = [0, 1, 2, 3, 4];

/** The shares of the budget at which the loss is looked at, so that a quick learner is soon done. */
const LOOKS = [1 / 64, 1 / 16, 1 / 4, 1 / 2, 1];

function halfway(start: number, { value, reason }: Optimum): number {
  if (value === null) throw new Error(`${reason}; set option \`targetLoss\``);
  return (start + value) / 2;
}

/** Over five seeds, the mean loss falls to the target. */
export function checkLearning(trial: Trial): string {
  const { model, dataset } = trial;
  const ensemble = compressEnsemble(
    isEnsemble(dataset) ? dataset : sampleEnsemble(dataset, { size: 2000, random: new Random(0) }),
  );
  const runs = SEEDS.map((seed) => new Stepper({ ...trial, seed }));
  const meanLoss = (): number =>
    runs.reduce((sum, { parameters }) => sum + expectedLoss({ model, ensemble, parameters }), 0) /
    runs.length;
  const start = meanLoss();
  const goal = trial.targetLoss ?? halfway(start, optimalLoss({ model, ensemble }));
  let course = '';
  for (const share of LOOKS) {
    const budget = Math.ceil(share * trial.copies);
    for (const run of runs) while (run.step(budget));
    const loss = meanLoss();
    course = `the mean loss of ${runs.length} runs went from ${start.toFixed(3)} to ${loss.toFixed(3)} in ${budget} copies`;
    if (loss <= goal) return course;
  }
  throw new Error(
    `${course}, and must reach ${goal.toFixed(3)}; ` +
      "check the step's sign and the learning rate, or raise `copies`",
  );
}
