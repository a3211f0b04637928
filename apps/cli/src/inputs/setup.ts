import { isEnsemble, type Ensemble } from '@qnscd/datasets';
import { InputError } from '@qnscd/simulator';
import { evaluationStates, splitEnsemble } from '@qnscd/training';
import type { SetupConfig } from '../config/run-schema';
import { loadDataFile } from './data-file';
import { inFile, type Files } from '../disk/files';
import { loadProblem, type Problem } from './problem';

export interface Setup extends Problem {
  readonly validation?: Ensemble;
  readonly singleUse?: boolean;
  readonly rounds?: number;
}

/** The problem, with its validation states set apart. */
export async function loadSetup(config: SetupConfig, files: Files): Promise<Setup> {
  const { validation, validationLabels: labels, singleUse, rounds, seed } = config;
  if (labels && typeof validation !== 'string')
    throw new InputError('--validation-labels goes with a file; name that with --validation');
  const { model, dataset } = await loadProblem(config, files);
  if (validation === undefined) return { model, dataset, singleUse, rounds };
  if (typeof validation === 'string') {
    const reading = { ...config, labels, classes: dataset.classes };
    const states = await loadDataFile(validation, reading, files).catch((error: Error) => {
      error.message = error.message.replace(/--labels|option `labels`/g, '--validation-labels');
      throw error;
    });
    return { model, dataset, singleUse, rounds, validation: states };
  }
  if (!isEnsemble(dataset)) {
    throw new InputError(
      '--validation: a fraction is for a data file; generated data is always judged on fresh states',
    );
  }
  const parts = inFile('--validation', () =>
    splitEnsemble(dataset, { fraction: validation, seed }),
  );
  return { model, dataset: parts.training, singleUse, rounds, validation: parts.validation };
}

/** The states that the runs of a comparison are judged on. */
export function judgingStates({ dataset, validation }: Setup, config: SetupConfig): Ensemble {
  return (
    validation ?? evaluationStates(dataset, { seed: config.seed, size: config.evaluationSize })
  );
}
