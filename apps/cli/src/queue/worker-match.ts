import { basename } from 'node:path';
import { version } from '../../package.json';
import { parseScript } from '../config/scripts';
import { buildHash } from '../plugins/code';
import type { WorkerEntry } from './workers';

/** A queue in which a sweep has unfinished runs, and the names of the plugins and scripts that they need. */
export interface Need {
  readonly queue: string;
  readonly plugins: readonly string[];
}

export interface WorkerMatch {
  /** Why some of the runs cannot start, and the remedy. */
  readonly problem?: string;
  /** What is wrong with a worker, and the name of one such worker. */
  readonly warnings: ReadonlyMap<string, string>;
}

const majorOf = (node: string): string => node.split('.')[0];

function obstacle(worker: WorkerEntry, { plugins }: Need): string {
  if (worker.version !== version) return `has qnscd ${worker.version}, not ${version}`;
  if (worker.build !== buildHash() || plugins.length === 0)
    return `has another build of qnscd ${version}`;
  const missing = plugins.find((name) => !parseScript(name) && !worker.plugins.includes(name));
  if (missing) return `lacks the plugin of the optimizer "${missing}"`;
  const names = plugins.map((name) =>
    parseScript(name) ? basename(name) : `the optimizer "${name}"`,
  );
  const verb = plugins.some(parseScript) ? 'has no or other code' : 'has other code';
  return `${verb} for ${names.join(' or ')}, imports included`;
}

/** Compares the workers that there are with those that a sweep needs. */
export function matchWorkers(
  workers: readonly WorkerEntry[],
  needs: readonly Need[],
  label: string,
): WorkerMatch {
  const warnings = new Map<string, string>();
  const [own, problems] = [majorOf(process.versions.node), [] as string[]];
  for (const need of needs) {
    const able = workers.filter(({ queues }) => queues.includes(need.queue));
    const others = workers.filter((worker) => !able.includes(worker));
    if (able.length === 0) {
      const flags = need.plugins.map((name) =>
        parseScript(name) ? '--circuit or --data' : '--plugin',
      );
      const plugin = [...new Set(flags)].map((flag) => ` and the same ${flag}`).join('');
      const cause = others[0]
        ? `no worker on ${label} can take these runs: ${others[0].name} ${obstacle(others[0], need)}`
        : `there are no workers on ${label}`;
      problems.push(`${cause}; start \`qnscd worker\` with the same --queue${plugin}`);
      continue;
    }
    for (const worker of others) {
      const runs = worker.build === buildHash() ? 'none of its runs' : 'no runs';
      warnings.set(`${obstacle(worker, need)}, so it takes ${runs}`, worker.name);
    }
    for (const { name, node } of able.filter(({ node }) => majorOf(node) !== own))
      warnings.set(`has Node ${majorOf(node)}, not ${own}, so its results may differ`, name);
  }
  return { problem: problems.at(-1), warnings };
}
