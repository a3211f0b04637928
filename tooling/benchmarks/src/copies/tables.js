// Each table has a title, columns, named rows, and a function that measures one row.
import { PAPER_EXPERIMENTS } from '@qnscd/training';
import { median } from '../median.js';
import { createProblem } from './problems.js';
import { accuracies, copiesToTarget, firstArrival } from './runs.js';
import { tuneForBudget, tuneForTarget } from './tuning.js';
import { VARIANTS } from './variants.js';

const LAYER_METHODS = ['layer-sgd', 'layer-asgd', 'shadow-asgd'];

const count = (copies) => (copies === Infinity ? 'never' : copies.toLocaleString('en'));
const percent = (accuracy) => (100 * accuracy).toFixed(2);
const withGates = (text, gates) => `${text} (${Math.round(gates)})`;
const arrival = ({ copies, gates }) => withGates(count(copies), gates);
const medians = ({ byBudget, gates }) =>
  withGates(byBudget.map((values) => percent(median(values))).join(', '), gates);

/** Where the slower one never arrives, its limit gives a lower bound. */
const ratio = (slower, faster, limit) =>
  (slower > limit ? 'over ' : '') + count(Math.floor(Math.min(slower, limit) / faster));

/** Without their starts, experiments on one circuit are the same, so one stands for all. */
function experimentRows({ starts }) {
  const all = PAPER_EXPERIMENTS.map((experiment) => [
    starts ? experiment.name : experiment.circuit,
    { ...experiment, start: starts?.[experiment.name] },
  ]);
  return Object.fromEntries(all);
}

/** The best of the paper's three for a fixed budget: 6-RQSGD, with a decaying rate that is tuned. */
function baselineAt(problem, budget) {
  const settings = {
    optimizer: '6-rqsgd',
    learningRate: 0.14,
    schedule: `inverse-time:${budget / 3}`,
  };
  return tuneForBudget(problem, settings, budget);
}

function budgetCells(problem, { seeds }, budgets) {
  const contenders = [
    baselineAt(problem, budgets.at(-1)),
    ...LAYER_METHODS.map((optimizer) => ({ optimizer })),
  ];
  return [
    percent(problem.helstrom),
    ...contenders.map((settings) => medians(accuracies(problem, settings, { seeds, budgets }))),
  ];
}

const BUDGET_COLUMNS = ['Helstrom', '6-rqsgd, tuned', ...LAYER_METHODS];

const paperSettings = ({ beta, learningRate }) => ({
  optimizer: '2-qnscd',
  learningRate,
  options: { beta },
});

const target = {
  title:
    "Copies to 80% (gates per copy): 2-QNSCD at the paper's settings, the others at their defaults",
  columns: ['2-qnscd', ...LAYER_METHODS.flatMap((name) => [name, 'Ratio'])],
  rows: experimentRows,
  measure(experiment, { seeds }) {
    const problem = createProblem(experiment);
    const effort = { seeds, limit: 2 * experiment.copies };
    const paper = copiesToTarget(problem, paperSettings(experiment), effort);
    const others = LAYER_METHODS.map((optimizer) => copiesToTarget(problem, { optimizer }, effort));
    return [
      arrival(paper),
      ...others.flatMap((own) => [arrival(own), ratio(paper.copies, own.copies, effort.limit)]),
    ];
  },
};

/** The rates that tuning starts from. */
const PAPER_METHODS = { '2-qnscd': 0.014, '2-rqsgd': 0.28, '6-rqsgd': 0.1 };

const tuned = {
  title:
    "Copies to 80% at tuned rates: constant, then decaying. The ratios are to the best of the paper's three",
  columns: [
    ...Object.keys(PAPER_METHODS),
    '6-rqsgd with ½',
    ...LAYER_METHODS.flatMap((name) => [name, 'Ratio']),
  ],
  rows: experimentRows,
  measure(experiment, { seeds }) {
    const problem = createProblem(experiment);
    const limit = experiment.copies;
    const report = (settings) => copiesToTarget(problem, settings, { seeds, limit }).copies;
    const bothSchedules = (settings) => {
      const constant = tuneForTarget(problem, { ...settings, schedule: 'constant' }, limit);
      // The rate halves in the time that the constant one takes to arrive.
      const schedule = `inverse-time:${Math.min(constant.copies, limit)}`;
      const learningRate = constant.settings.learningRate * Math.SQRT2;
      const decaying = tuneForTarget(problem, { ...settings, schedule, learningRate }, limit);
      return [report(constant.settings), report(decaying.settings)];
    };
    const papers = Object.entries(PAPER_METHODS).map(([optimizer, learningRate]) =>
      bothSchedules({ optimizer, learningRate }),
    );
    const halved = bothSchedules({
      optimizer: '6-rqsgd',
      learningRate: 0.14,
      options: { baseline: true },
    });
    const ours = [
      bothSchedules({ optimizer: 'layer-sgd', learningRate: 0.2 }),
      bothSchedules({ optimizer: 'layer-asgd', learningRate: 0.28, options: { averaging: 8 } }),
      // It arrives before its rate comes into play.
      [report({ optimizer: 'shadow-asgd' })],
    ];
    const cell = (values) => values.map(count).join('; ');
    const best = Math.min(...papers.flat());
    return [
      ...[...papers, halved].map(cell),
      ...ours.flatMap((own) => [cell(own), ratio(best, Math.min(...own), limit)]),
    ];
  },
};

