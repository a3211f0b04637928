import { describeOption, type AnyOptimizer, type OptionSpec } from '@qnscd/optimizers';
import { Option, type Command } from 'commander';
import { flagName, note } from '../terminal/notes';
import { loadOptimizers } from './load';

export function optionNames(optimizers: readonly AnyOptimizer[]): string[] {
  return [...new Set(optimizers.flatMap((optimizer) => Object.keys(optimizer.options ?? {})))];
}

/** The description of an option, with its default unless that depends on the model. */
export function optionHelp(spec: OptionSpec): string {
  const range = spec.choices ? `: ${describeOption(spec)}` : '';
  return (
    spec.description +
    range +
    (typeof spec.default === 'function' ? '' : ` (default: ${spec.default})`)
  );
}

/**
 * Offers each option of each optimizer as a flag. One that has the name of a flag of the command
 * is left out, and is set as in `--optimizer name:option=value`.
 */
export async function addOptimizerFlags(command: Command, args: readonly string[]): Promise<void> {
  const plugin = args.flatMap((arg, k) =>
    args[k - 1] === '--plugin' ? arg : (/^--plugin=(.*)/s.exec(arg)?.[1] ?? []),
  );
  const optimizers = await loadOptimizers({ plugin });
  const taken = ['help', ...command.options.map((option) => option.attributeName())];
  command.optionsGroup("Optimizers' options:");
  for (const name of optionNames(optimizers)) {
    const owners = optimizers.filter((optimizer) => Object.hasOwn(optimizer.options ?? {}, name));
    if (taken.includes(name)) {
      const flag = flagName(name);
      if (args.some((arg) => arg.split('=')[0] === flag))
        note(
          `${flag} is the command's own flag; set the plugin's option as --optimizer ${owners[0].name}:${flag.slice(2)}=VALUE`,
        );
      continue;
    }
    const specs = owners.flatMap((owner) => owner.options?.[name] ?? []);
    const helps = new Set(specs.map(optionHelp));
    const help =
      helps.size === 1
        ? [...helps][0]
        : [...new Set(specs.map((spec) => spec.description))].join('; ');
    const value = specs.some((spec) => spec.type === 'boolean')
      ? '[true|false]'
      : `<${specs[0].type}>`;
    const names = owners.map((owner) => owner.name).join(', ');
    const option = new Option(`${flagName(name)} ${value}`, `${help} [${names}]`);
    // To commander, `--no-decay` would be the opposite of `--decay` rather than the option `noDecay`.
    option.negate = false;
    command.addOption(option);
  }
}
