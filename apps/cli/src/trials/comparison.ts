import type { Ensemble } from '@qnscd/datasets';
import type { AnyOptimizer } from '@qnscd/optimizers';
import { compare, type CompareOptions, type Contender } from '@qnscd/training';
import { setupSchema, type SetupConfig } from '../config/run-schema';
import { SCRIPT_KEYS } from '../config/scripts';
import { loadSettings, type OptimizerChoice } from '../inputs/optimizer';
import type { Setup } from '../inputs/setup';
import { withScriptHash } from '../plugins/scripts';
import type { Job, RunJob } from './job';

export type LabelledChoice = OptimizerChoice & { readonly label: string };

export interface ComparisonPlan
  extends
    Pick<
      CompareOptions,
      'seed' | 'seeds' | 'learningRates' | 'tune' | 'tuneSeeds' | 'target' | 'keepCurves'
    >,
    Pick<Job, 'copies' | 'points' | 'initialParameters'> {
  readonly config: SetupConfig;
  readonly setup: Setup;
  readonly evaluation: Ensemble;
  readonly choices: readonly LabelledChoice[];
}

/** Loads a plan's optimizers, and returns the function that starts it with its trials as jobs. */
export async function prepareComparison(
  plan: ComparisonPlan,
  optimizers: readonly AnyOptimizer[],
): Promise<(run: RunJob) => ReturnType<typeof compare>> {
  const { choices, copies, points, initialParameters } = plan;
  const contenders: Contender[] = [];
  for (const choice of choices)
    contenders.push({ ...(await loadSettings(choice, optimizers)), label: choice.label });
  const scripts = SCRIPT_KEYS.map((key) => [key, withScriptHash(plan.config[key])]);
  const setup = setupSchema.strip().parse({ ...plan.config, ...Object.fromEntries(scripts) });
  return (run) =>
    compare({
      ...plan,
      ...plan.setup,
      contenders,
      execute({ contender, learningRate, seed, isTuning }) {
        const { optimizer, schedule } = choices[contender];
        const { options } = contenders[contender];
        return run({
          setup,
          optimizer,
          options,
          learningRate,
          schedule,
          seed,
          copies,
          points,
          initialParameters,
          skipsValidation: plan.setup.validation && isTuning,
        });
      },
    });
}
