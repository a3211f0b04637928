// Which method learns the most in few rounds. Every figure follows from the seeds, on any machine.
import { parseArgs } from 'node:util';
import { PAPER_CIRCUITS } from '@qnscd/circuits';
import { expectedAccuracy } from '@qnscd/metrics';
import { Training } from '@qnscd/training';
import { createProblem } from '../copies/problems.js';
import { seedsFrom } from '../copies/runs.js';
import { median } from '../median.js';
import { printHead, printRow, verdict } from '../table.js';
import { RIVALS } from './rivals.js';

const COPIES = 10_000;

const PAPER = [...PAPER_CIRCUITS, 'brickwork:4x8', 'brickwork:6x8'].map((circuit) => ({ circuit }));

const OTHER = [
  { circuit: 'brickwork:6x8', data: 'ising' },
  { circuit: 'brickwork:4x8', data: 'entanglement' },
  { circuit: 'hardware-efficient:4x3', data: 'sensing' },
  { circuit: '6q-1', disguise: 'turned' },
  { circuit: 'brickwork:5x8', disguise: 'scrambled' },
];

const STEP_BY_STEP = { optimizer: 'layer-asgd' };

const inRounds = (optimizer, ...counts) => counts.map((rounds) => ({ optimizer, rounds }));

/** Each row is compared with the table's first. */
const TABLES = {
  auto: { problems: PAPER, rows: [STEP_BY_STEP, ...inRounds('auto', 3, 5, 10, 20)] },
  methods: {
    problems: PAPER,
    rows: [
      STEP_BY_STEP,
      ...inRounds('layer-momentum', 3, 5, 10, 20),
      ...['shadow-asgd', 'layer-asgd'].flatMap((optimizer) => inRounds(optimizer, 10)),
    ],
  },
  steps: {
    problems: PAPER,
    rows: ['layer-momentum', ...Object.keys(RIVALS)].flatMap((name) => inRounds(name, 10)),
  },
  other: {
    problems: OTHER,
    rows: [STEP_BY_STEP, ...inRounds('auto', 10), ...inRounds('layer-momentum', 10)],
  },
};

const USAGE = `Usage: pnpm bench few-rounds [TABLE…] [--seeds 15] [--first-seed 0]
The tables are ${Object.keys(TABLES).join(', ')}. The methods were tuned on seeds from 1,000 on.`;

/** In percent. */
function accuracy(problem, { optimizer: name, rounds }, seed) {
  const { model } = problem;
  const { dataset, ensemble } = problem.dataFor(seed);
  const optimizer = RIVALS[name]?.(ensemble) ?? name;
  const training = new Training({
    model,
    dataset,
    optimizer,
    rounds,
    seed,
    copies: COPIES,
    logEvery: 0,
  });
  training.advance();
  return 100 * expectedAccuracy({ model, ensemble, parameters: training.parameters });
}

/** The mean difference between runs of the same problem and seed, and its standard error. */
function gain(runs, baseline) {
  const others = baseline.flat();
  const differences = runs.flat().map((value, k) => value - others[k]);
  const { length } = differences;
  const mean = differences.reduce((sum, value) => sum + value) / length;
  const squares = differences.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return `${mean.toFixed(2)} ± ${Math.sqrt(squares / (length - 1) / length).toFixed(2)}`;
}

function printTable(name, seeds) {
  const { problems: specs, rows } = TABLES[name];
  const problems = specs.map(createProblem);
  const heads = specs.map(({ circuit, data, disguise }) => data ?? disguise ?? circuit);
  printHead(`${name}: median accuracy in percent`, '', 'Rounds', ...heads, 'Mean gain');
  let baseline;
  let worst;
  for (const row of rows) {
    const runs = problems.map((problem) => seeds.map((seed) => accuracy(problem, row, seed)));
    const medians = runs.map(median);
    const cells = medians.map((value) => value.toFixed(1));
    printRow(row.optimizer, row.rounds ?? 'none', ...cells, baseline ? gain(runs, baseline) : '');
    baseline ??= runs;
    if (row.optimizer === 'auto' && row.rounds === 10)
      worst = Math.min(...medians.map((value, k) => value - median(baseline[k])));
  }
  if (worst === undefined) return;
  const target = `auto in 10 rounds is at worst ${worst.toFixed(2)} from layer-asgd. Within 0.5`;
  console.log(`\n${verdict(target, worst >= -0.5)}`);
}

function readOptions(args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      seeds: { type: 'string', default: '15' },
      'first-seed': { type: 'string', default: '0' },
    },
  });
  const [count, first] = [values.seeds, values['first-seed']].map(Number);
  if (![count - 1, first].every((value) => Number.isInteger(value) && value >= 0))
    throw new Error('--seeds takes a positive integer, and --first-seed one that may be 0');
  const stray = positionals.find((name) => !Object.hasOwn(TABLES, name));
  if (stray) throw new Error(`there is no table "${stray}"`);
  return {
    names: positionals.length > 0 ? positionals : Object.keys(TABLES),
    seeds: seedsFrom(first, count),
  };
}

export default function run(args) {
  let options;
  try {
    options = readOptions(args);
  } catch (error) {
    process.stderr.write(`${error.message}\n${USAGE}\n`);
    process.exitCode = 2;
    return;
  }
  for (const name of options.names) printTable(name, options.seeds);
}
