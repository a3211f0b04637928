// `pnpm bench rivals [energies|classifiers] [PROBLEM]`: auto at its defaults, against each tuned rival.
import { expectedAccuracy } from '@qnscd/metrics';
import { findOptimizer } from '@qnscd/optimizers';
import * as rivals from '@qnscd/rivals';
import { createProblem } from '../copies/problems.js';
import { molecule, pennylaneExample, spinChain } from '../energies/problems.js';
import { median } from '../median.js';
import { figure, printHead, printRow, verdict } from '../table.js';
import { REPORTED_SEEDS, runOnce, tune } from './tuning.js';

/** Its error is the distance to the Helstrom accuracy. */
function classifier(circuit, disguise) {
  const problem = createProblem({ circuit, disguise });
  const { model, helstrom, dataFor } = problem;
  const errorOf = (parameters, seed) =>
    helstrom - expectedAccuracy({ model, ensemble: dataFor(seed).ensemble, parameters });
  return { ...problem, errorOf };
}

const TABLES = {
  energies: {
    names: ['rotosolve', 'nft', 'icans', 'gcans', 'rosalin', 'refoqus'],
    advantage: 3,
    rounds: 30,
    shown: (error) => figure(1000 * error),
    unit: 'the energy above the ground state, in thousandths',
    problems: {
      example: [pennylaneExample, 300_000],
      chain: [() => spinChain('ising:5,boundary=open', 'hardware-efficient:x3'), 600_000],
      h4: [() => molecule('h4'), 600_000],
    },
  },
  classifiers: {
    // With one term to measure, and a new state for each shot, Rosalin is iCANS and Refoqus is gCANS.
    names: ['rotosolve', 'nft', 'rosalin', 'refoqus', 'qsgd'],
    advantage: 10,
    rounds: 10,
    shown: (error, { helstrom }) => (100 * (helstrom - error)).toFixed(1),
    unit: 'the accuracy in percent',
    problems: {
      '3q': [() => classifier('3q'), 5000],
      '4q': [() => classifier('4q'), 5000],
      scrambled: [() => classifier('hardware-efficient:3x4', 'random'), 5000],
    },
  },
};

/** Where the tuning begins: a sweep over the parameters takes a tenth of the copies, or less. */
function firstOptions({ options = {} }, { model }, copies) {
  const shots = Math.max(2, Math.round(copies / (30 * model.circuit.parameters)));
  if ('shots' in options) return { shots };
  return 'minShots' in options ? { minShots: Math.max(2, Math.round(shots / 16)) } : {};
}

/** The tuning is local, and on the chain it stays on a plateau. It found this on a chain of four spins. */
const FEW_SHOTS = {
  optimizer: findOptimizer('gcans', Object.values(rivals)),
  learningRate: 0.08,
  options: { minShots: 2, lipschitz: 0.38 },
};

function report(problem, settings) {
  const runs = REPORTED_SEEDS.map((seed) => runOnce(problem, settings, seed));
  return {
    error: median(runs.map(({ error }) => error)),
    steps: median(runs.map(({ steps }) => steps)),
  };
}

function settingsText({ learningRate, options = {} }) {
  const { shots, minShots, lipschitz } = options;
  const values = { rate: learningRate, shots, minShots, lipschitz };
  return Object.entries(values)
    .flatMap(([name, value]) => (value ? `${name} ${figure(value)}` : []))
    .join(', ');
}

function race(table, name, wanted) {
  const [build, copies] = table.problems[name];
  const problem = build();
  const { rounds, advantage } = table;
  printHead(
    `${name}, ${figure(copies)} shots: ${table.unit}`,
    'Optimizer',
    'Step by step',
    'Its steps',
    `In ${rounds} rounds`,
    'Tuned, step by step',
  );
  const row = (label, free, inRounds) => {
    const [first, second] = [free, inRounds].map((settings) => report(problem, settings));
    const [one, other] = [first, second].map(({ error }) => table.shown(error, problem));
    printRow(label, one, figure(first.steps), other, settingsText(free));
    return first.error;
  };
  const auto = (label, own) =>
    row(label, { optimizer: 'auto', copies: own }, { optimizer: 'auto', copies: own, rounds });
  auto('auto', copies);
  const ours = auto(`auto, 1/${advantage} of the shots`, copies / advantage);
  if (['example', 'chain'].includes(name))
    row(
      'shift-asgd',
      { optimizer: 'shift-asgd', copies },
      { optimizer: 'shift-asgd', copies, rounds },
    );
  const errors = table.names
    .filter((rival) => wanted.length === 0 || wanted.includes(rival))
    .map((rival) => {
      const optimizer = findOptimizer(rival, Object.values(rivals));
      const given = { optimizer, copies, options: firstOptions(optimizer, problem, copies) };
      return row(rival, tune(problem, given), tune(problem, { ...given, rounds }));
    });
  if (name === 'chain')
    errors.push(
      row('gcans, few shots', { ...FEW_SHOTS, copies }, { ...FEW_SHOTS, copies, rounds }),
    );
  if (wanted.length === 0)
    console.log(
      `\n${verdict(`The best rival's result with 1/${advantage} of its shots`, ours <= Math.min(...errors))}`,
    );
}

export default function run([kind, problem, ...wanted]) {
  for (const [own, table] of Object.entries(TABLES)) {
    for (const name of Object.keys(table.problems))
      if ((kind ?? own) === own && (problem ?? name) === name) race(table, name, wanted);
  }
}
