import type { Access } from '@qnscd/optimizers';
import type { Assessment, TrainingResult } from '@qnscd/training';
import type { ProblemConfig } from '../config/problem-schema';
import { count, percent, rounded } from '../terminal/text';

const times = (mean: number): string => (mean === 1 ? 'once' : `${rounded(mean, 3)} times`);

const ACCESS_NOTES: Readonly<Record<Access, string>> = {
  'single-copy': '',
  'identical-copies': ' [identical copies]',
  exact: ' [exact values]',
};

/** A name, with a mark if the optimizer needs more than single copies. */
export const labelled = (name: string, access: Access): string => name + ACCESS_NOTES[access];

/** A problem in one line, such as `circuit 3q on data paper`. */
export function problemText(config: ProblemConfig): string {
  const { circuit, hamiltonian, noise, data = hamiltonian ? undefined : 'paper' } = config;
  return [
    `circuit ${circuit}`,
    data && `on data ${data}`,
    hamiltonian && `for Hamiltonian ${hamiltonian}`,
    noise && `under noise ${noise}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Says how far a figure can be off, if it is not exact. */
const margin = ({ standardError }: Assessment): string =>
  standardError === undefined ? '' : ` ± ${rounded(standardError, 2)} (from noisy trajectories)`;

function energyRows(assessment: Assessment): string[][] {
  const { expectedLoss: energy, optimalLoss: ground, note } = assessment;
  const row = ['Energy', rounded(energy, 7) + margin(assessment)];
  if (ground === null) return [row, ['Ground energy', `left out: ${note}`]];
  return [row, ['Ground energy', rounded(ground, 7)], ['Difference', rounded(energy - ground, 3)]];
}

export function assessmentRows(assessment: Assessment): string[][] {
  const { states, expectedLoss, optimalLoss, expectedAccuracy, optimalAccuracy, note } = assessment;
  if (expectedAccuracy === null) return energyRows(assessment);
  const unknown = optimalAccuracy === null ? '' : ` (optimum left out: ${note})`;
  const optimum = optimalLoss === null ? unknown : ` (optimum ${rounded(optimalLoss)})`;
  return [
    ['Accuracy', `${percent(expectedAccuracy)} (expected, on ${count(states)} states)`],
    ['Helstrom optimum', optimalAccuracy === null ? `left out: ${note}` : percent(optimalAccuracy)],
    ['Loss', rounded(expectedLoss) + margin(assessment) + optimum],
  ];
}

export function resultRows(result: TrainingResult): string[][] {
  const { copies, gatesPerCopy, preparationsPerState } = result;
  const options = Object.entries(result.options).map(
    ([name, value]) => `${name} ${typeof value === 'number' ? rounded(value, 6) : value}`,
  );
  const costs = [
    count(copies),
    ...(gatesPerCopy === null ? [] : [`${rounded(gatesPerCopy, 3)} gates a copy`]),
    ...(preparationsPerState === undefined || result.states === 1
      ? []
      : [`each state prepared ${times(preparationsPerState)} on average`]),
  ];
  const settings = [`learning rate ${rounded(result.learningRate)}`, ...options].join(', ');
  return [
    ['Optimizer', `${labelled(result.optimizer, result.access)} (${settings})`],
    ['Seed', String(result.seed)],
    ['Copies', costs.join('; ')],
    ...assessmentRows(result),
  ];
}
