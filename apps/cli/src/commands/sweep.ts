import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Outcome } from '@qnscd/training';
import { startProgress } from '../terminal/progress';
import { interruptible } from '../runs/interrupt';
import type { Invocation } from '../runs/invocation';
import { fingerprint, type TrackedFiles } from '../runs/tracked-files';
import type { Executor, Job, RunJob } from '../trials/job';
import { Journal } from '../trials/journal';
import { openPool } from '../trials/pool';

async function openExecutor(invocation: Invocation, files: TrackedFiles): Promise<Executor> {
  if (invocation.flags.queue !== undefined)
    return (await import('../queue/submit')).openQueue(invocation, files.kept);
  const { run, close } = openPool(invocation.flags);
  return { run: (job) => run(job, files.kept), close };
}

/**
 * Gives `plan` a way to run jobs. Each distinct job runs once, on a worker, and is kept in the
 * folder's journal; one that the journal holds already does not run again. `begin` claims the folder
 * at the first job, so that settings which the plan refuses leave nothing behind.
 */
export async function sweep<Result>(
  invocation: Invocation,
  { files, begin }: { files: TrackedFiles; begin: () => void },
  plan: (run: RunJob) => Promise<Result>,
): Promise<Result> {
  const { flags, folder } = invocation;
  const executor = await openExecutor(invocation, files);
  let journal: Journal | undefined;
  const started = new Map<string, Promise<Outcome>>();
  let progress: ReturnType<typeof startProgress> | undefined;
  let [done, isOver] = [0, false];

  let opened: Promise<void> | undefined;
  const open = (): Promise<void> =>
    (opened ??= nextTurn().then(() => {
      // The plan has refused some of its settings since it asked for the first job.
      if (isOver) throw new Error('the sweep is over');
      begin();
      journal = folder && new Journal(folder);
      progress = startProgress({ total: started.size, unit: 'runs', quiet: flags.quiet });
    }));
  const obtain = async (job: Job, id: string): Promise<Outcome> => {
    await open();
    const kept = journal?.get(id);
    const outcome = await (kept ?? executor.run(job, id));
    if (isOver) return new Promise(() => {});
    if (!kept) journal?.add(id, outcome);
    progress?.update(++done, started.size);
    return outcome;
  };
  const run: RunJob = (job) => {
    const id = fingerprint({ ...job, setup: files.withHashes(job.setup) });
    const outcome = started.get(id) ?? obtain(job, id);
    started.set(id, outcome);
    return outcome;
  };

  const message = (): string =>
    folder
      ? `stopped after ${done} runs, which are kept; go on with ${folder.resumeCommand}`
      : 'stopped';
  try {
    const result = await interruptible(message, (signal) => {
      const aborted = new Promise<never>(
        (_, reject) => (signal.onabort = () => reject(signal.reason)),
      );
      return Promise.race([plan(run), aborted]);
    });
    await open();
    journal?.sort();
    return result;
  } finally {
    isOver = true;
    progress?.stop();
    await executor.close();
  }
}
