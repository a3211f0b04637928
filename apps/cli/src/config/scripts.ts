/*
 * A script is a JavaScript or TypeScript file that stands for a circuit or a data set. As with a
 * plugin, only one that the command line names may run: no configuration file, folder or job can.
 */
import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { Flags } from './flags';

/** A file, or in a job the hash of its code, and then perhaps its settings. */
const SCRIPT = /^(#[0-9a-f]{16}|.+?\.[cm]?[jt]s)(:.*)?$/s;

/** The settings that may be a script. */
export const SCRIPT_KEYS = ['circuit', 'data'] as const;

/** The parts of `FILE.ts:key=value,…`, if that is what the text is. `settings` keeps its colon. */
export function parseScript(text: unknown): { file: string; settings: string } | undefined {
  const [, file, settings = ''] = (typeof text === 'string' && SCRIPT.exec(text)) || [];
  return file ? { file, settings } : undefined;
}

const named = new Set<string>();

/** The absolute paths of the scripts among some values. */
export const scriptFiles = (values: readonly unknown[]): string[] =>
  values.flatMap((value) => parseScript(value) ?? []).map(({ file }) => resolve(file));

/** Lets the scripts among `values` run. Only what the user typed may come here. */
export function allowScripts(values: readonly unknown[]): void {
  for (const file of scriptFiles(values)) named.add(file);
}

export const allowedScripts = (): string[] => [...named];

export function allowScriptsOf(command: Command): void {
  const flags = command.opts<Flags>();
  allowScripts([...command.args, ...SCRIPT_KEYS.flatMap((key) => flags[key])]);
}

/** For a command that takes its problem from elsewhere, and so only needs leave to run its scripts. */
export function withScriptFlags(command: Command): Command {
  const collect = (file: string, earlier: string[] = []): string[] => [...earlier, file];
  return command
    .option(
      '--circuit <file>',
      'let runs use this .mjs, .js or .ts circuit; may be repeated',
      collect,
    )
    .option(
      '--data <file>',
      'let runs use this .mjs, .js or .ts data generator; may be repeated',
      collect,
    );
}
