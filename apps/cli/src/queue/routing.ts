/*
 * Each version of qnscd, and of a plugin, has its own queue. So a worker is never handed a run that it
 * cannot do, or would do differently.
 */
import type { AnyOptimizer } from '@qnscd/optimizers';
import { version } from '../../package.json';
import type { Flags } from '../config/flags';
import { disk } from '../disk/files';
import { loadOptimizers, pluginNames } from '../plugins/load';
import { fingerprint } from '../runs/tracked-files';
import { JOB_FORMAT_VERSION } from './messages';

const queueFor = (code: readonly unknown[]): string =>
  `runs-${fingerprint([JOB_FORMAT_VERSION, version, code]).slice(0, 16)}`;

export const BUILT_IN_QUEUE = queueFor([]);

/** Line ends and indentation differ between checkouts of the same code. */
const withoutSpace = (code: unknown): string => String(code).replace(/\s+/g, '');

function codeOf(optimizer: AnyOptimizer): string[] {
  const { name, access, schedule, init, copiesPerStep, step, options = {} } = optimizer;
  const defaults = Object.entries(options).flatMap(([key, spec]) => [key, spec.default]);
  return [name, ...[access, schedule, init, copiesPerStep, step, ...defaults].map(withoutSpace)];
}

/**
 * The queue of each optimizer that `--plugin` brings, by its name. It depends on the optimizer's own
 * functions and defaults and, where the plugin is a file, on all of that file. What the plugin
 * imports is not seen.
 */
export async function pluginQueues(flags: Flags): Promise<Map<string, string>> {
  const queues = new Map<string, string>();
  for (const plugin of [flags.plugin ?? []].flat().map(String)) {
    const optimizers = await loadOptimizers({ plugin });
    const file = disk.has(plugin) ? withoutSpace(new TextDecoder().decode(disk.read(plugin))) : '';
    for (const optimizer of optimizers.filter(({ name }) => pluginNames(optimizers).includes(name)))
      queues.set(optimizer.name, queueFor([file, codeOf(optimizer)]));
  }
  return queues;
}
