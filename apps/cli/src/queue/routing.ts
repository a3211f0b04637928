/*
 * Each build of qnscd has its own queue, and so has each state of the code of plugins and scripts. So a worker is
 * never handed a job that it cannot do, or would do differently.
 */
import { SCRIPT_KEYS } from '../config/scripts';
import { currentCode } from '../plugins/code';
import { scriptFile } from '../plugins/scripts';
import { fingerprint } from '../runs/tracked-files';
import type { Job } from '../trials/job';
import { JOB_FORMAT_VERSION } from './messages';

/** The names of the plugin's optimizer and of the scripts that a job needs. */
export function needsOf({ optimizer, setup }: Job): string[] {
  const scripts = SCRIPT_KEYS.flatMap((key) => scriptFile(setup[key]) ?? []);
  return Object.keys(currentCode([optimizer, ...scripts]).plugins);
}

/** The queue for the jobs that need this code, by its names. */
export function queueFor(names: readonly string[]): string {
  const { build, plugins } = currentCode(names);
  return `runs-${fingerprint([JOB_FORMAT_VERSION, build, Object.values(plugins)]).slice(0, 16)}`;
}

/** The queues of all jobs that need at most one name of each kind: an optimizer, a circuit and data. */
export function queuesFor(kinds: readonly (readonly string[])[]): string[] {
  let needs: string[][] = [[]];
  for (const names of kinds)
    needs = needs.flatMap((some) => [some, ...names.map((name) => [...some, name])]);
  return [...new Set(needs.map(queueFor))];
}
