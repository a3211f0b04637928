/* What the playground offers, read from the packages. */
import { CIRCUITS, NOISES } from '@qnscd/circuits';
import { templateSize } from '@qnscd/circuits/internal';
import { DATASETS } from '@qnscd/datasets';
import { findOptimizer, type Access } from '@qnscd/optimizers';
import { BUILT_IN } from '@qnscd/optimizers/internal';

export interface Choice {
  readonly name: string;
  readonly description: string;
}

export const TASK_CHOICES: readonly Choice[] = [
  { name: 'classify', description: 'Classify states' },
  { name: 'energy', description: 'Lower energy' },
];

/** QAOA is built from a Hamiltonian, so it cannot classify. */
export const circuitChoices = (task: string): readonly Choice[] =>
  CIRCUITS.filter(({ name }) => name !== 'qaoa' || task === 'energy');

/** What is told apart, as it ends the sentence "The circuit learns to tell …". */
const CLASSES: Readonly<Record<string, string>> = {
  paper:
    "which of two classes a state is from. The states are the paper's: three random families, two of which form one class",
  ising: 'whether the ground state of an Ising ring of spins is ordered or disordered',
  xxz: 'whether the ground state of an XXZ ring of spins is critical or antiferromagnetic',
  cluster: 'whether the ground state of a cluster ring of spins is topological or paramagnetic',
  entanglement: 'an entangled, GHZ-like state from a product of random qubits',
  sensing: 'whether a dephased probe has felt a weak or a strong field',
};

export const DATA_CHOICES: readonly Choice[] = DATASETS.map(({ name, description }) => ({
  name,
  description: CLASSES[name] ?? `the classes of this data set: ${description}`,
}));

/** Each with a circuit that suits it. */
export const HAMILTONIAN_CHOICES: readonly (Choice & { circuit: string })[] = [
  { name: 'h2', description: 'the hydrogen molecule, in hartree', circuit: 'uccsd' },
  { name: 'ising', description: 'an Ising ring of spins in a field', circuit: 'real-amplitudes' },
  { name: 'xxz', description: 'an XXZ ring of spins', circuit: 'real-amplitudes' },
  {
    name: 'cluster',
    description: 'a cluster ring of spins in a field',
    circuit: 'real-amplitudes',
  },
  {
    name: 'maxcut',
    description: 'a ring graph, whose energy is minus the edges cut',
    circuit: 'qaoa',
  },
];

export const NOISE_CHOICES: readonly Choice[] = [{ name: 'none', description: '' }, ...NOISES];

const OFFERED = [findOptimizer('auto'), ...BUILT_IN];

export const QUBIT_CHOICES: readonly string[] = ['2', '3', '4', '5', '6'];

export const ACCESS_NAMES: Readonly<Record<Access, string>> = {
  'single-copy': 'Single copies',
  'identical-copies': 'Identical copies',
  exact: 'Exact values',
};

/** The optimizers by what they need of the data, since only those of one group compare fairly. */
export const OPTIMIZER_GROUPS = Object.entries(ACCESS_NAMES).map(([access, title]) => ({
  title,
  optimizers: OFFERED.filter((optimizer) => optimizer.access === access),
}));

export const OPTIMIZER_NAMES: readonly string[] = OFFERED.map(({ name }) => name);

export const isTemplate = (circuit: string): boolean => templateSize(circuit) !== undefined;

export const takesBeta = (optimizer: string): boolean =>
  BUILT_IN.some(({ name, options }) => name === optimizer && options?.beta);
