import { paperModel } from '@qnscd/circuits';
import { paperDataset, type Ensemble } from '@qnscd/datasets';
import { compressEnsemble } from '@qnscd/metrics';
import { OPTIMIZERS } from '@qnscd/optimizers';
import { PAPER_EXPERIMENTS, type Comparison, type PaperExperiment } from '@qnscd/training';
import { setupSchema } from '../../config/run-schema';
import type { Files } from '../../disk/files';
import { judgingStates } from '../../inputs/setup';
import { prepareComparison, type ComparisonPlan } from '../../trials/comparison';
import type { RunJob } from '../../trials/job';
import type { ReproduceConfig } from './part';
import { readStarts } from './starts';

/** Enough states that their sampling error is below the table's last digit. */
export const EVALUATION_SIZE = 100_000;

/** Each experiment has seeds of its own, or those on one circuit would be the same from random starts. */
const SEED_STRIDE = 1_000_000;

/** Prepares a comparison from one experiment's circuit, start and budget. */
export type PrepareExperiment = (
  experiment: PaperExperiment,
  plan: Pick<ComparisonPlan, 'choices' | 'tune'>,
) => Promise<(run: RunJob) => Promise<Comparison>>;

export function experimentPreparer(config: ReproduceConfig, files: Files): PrepareExperiment {
  const startOf = config.starts === undefined ? undefined : readStarts(config.starts, files);
  const evaluations = new Map<number, Ensemble>();
  return (experiment, plan) => {
    const { circuit } = experiment;
    const model = paperModel(circuit);
    const { qubits } = model.circuit;
    const setup = { model, dataset: paperDataset({ qubits }) };
    const problem = setupSchema.parse({
      circuit,
      seed: config.seed,
      evaluationSize: EVALUATION_SIZE,
    });
    const initialParameters = startOf?.(experiment);
    const evaluation = evaluations.get(qubits) ?? compressEnsemble(judgingStates(setup, problem));
    evaluations.set(qubits, evaluation);
    return prepareComparison(
      {
        ...plan,
        config: problem,
        setup,
        evaluation,
        initialParameters,
        copies: config.copies ?? experiment.copies,
        points: 200,
        seed: config.seed + SEED_STRIDE * PAPER_EXPERIMENTS.indexOf(experiment),
        seeds: config.seeds,
        tuneSeeds: config.tuneSeeds,
      },
      OPTIMIZERS,
    );
  };
}

/** How the runs began, for the text under a table. */
export function startsNote({ starts, copies }: ReproduceConfig): string {
  const budget = copies === undefined ? '' : ` Each has ${copies} copies, not the paper's budget.`;
  return starts === undefined
    ? `The starts are random, not the published ones, which --starts takes.${budget}`
    : `The runs begin at the angles of --starts.${budget}`;
}
