import { unknownName } from '@qnscd/circuits/internal';
import type { AnyOptimizer } from '@qnscd/optimizers';
import { InputError } from '@qnscd/simulator';
import type { Comparison } from '@qnscd/training';
import { comparisonSchema, type ComparisonConfig } from '../../config/comparison-schema';
import { camelCase, fromFolder, loadConfig, PATH_KEYS } from '../../config/load';
import { numberFromText } from '../../config/values';
import { NONE, type VariedValue } from '../../config/vary';
import { inFile } from '../../disk/files';
import type { HamiltonianSize } from '../../output/hamiltonian';
import { optionNames } from '../../plugins/optimizer-flags';
import { flagName } from '../../terminal/notes';

/** One comparison of a study: one value of each varied setting. A plain comparison is the only case. */
export interface Case {
  /** The varied settings, under their keys as the user spelled them. */
  readonly settings: Readonly<Record<string, VariedValue>>;
  readonly config: ComparisonConfig;
}

export interface FinishedCase extends Case, HamiltonianSize {
  readonly comparison: Comparison;
}

const MAX_CASES = 1000;

/** The settings that a study has once. */
const FIXED = ['vary', 'varyFolder', 'charts', 'options', 'optimizers', 'learningRates'];

/** The varied settings in one line, such as `beta = 1, circuit = 3q`. */
export const settingsText = (settings: Case['settings']): string =>
  Object.entries(settings)
    .map(([key, value]) => `${key} = ${value}`)
    .join(', ');

const typed = (value: VariedValue): VariedValue =>
  value === 'true' || value === 'false' ? value === 'true' : (numberFromText(value) as VariedValue);

function checkKeys(
  vary: NonNullable<ComparisonConfig['vary']>,
  optimizers: readonly AnyOptimizer[],
): void {
  const settings = Object.keys(comparisonSchema.shape).filter((key) => !FIXED.includes(key));
  const known = [...settings, 'learningRate', ...optionNames(optimizers)];
  const keys = Object.keys(vary).map(camelCase);
  Object.entries(vary).forEach(([key, values], k) => {
    if (/^optimizers?$/.test(key))
      throw new InputError(`--vary ${key}: list the optimizers with --optimizers`);
    if (!known.includes(keys[k])) {
      const spelled = known.map((name) => flagName(name).slice(2));
      throw new InputError(`--vary: ${unknownName('setting', key, spelled).message}`);
    }
    if (keys.indexOf(keys[k]) < k) throw new InputError(`--vary ${key}: spell the key one way`);
    const repeated = values.map(typed).find((value, at, all) => all.indexOf(value) < at);
    if (repeated !== undefined) throw new InputError(`--vary ${key}: ${repeated} is there twice`);
  });
}

/** Whether `none` is a value of the setting, and so cannot stand for leaving it out. */
const takesNone = (key: string, optimizers: readonly AnyOptimizer[]): boolean =>
  ['labelColumn', 'scaling'].includes(key) ||
  optimizers.some(({ options }) => options?.[key]?.type === 'string');

function configOf(
  base: ComparisonConfig,
  values: Case['settings'],
  optimizers: readonly AnyOptimizer[],
): ComparisonConfig {
  const changes = Object.entries(values).map(([given, value]) => {
    const key = camelCase(given);
    // A name that looks like a number stays text, and a schema reads numbers from text itself.
    const setting = typeof typed(value) === 'boolean' ? typed(value) : value;
    const name = key === 'learningRate' ? 'learningRates' : key;
    if (value === NONE && !takesNone(key, optimizers)) return [name, undefined] as const;
    const mayBePath = PATH_KEYS.includes(key) && typeof setting === 'string';
    return [name, mayBePath ? fromFolder(base.varyFolder ?? '.', setting) : setting] as const;
  });
  const without = (settings: object): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(settings).filter(([key]) => changes.every(([own]) => own !== key)),
    );
  const defaults = {
    ...without(base),
    options: without(base.options),
    vary: undefined,
    ...Object.fromEntries(changes),
  };
  return loadConfig(comparisonSchema, {
    flags: {},
    defaults,
    optionNames: optionNames(optimizers),
  });
}

/** Every combination of the varied values, with the last key changing fastest. */
export function casesOf(config: ComparisonConfig, optimizers: readonly AnyOptimizer[]): Case[] {
  const varied = Object.entries(config.vary ?? {});
  if (varied.length === 0) return [{ settings: {}, config }];
  const count = varied.reduce((product, [, values]) => product * values.length, 1);
  if (count > MAX_CASES)
    throw new InputError(`--vary: ${count} combinations are over the limit of ${MAX_CASES}`);
  checkKeys(config.vary ?? {}, optimizers);
  let combinations: Case['settings'][] = [{}];
  for (const [key, values] of varied)
    combinations = combinations.flatMap((some) =>
      values.map((value) => ({ ...some, [key]: value })),
    );
  return combinations.map((values) => ({
    settings: Object.fromEntries(Object.entries(values).map(([key, value]) => [key, typed(value)])),
    config: inFile(`with ${settingsText(values)}`, () => configOf(config, values, optimizers)),
  }));
}
