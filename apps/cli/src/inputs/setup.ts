import { isEnsemble, type Ensemble } from '@qnscd/datasets';
import type { Roles } from '@qnscd/datasets/files';
import { InputError } from '@qnscd/simulator';
import { evaluationStates, splitEnsemble } from '@qnscd/training';
import { preparationOf } from '../config/preparation-schema';
import type { SetupConfig } from '../config/run-schema';
import { loadDataFile, rolesOf } from './data-file';
import { inFile, type Files } from '../disk/files';
import type { Encoded } from './preparation/prepared-file';
import type { StoredScaling } from './preparation/scaling-file';
import { loadProblem, type Problem } from './problem';
import { noteUnequalClasses } from './readout';
import { noteOverlap, validationReading } from './validation-file';

export interface Setup extends Problem {
  readonly validation?: Ensemble;
  readonly singleUse?: boolean;
  readonly rounds?: number;
  /** What the columns or arrays of the training file were taken for. */
  readonly roles?: Roles;
  /** What took a table's rows to the inputs of its encoding. */
  readonly scaling?: StoredScaling;
}

/** The problem, with its validation states set apart. */
export async function loadSetup(config: SetupConfig, files: Files): Promise<Setup> {
  const { validation, validationLabels: labels, singleUse, rounds, seed } = config;
  if ((labels ?? config.validationKey) && typeof validation !== 'string') {
    const flag = labels ? '--validation-labels' : '--validation-key';
    throw new InputError(`${flag} goes with a file; name that with --validation`);
  }
  const problem = await loadProblem(config, files);
  const dataset: Problem['dataset'] & Encoded = problem.dataset;
  const { scaling, refit } = dataset;
  if (preparationOf(config)) noteUnequalClasses(problem.model, dataset);
  const common = { ...problem, singleUse, rounds, roles: rolesOf(dataset), scaling };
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
  const split = (whole: Ensemble): ReturnType<typeof splitEnsemble> =>
    inFile('--validation', () => splitEnsemble(whole, { fraction: validation, seed }));
  // A scaling must not have seen the rows that are held out. The split depends on the labels alone.
  const refitted = refit?.(split(dataset).trainingIndices);
  const parts = split(refitted ?? dataset);
  return {
    ...common,
    dataset: parts.training,
    validation: parts.validation,
    scaling: refitted?.scaling ?? scaling,
  };
}

/** The states that the runs of a comparison are judged on. */
export function judgingStates({ dataset, validation }: Setup, config: SetupConfig): Ensemble {
  return (
    validation ?? evaluationStates(dataset, { seed: config.seed, size: config.evaluationSize })
  );
}
