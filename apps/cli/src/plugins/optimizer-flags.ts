import type { EventEmitter } from 'node:events';
import { describeOption, type AnyOptimizer, type OptionSpec } from '@qnscd/optimizers';
import { Option, type Command } from 'commander';
import { goesToPlugin } from '../config/reserved';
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

/** Puts a plugin's option in the place of the command's flag. Its value goes straight to `options`. */
function replaceFlag(command: Command, option: Option): void {
  const name = option.attributeName();
  const options = command.options as Option[];
  options.splice(
    options.findIndex((own) => own.attributeName() === name),
    1,
  );
  (command as unknown as EventEmitter).removeAllListeners(`option:${option.name()}`);
  command.setOptionValue(name, undefined);
  option.attributeName = () => 'options';
  option.argParser((value, earlier: object = {}) => ({ ...earlier, [name]: value }));
  if (option.optional) option.preset(true);
}

/**
 * Offers each option of each optimizer as a flag. One whose name stays with a flag of the command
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
    const flag = flagName(name);
    const isGiven = args.some((arg) => arg.split('=')[0] === flag);
    const ownForm = `--optimizer ${owners[0].name}:${flag.slice(2)}=VALUE`;
    if (taken.includes(name) && !goesToPlugin(name, args)) {
      if (isGiven) note(`${flag} is the command's own flag; set the plugin's option as ${ownForm}`);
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
    const option = new Option(`${flag} ${value}`, `${help} [${names}]`);
    // To commander, `--no-decay` would be the opposite of `--decay` rather than the option `noDecay`.
    option.negate = false;
    if (taken.includes(name)) {
      if (isGiven)
        note(`${flag} sets the plugin's option; with ${ownForm}, it is the command's own flag`);
      replaceFlag(command, option);
    }
    command.addOption(option);
  }
}
