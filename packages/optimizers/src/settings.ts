import type { Model } from '@qnscd/circuits';
import { InputError } from '@qnscd/simulator';
import { hasRate, type AnyOptimizer, type OptionValues } from './contract';
import { resolveDefault, resolveOptions } from './options';
import { parseSchedule, type Schedule } from './schedules';
import { validateOptimizer } from './validate';

/** How an optimizer is set. Whatever is left out is the optimizer's own default. */
export interface OptimizerSettings {
  readonly optimizer: AnyOptimizer;
  readonly options?: OptionValues;
  readonly learningRate?: number;
  /** A factor on the learning rate: a name such as `inverse-time:6000`, or a function of the copies. */
  readonly schedule?: string | Schedule;
}

/** A method without a rate runs at a constant 1, which is what its stored settings say. */
function refuseRate({ optimizer, learningRate = 1, schedule }: OptimizerSettings): void {
  if (learningRate === 1 && (schedule ?? 'constant') === 'constant') return;
  const option = learningRate === 1 ? 'schedule' : 'learningRate';
  throw new InputError(`${optimizer.name} has no learning rate; leave out option \`${option}\``);
}

export function resolveSettings(
  settings: OptimizerSettings,
  model: () => Model,
): Required<OptimizerSettings> {
  const { optimizer } = settings;
  validateOptimizer(optimizer);
  if (!hasRate(optimizer)) refuseRate(settings);
  const learningRate = settings.learningRate ?? resolveDefault(optimizer.learningRate ?? 1, model);
  if (!(Number.isFinite(learningRate) && learningRate > 0)) {
    throw new InputError(
      `option \`learningRate\`: expected a positive number, got ${learningRate}`,
    );
  }
  return {
    optimizer,
    options: resolveOptions(optimizer, settings.options ?? {}, model),
    learningRate,
    schedule: settings.schedule ?? resolveDefault(optimizer.schedule ?? 'constant', model),
  };
}

/** The learning rate after some number of copies. */
export function rateFunction({
  learningRate,
  schedule,
}: Required<OptimizerSettings>): (copies: number) => number {
  const factorAt = typeof schedule === 'string' ? parseSchedule(schedule) : schedule;
  return (copies) => {
    const rate = learningRate * factorAt(copies);
    if (rate >= 0 && rate < Infinity) return rate;
    throw new InputError(
      `the learning rate is ${rate} after ${copies} copies; it must be finite and not negative`,
    );
  };
}
