/*
 * Each build of qnscd has its own queue, and so has each state of a plugin's code. So a worker is
 * never handed a job that it cannot do, or would do differently.
 */
import { currentCode } from '../plugins/code';
import { fingerprint } from '../runs/tracked-files';
import { JOB_FORMAT_VERSION } from './messages';

/** The queue for the jobs that need these plugins, by their names. */
export function queueFor(names: readonly string[]): string {
  const { build, plugins } = currentCode(names);
  return `runs-${fingerprint([JOB_FORMAT_VERSION, build, Object.values(plugins)]).slice(0, 16)}`;
}

/** The queues whose jobs this process can do. */
export function ownQueues(): string[] {
  return [[], ...Object.keys(currentCode().plugins).map((name) => [name])].map(queueFor);
}
