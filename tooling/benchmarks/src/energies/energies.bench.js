// `pnpm bench energies [molecules|speed] [NAME…]`: auto at its defaults on molecules, and its speed.
import { Training } from '@qnscd/training';
import { median } from '../median.js';
import { REPORTED_SEEDS } from '../rivals/tuning.js';
import { figure, printHead, printRow } from '../table.js';
import { molecule, MOLECULES } from './problems.js';
import { speed } from './speed.js';

const CHEMICAL_ACCURACY = 0.0016;

/** The budgets at which a run is looked at. */
const budgetsOf = (name) => (['lih', 'h2o'].includes(name) ? [1e5, 1e6, 1e7] : [1e5, 1e6]);

function molecules(names) {
  printHead(
    'Millihartree above the ground state',
    'Molecule',
    'Qubits',
    'Hartree–Fock',
    'Shots',
    'Median',
    'Worst',
    'Within 1.6',
    'Median in 10 rounds',
  );
  for (const name of names) {
    const { model, dataFor, errorOf, start } = molecule(name, 'all');
    const budgets = budgetsOf(name);
    const options = {
      model,
      dataset: dataFor().dataset,
      optimizer: 'auto',
      logEvery: 0,
      copies: budgets.at(-1),
    };
    const runs = REPORTED_SEEDS.map((seed) => {
      const training = new Training({ ...options, seed });
      return budgets.map((copies) => (training.advance(copies), errorOf(training.parameters)));
    });
    const inRounds =
      model.circuit.qubits > 10
        ? []
        : REPORTED_SEEDS.map((seed) => {
            const training = new Training({ ...options, seed, rounds: 10 });
            training.advance();
            return errorOf(training.parameters);
          });
    budgets.forEach((copies, k) => {
      const errors = runs.map((run) => run[k]);
      printRow(
        name,
        model.circuit.qubits,
        figure(1000 * errorOf(start)),
        figure(copies),
        figure(1000 * median(errors)),
        figure(1000 * Math.max(...errors)),
        `${errors.filter((error) => error <= CHEMICAL_ACCURACY).length} of ${errors.length}`,
        copies === options.copies && inRounds.length > 0 ? figure(1000 * median(inRounds)) : '',
      );
    });
  }
}

export default function run([part, ...names]) {
  if (part !== 'speed') molecules(names.length > 0 ? names : Object.keys(MOLECULES));
  if (part !== 'molecules') speed();
}