const budget = {
  title:
    "Accuracy in % at a thousandth, a hundredth and a tenth of the paper's copies (gates per copy)",
  columns: BUDGET_COLUMNS.toSpliced(1, 0, '2-qnscd'),
  rows: experimentRows,
  measure(experiment, options) {
    const problem = createProblem(experiment);
    const budgets = [1000, 100, 10].map((part) => experiment.copies / part);
    const paper = accuracies(problem, paperSettings(experiment), { ...options, budgets });
    return budgetCells(problem, options, budgets).toSpliced(1, 0, medians(paper));
  },
};

const brickwork = {
  title: 'Points below Helstrom after 21,000 copies, from random starts (gates per copy)',
  columns: ['Helstrom', ...LAYER_METHODS],
  rows: () =>
    Object.fromEntries(
      [3, 4, 5, 6].map((qubits) => [`brickwork:${qubits}x8`, { circuit: `brickwork:${qubits}x8` }]),
    ),
  measure(row, { seeds }) {
    const problem = createProblem(row);
    const gaps = LAYER_METHODS.map((optimizer) => {
      const { byBudget, gates } = accuracies(problem, { optimizer }, { seeds, budgets: [21_000] });
      return withGates((100 * (problem.helstrom - median(byBudget[0]))).toFixed(2), gates);
    });
    return [(100 * problem.helstrom).toFixed(2), ...gaps];
  },
};

const unseen = {
  title:
    'Accuracy in % at 210, 2,100 and 21,000 copies on other data, from random starts (gates per copy)',
  columns: ['Circuit', ...BUDGET_COLUMNS],
  rows: () => ({
    ising: { circuit: 'brickwork:6x8', data: 'ising' },
    xxz: { circuit: 'hardware-efficient:4x3', data: 'xxz' },
    cluster: { circuit: 'brickwork:6x8', data: 'cluster' },
    entanglement: { circuit: 'brickwork:4x8', data: 'entanglement' },
    sensing: { circuit: 'hardware-efficient:4x3', data: 'sensing' },
    turned: { circuit: '6q-1', disguise: 'turned' },
    scrambled: { circuit: 'brickwork:5x8', disguise: 'scrambled' },
  }),
  measure: (row, options) => [
    row.circuit,
    ...budgetCells(createProblem(row), options, [210, 2100, 21_000]),
  ],
};

const BUILT_INS = [
  ...LAYER_METHODS.toReversed(),
  'layer-qngd',
  'parameter-shift',
  'spsa',
  'qn-spsa',
];

const variants = {
  title:
    'Over all runs on the circuits 3q, 4q, 5q-1 and 6q-1, from random starts, at default rates',
  columns: ['Median copies to 80%', 'Mean % at 2,100', 'Mean % at 21,000', 'Gates per copy'],
  rows: () => ({
    ...Object.fromEntries(BUILT_INS.map((optimizer) => [optimizer, { optimizer }])),
    ...VARIANTS,
  }),
  measure(settings, { seeds }) {
    const problems = ['3q', '4q', '5q-1', '6q-1'].map((circuit) => createProblem({ circuit }));
    const arrivals = problems.flatMap((problem) =>
      seeds.map((seed) => firstArrival(problem, settings, { seed, limit: 21_000 }).copies),
    );
    const ends = problems.map((problem) =>
      accuracies(problem, settings, { seeds, budgets: [2100, 21_000] }),
    );
    const mean = (values) => values.reduce((a, b) => a + b) / values.length;
    return [
      count(median(arrivals)),
      ...[0, 1].map((k) => percent(mean(ends.flatMap(({ byBudget }) => byBudget[k])))),
      Math.round(mean(ends.map(({ gates }) => gates))),
    ];
  },
};

export const TABLES = { target, tuned, budget, brickwork, unseen, variants };
