import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Outcome } from '@qnscd/training';
import { z } from 'zod';
import { loadConfig } from '../config/load';
import { integer } from '../config/values';
import { isInputError, Stopped } from '../failure';
import type { Invocation } from '../runs/invocation';
import type { KeptFile } from '../runs/tracked-files';
import type { Executor, Job } from '../trials/job';
import { causeOf, addressOf } from './address';
import { bullOptions, connect, deniedAccess, endsWithin } from './connection';
import { FINISHED_CHANNEL } from './keys';
import { PendingJobs } from './jobs';
import { JOB_FORMAT_VERSION } from './messages';
import { needsOf, queueFor } from './routing';
import { listFiles, upload } from './uploads';
import { watchdog } from './watch';

const schema = z.object({ queueTimeout: integer(1).default(60) });

const CLEAN_UP_SECONDS = 3;

/** Runs jobs on the workers of `--queue`. They read the files of `kept`. */
export async function openQueue(
  { flags, folder }: Invocation,
  kept: readonly KeptFile[],
): Promise<Executor> {
  const { queueTimeout: timeout } = loadConfig(schema, {
    flags: { queueTimeout: flags.queueTimeout },
  });
  const address = addressOf(flags);
  const files = listFiles(kept);
  const redis = await connect(address);
  const options = await bullOptions(redis);
  const listener = redis.duplicate().on('error', () => {});

  const queues = new Map<string, PendingJobs>();
  const jobsFor = (job: Job): PendingJobs => {
    const plugins = needsOf(job);
    const queue = queueFor(plugins);
    const pending = queues.get(queue) ?? new PendingJobs(redis, options, queue, plugins);
    queues.set(queue, pending);
    return pending;
  };
  const unfinished = (): PendingJobs[] => [...queues.values()].filter(({ isWaiting }) => isWaiting);

  let fail: (error: unknown) => void = () => {};
  const failed = new Promise<unknown>((resolve) => (fail = resolve)).then((error): Outcome => {
    const fault = deniedAccess(error, address) ?? error;
    if (isInputError(fault)) throw fault;
    const cause =
      error instanceof Stopped
        ? error.message
        : `Redis at ${address.label} refused a command: ${causeOf(error, address)}; mend that`;
    const next = folder ? `go on with ${folder.resumeCommand} and --queue` : 'run this again';
    throw new Stopped(`${cause}. Finished runs are kept; ${next}`);
  });
  failed.catch(() => {});

  const finished: string[] = [];
  let [isCheckDue, isStepDue, isClosed] = [true, false, false];
  const step = async (): Promise<void> => {
    await nextTurn();
    isStepDue = false;
    if (isClosed || unfinished().length === 0) return;
    const keys = finished.splice(0);
    for (const pending of unfinished()) await pending.collect(keys);
    if (isCheckDue) {
      isCheckDue = false;
      for (const pending of unfinished()) await pending.findLost();
      for (const file of kept) await upload(redis, file);
    }
    for (const pending of unfinished()) if (!isClosed) await pending.send();
  };
  let steps = Promise.resolve();
  const schedule = (): void => {
    if (!isStepDue) steps = steps.then(step).catch(fail);
    isStepDue = true;
  };

  listener.on('message', (_, key: string) => (finished.push(key), schedule()));
  listener.subscribe(FINISHED_CHANNEL).catch(fail);
  const watch = watchdog(redis, { label: address.label, timeout, needs: unfinished, fail });
  const timer = setInterval(() => {
    watch();
    isCheckDue = true;
    schedule();
  }, 1000);

  return {
    run(job, id) {
      schedule();
      const data = { formatVersion: JOB_FORMAT_VERSION, job, files } as const;
      return Promise.race([jobsFor(job).add(id, data), failed]);
    },
    async close() {
      isClosed = true;
      clearInterval(timer);
      // An unfinished sweep leaves its outcomes for the command that takes it up.
      const cleanUp = async (): Promise<void> => {
        await steps;
        const isFinished = unfinished().length === 0;
        for (const pending of queues.values())
          await (isFinished ? pending.deleteOutcomes() : pending.withdraw());
      };
      // Whatever is left behind does no harm, so a failure here must not hide the result.
      if (redis.status === 'ready')
        await endsWithin(
          CLEAN_UP_SECONDS,
          cleanUp().catch(() => {}),
        );
      listener.disconnect();
      redis.disconnect();
    },
  };
}
