/* What the playground offers, read from the packages. */
import { CIRCUITS } from '@qnscd/circuits';
import { templateSize } from '@qnscd/circuits/internal';
import { DATASETS } from '@qnscd/datasets';
import { OPTIMIZERS, type Access } from '@qnscd/optimizers';

export interface Choice {
  readonly name: string;
  readonly description: string;
}

/** QAOA is built from a Hamiltonian, and the playground trains classifiers. */
export const CIRCUIT_CHOICES: readonly Choice[] = CIRCUITS.filter(({ name }) => name !== 'qaoa');

export const DATA_CHOICES: readonly Choice[] = DATASETS;

export const QUBIT_CHOICES: readonly string[] = ['2', '3', '4', '5', '6'];

export const ACCESS_NAMES: Readonly<Record<Access, string>> = {
  'single-copy': 'Single copies',
  'identical-copies': 'Identical copies',
  exact: 'Exact values',
};

const FOR_CLASSIFIERS = OPTIMIZERS.filter(({ only }) => only !== 'energies');

/** The optimizers by what they need of the data, since only those of one group compare fairly. */
export const OPTIMIZER_GROUPS = Object.entries(ACCESS_NAMES).map(([access, title]) => ({
  title,
  optimizers: FOR_CLASSIFIERS.filter((optimizer) => optimizer.access === access),
}));

export const OPTIMIZER_NAMES: readonly string[] = FOR_CLASSIFIERS.map(({ name }) => name);

export const isTemplate = (circuit: string): boolean => templateSize(circuit) !== undefined;

export const takesBeta = (optimizer: string): boolean =>
  OPTIMIZERS.some(({ name, options }) => name === optimizer && options?.beta);
