import { availableParallelism } from 'node:os';
import type { Outcome } from '@qnscd/training';
import { Piscina } from 'piscina';
import { z } from 'zod';
import { addressLimit } from '../address-limit';
import type { Flags } from '../config/flags';
import { loadConfig } from '../config/load';
import { allowedScripts } from '../config/scripts';
import { integer } from '../config/values';
import { describeError, Stopped } from '../failure';
import { currentCode } from '../plugins/code';
import type { KeptFile } from '../runs/tracked-files';
import { note } from '../terminal/notes';
import type { Job, Task } from './job';

const schema = z.object({ workers: integer(1, 1024).default(availableParallelism) });

/** A thread reserves over half this much address space, and V8 ends the process if it cannot. */
const THREAD_BYTES = 2 ** 30;

/** The number of threads that `--workers` asks for, as far as there is room for them. */
function threadCount({ workers }: Flags): number {
  const wanted = loadConfig(schema, { flags: { workers } }).workers;
  const room = Math.max(1, Math.floor(addressLimit() / THREAD_BYTES) - 1);
  if (wanted > room)
    note(`the limit on address space (ulimit -v) has room for ${room} of ${wanted} threads`);
  return Math.min(wanted, room);
}

export interface Pool {
  readonly threads: number;
  /** Fails if a thread finds other code on the disk than this process began with. */
  run(job: Job, files: readonly KeptFile[]): Promise<Outcome>;
  close(): Promise<void>;
}

/** Runs jobs on this machine's worker threads. Each loads the plugins of the command line. */
export function openPool(flags: Flags, { eager = false } = {}): Pool {
  const threads = threadCount(flags);
  const pool = new Piscina<Task, Outcome | { changed: string }>({
    filename: new URL('./thread.js', import.meta.url).href,
    minThreads: eager ? threads : 0,
    maxThreads: threads,
    idleTimeout: 3_600_000,
    workerData: { plugin: flags.plugin, scripts: allowedScripts(), code: currentCode() },
  });
  return {
    threads,
    async run(job, files) {
      const outcome = await pool
        .run({ job, files })
        .catch((error) => ({ error: `its thread died: ${describeError(error)}` }));
      if (!('changed' in outcome)) return outcome;
      throw new Stopped(`since this command began, ${outcome.changed}; give the command again`);
    },
    close: () => pool.destroy(),
  };
}
