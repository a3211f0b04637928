import type { Model } from '@qnscd/circuits';
import {
  findOptimizer,
  recommendOptimizer,
  type AnyOptimizer,
  type OptimizationProblem,
  type OptimizerSettings,
  type OptionValues,
} from '@qnscd/optimizers';
import { InputError } from '@qnscd/simulator';
import { camelCase } from '../config/load';
import { noteDropped } from '../config/repeated';
import { numberFromText } from '../config/values';
import { note } from '../terminal/notes';

/** An optimizer and its settings, as plain data. */
export interface OptimizerChoice {
  readonly optimizer: string;
  readonly options?: OptionValues;
  readonly learningRate?: number;
  readonly schedule?: string;
}

/** Reads `name:key=value:key=value`. The keys are its options, `learning-rate` and `schedule`. */
export function parseChoice(text: string): OptimizerChoice {
  const [optimizer, ...pairs] = text.split(/:(?=[\w-]+=)/);
  const entries = pairs
    .map((pair) => pair.split(/=(.*)/s))
    .map(([key, value]) => [camelCase(key), value]);
  const values: Record<string, string> = {};
  for (const [key, value] of entries) {
    if (Object.hasOwn(values, key)) noteDropped(`${text}: ${key}`, values[key], value);
    values[key] = value;
  }
  const { learningRate: rate, schedule, ...options } = values;
  const learningRate = numberFromText(rate);
  if (typeof learningRate === 'string')
    throw new InputError(`${text}: expected a number as the learning rate`);
  return { optimizer, options, learningRate: learningRate as number | undefined, schedule };
}

/** Flags give text. This reads it as the type that the optimizer declares, where it can. */
function typedOptions(optimizer: AnyOptimizer, options: OptionValues): OptionValues {
  const entries = Object.entries(options).map(([name, value]) => {
    const type = optimizer.options?.[name]?.type;
    if (typeof value !== 'string' || type === 'string') return [name, value];
    if (type === 'boolean') return [name, value === 'true' || (value !== 'false' && value)];
    return [name, numberFromText(value)];
  });
  return Object.fromEntries(entries);
}

/** A name such as `cosine:6000`, known or not. Anything else is an expression. */
const NAMED_SCHEDULE = /^(?!copies\b)[a-z][a-z-]+(:[^?]*)?$/;

export async function loadSettings(
  choice: OptimizerChoice,
  optimizers: readonly AnyOptimizer[],
): Promise<OptimizerSettings> {
  const { learningRate, schedule, options = {} } = choice;
  const optimizer = findOptimizer(choice.optimizer, optimizers);
  return {
    optimizer,
    options: typedOptions(optimizer, options),
    learningRate,
    schedule:
      schedule === undefined || NAMED_SCHEDULE.test(schedule)
        ? schedule
        : (await import('./schedule-expression')).parseScheduleExpression(schedule),
  };
}

/** Says which optimizer `auto` stands for, and why. */
export function noteChoice({ optimizer }: OptimizerSettings, problem: OptimizationProblem): void {
  if (optimizer !== findOptimizer('auto')) return;
  const { optimizer: chosen, reason } = recommendOptimizer(problem);
  note(`auto chose ${chosen.name}, since ${reason}`);
}

/** Says so if a run that was given no rate has another than its optimizer's default. */
export function noteLoweredRate(
  { optimizer, learningRate }: OptimizerSettings,
  model: Model,
): void {
  const { learningRate: own = 1 } = optimizer;
  const usual = typeof own === 'function' ? own(model) : own;
  if (learningRate === usual) return;
  note(
    `the start is near the Hartree–Fock state, so the default rate is ${learningRate} instead of ` +
      `${usual}, whose noise would lose that start. --optimizer auto suits molecules better`,
  );
}
