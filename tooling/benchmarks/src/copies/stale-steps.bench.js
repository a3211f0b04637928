// What 2-QNSCD loses when its 35,000 steps are measured in rounds.
// The arguments, all optional, are one circuit, the first seed and the number of seeds.
import { expectedAccuracy } from '@qnscd/metrics';
import { Training } from '@qnscd/training';
import { median } from '../median.js';
import { printHead, printRow, verdict } from '../table.js';
import { createProblem } from './problems.js';
import { seedsFrom } from './runs.js';

const CIRCUITS = ['3q', '4q', '5q-1', '5q-2', '6q-1', '6q-2'];
const ROUNDS = 50;

function accuracies({ model, dataFor }, seeds, rounds) {
  return seeds.map((seed) => {
    const { dataset, ensemble } = dataFor(seed);
    const training = new Training({ model, dataset, seed, rounds, logEvery: 0 });
    training.advance();
    return 100 * expectedAccuracy({ model, ensemble, parameters: training.parameters });
  });
}

export default function staleSteps([only, first = 0, count = 15]) {
  const seeds = seedsFrom(Number(first), Number(count));
  const title = `2-qnscd on 210,000 copies: median accuracy in percent over ${count} seeds`;
  const columns = ['Step by step', `${ROUNDS} rounds`, 'Median change of a seed', 'Target'];
  printHead(title, 'Circuit', ...columns);
  for (const circuit of only ? [only] : CIRCUITS) {
    const problem = createProblem({ circuit });
    const [stepwise, own] = [undefined, ROUNDS].map((rounds) => accuracies(problem, seeds, rounds));
    const change = median(own.map((value, k) => value - stepwise[k]));
    const figures = [median(stepwise), median(own), change].map((value) => value.toFixed(1));
    const isMet = median(own) >= median(stepwise) - 1;
    printRow(`\`${circuit}\``, ...figures, verdict('within 1 point', isMet));
  }
}
