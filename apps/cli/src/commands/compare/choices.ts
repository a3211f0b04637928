import { findOptimizer, type AnyOptimizer } from '@qnscd/optimizers';
import { InputError } from '@qnscd/simulator';
import type { ComparisonConfig } from '../../config/comparison-schema';
import { flagName } from '../../terminal/notes';
import { parseChoice } from '../../inputs/optimizer';
import { pluginNames } from '../../plugins/load';
import type { LabelledChoice } from '../../trials/comparison';

/** The entries of `--optimizers`, or their default. */
export const entriesOf = (
  config: ComparisonConfig,
  optimizers: readonly AnyOptimizer[],
): NonNullable<ComparisonConfig['optimizers']> =>
  config.optimizers ?? ['2-qnscd', '2-rqsgd', '6-rqsgd', ...pluginNames(optimizers)];

/** The optimizers to compare. An option that is set for all goes to those that have it. */
export function choicesOf(
  config: ComparisonConfig,
  optimizers: readonly AnyOptimizer[],
): LabelledChoice[] {
  const choices = entriesOf(config, optimizers).map((entry): LabelledChoice => {
    const own = typeof entry === 'string' ? { ...parseChoice(entry), label: entry } : entry;
    const { options: specs = {}, learningRate } = findOptimizer(own.optimizer, optimizers);
    const shared = Object.entries(config.options).filter(([name]) => Object.hasOwn(specs, name));
    return {
      ...own,
      label: own.label ?? own.optimizer,
      options: { ...Object.fromEntries(shared), ...own.options },
      schedule: own.schedule ?? (learningRate === undefined ? undefined : config.schedule),
    };
  });
  const unused = Object.keys(config.options).find((name) =>
    choices.every(({ options = {} }) => !Object.hasOwn(options, name)),
  );
  if (unused) throw new InputError(`${flagName(unused)}: none of these optimizers has this option`);
  const labels = choices.map(({ label }) => label);
  const repeated = labels.find((label, k) => labels.indexOf(label) < k);
  if (repeated)
    throw new InputError(
      `--optimizers: ${repeated} is there twice; remove one, or give each a label`,
    );
  return choices;
}
