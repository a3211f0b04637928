import { isEnsemble, type Ensemble } from '@qnscd/datasets';
import type { Roles } from '@qnscd/datasets/files';
import { InputError } from '@qnscd/simulator';
import { evaluationStates, splitEnsemble } from '@qnscd/training';
import type { SetupConfig } from '../config/run-schema';
import { loadDataFile, rolesOf } from './data-file';
import { inFile, type Files } from '../disk/files';
import { loadProblem, type Problem } from './problem';
import { noteOverlap, validationReading } from './validation-file';

export interface Setup extends Problem {
  readonly validation?: Ensemble;
  readonly singleUse?: boolean;
  readonly rounds?: number;
  /** What the columns or arrays of the training file were taken for. */
  readonly roles?: Roles;
}

/** The problem, with its validation states set apart. */
export async function loadSetup(config: SetupConfig, files: Files): Promise<Setup> {
  const { validation, validationLabels: labels, singleUse, rounds, seed } = config;
  if ((labels ?? config.validationKey) && typeof validation !== 'string') {
    const flag = labels ? '--validation-labels' : '--validation-key';
    throw new InputError(`${flag} goes with a file; name that with --validation`);
  }
  const { model, dataset } = await loadProblem(config, files);
  const common = { model, singleUse, rounds, roles: rolesOf(dataset) };
  if (validation === undefined) return { ...common, dataset };
  if (typeof validation === 'string') {
    const reading = validationReading(config, dataset);
    const states = await loadDataFile(validation, reading, files).catch((error: Error) => {
      error.message = error.message
        .replace(/--labels|option `labels`/g, '--validation-labels')
        .replace('option `statesKey`', '--validation-key');
      throw error;
    });
    noteOverlap(config, dataset, states);
    return { ...common, dataset, validation: states };
  }
  if (!isEnsemble(dataset)) {
    throw new InputError(
      '--validation: a fraction is for a data file; generated data is always judged on fresh states',
    );
  }
  const parts = inFile('--validation', () =>
    splitEnsemble(dataset, { fraction: validation, seed }),
  );
  return { ...common, dataset: parts.training, validation: parts.validation };
}

/** The states that the runs of a comparison are judged on. */
export function judgingStates({ dataset, validation }: Setup, config: SetupConfig): Ensemble {
  return (
    validation ?? evaluationStates(dataset, { seed: config.seed, size: config.evaluationSize })
  );
}
