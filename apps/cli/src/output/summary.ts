import type { Access } from '@qnscd/optimizers';
import type { Assessment, TrainingResult } from '@qnscd/training';
import { preparationOf } from '../config/preparation-schema';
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
    preparationOf(config) && `prepared by ${config.prepare}`,
    hamiltonian && `for Hamiltonian ${hamiltonian}`,
    noise && `under noise ${noise}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Says how far a figure can be off, if it is not exact. */
function margin({ standardError, lossInterval }: Assessment): string {
  if (lossInterval) return ` (95% interval ${lossInterval.map((x) => rounded(x)).join(' to ')})`;
  if (standardError === undefined) return '';
  return ` ± ${rounded(standardError, 2)} (from noisy trajectories)`;
}

function accuracyRows(assessment: Assessment): string[][] {
  const { states, accuracyInterval, majorityAccuracy, largestClassAccuracy } = assessment;
  const source = accuracyInterval
    ? `95% interval ${accuracyInterval.map(percent).join(' to ')}, from ${count(states)} shots`
    : `expected, on ${count(states)} states`;
  const row = (name: string, share: number | undefined, meaning: string): string[][] =>
    share === undefined ? [] : [[name, `${percent(share)} (${meaning})`]];
  return [
    ['Accuracy', `${percent(assessment.expectedAccuracy)} (${source})`],
    ...row('Majority vote', majorityAccuracy, 'of many shots on each state, instead of one'),
    ...row(
      'Largest class',
      largestClassAccuracy,
      `by always guessing it${accuracyInterval ? ', on those shots' : ''}`,
    ),
  ];
}

function energyRows(assessment: Assessment): string[][] {
  const { expectedLoss: energy, optimalLoss: ground, note } = assessment;
  const { electrons, hartreeFockEnergy, overallGroundEnergy: overall } = assessment;
  const rows = [['Energy', rounded(energy, 7) + margin(assessment)]];
  if (hartreeFockEnergy !== undefined) rows.push(['Hartree–Fock', rounded(hartreeFockEnergy, 7)]);
  if (ground === null) return [...rows, ['Ground energy', `left out: ${note}`]];
  let scope = '';
  if (typeof overall === 'number') {
    const any = rounded(overall, 7) === rounded(ground, 7) ? 'the same' : rounded(overall, 7);
    scope = ` (with ${electrons} electron${electrons === 1 ? '' : 's'}; ${any} with any number)`;
  }
  return [
    ...rows,
    ['Ground energy', rounded(ground, 7) + scope],
    ['Difference', rounded(energy - ground, 3)],
  ];
}

export function assessmentRows(assessment: Assessment): string[][] {
  const { expectedLoss, optimalLoss, expectedAccuracy, optimalAccuracy, note } = assessment;
  if (expectedAccuracy === null) return energyRows(assessment);
  const [accuracy, ...others] = accuracyRows(assessment);
  const unknown = optimalAccuracy === null ? '' : ` (optimum left out: ${note})`;
  const optimum = optimalLoss === null ? unknown : ` (optimum ${rounded(optimalLoss)})`;
  return [
    accuracy,
    ['Helstrom optimum', optimalAccuracy === null ? `left out: ${note}` : percent(optimalAccuracy)],
    ...others,
    ['Loss', rounded(expectedLoss) + margin(assessment) + optimum],
  ];
}

function roundRows(result: TrainingResult): string[][] {
  const { rounds, shots = 0, twoQubitGates = 0, device, jobs = 0, lossInterval } = result;
  if (rounds === undefined) return [];
  const gates = `${count(twoQubitGates)} two-qubit gates${device ? ', with preparation' : ''}`;
  const exact = lossInterval ? '' : '; the figures below are from our simulator, without its noise';
  return [
    ['Rounds', `${count(rounds)}; ${count(shots)} shots; ${gates}`],
    ...(device
      ? [['Device', `${device}, in ${count(jobs)} job${jobs === 1 ? '' : 's'}${exact}`]]
      : []),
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
  const rate = result.ignoresRate
    ? 'no learning rate'
    : `learning rate ${rounded(result.learningRate)}`;
  const settings = [rate, ...options].join(', ');
  return [
    ['Optimizer', `${labelled(result.optimizer, result.access)} (${settings})`],
    ['Seed', String(result.seed)],
    ['Copies', costs.join('; ')],
    ...roundRows(result),
    ...assessmentRows(result),
  ];
}

/** Says so if a run ended worse than it began, by more than the error of its figures. */
export function setback(result: TrainingResult): string | undefined {
  const { initialLoss, expectedLoss, standardError = 0 } = result;
  const error = 3 * standardError + 1e-9 * Math.abs(expectedLoss);
  if (initialLoss === undefined || expectedLoss <= initialLoss + error) return undefined;
  const figure = result.expectedAccuracy === null ? 'energy' : 'loss';
  const remedy = result.ignoresRate
    ? 'more --copies'
    : 'more --copies, a lower --learning-rate or --optimizer auto';
  return (
    `the run ended worse than it began: the ${figure} rose from ${rounded(initialLoss, 7)} to ` +
    `${rounded(expectedLoss, 7)}. Try ${remedy}`
  );
}
