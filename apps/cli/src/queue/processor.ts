import type { Outcome } from '@qnscd/training';
import type { Job as QueuedJob } from 'bullmq';
import type { Redis } from 'ioredis';
import { describeError } from '../failure';
import { rounded } from '../terminal/text';
import type { Pool } from '../trials/pool';
import { replies } from './connection';
import { FINISHED_CHANNEL, OUTCOME_SECONDS, outcomeKey } from './keys';
import { readJobData, writeOutcome, type JobData } from './messages';
import { downloader } from './uploads';

/** A run that has lost this many workers is taken to be what kills them. */
const MAX_LOST_WORKERS = 5;

export interface ProcessorOptions {
  readonly redis: Redis;
  readonly pool: Pick<Pool, 'run'>;
  /** The worker's name. */
  readonly name: string;
  report(line: string): void;
}

/** Returns the function that trains for a job and stores its outcome. If it throws, the sweep sends the job again. */
export function processor(options: ProcessorOptions): (job: QueuedJob) => Promise<void> {
  const { redis, pool, name, report } = options;
  const fetchFiles = downloader(redis);

  const outcomeOf = async ({ data, stalledCounter }: QueuedJob, tag: string): Promise<Outcome> => {
    let parsed: JobData;
    try {
      parsed = readJobData(data);
    } catch (error) {
      return { error: `the worker ${name} refused it: ${describeError(error)}` };
    }
    if (stalledCounter >= MAX_LOST_WORKERS)
      return { error: `${stalledCounter} workers died while they had it; it may need more memory` };
    const { job, files } = parsed;
    report(`${tag} taken: ${job.optimizer} on ${job.setup.circuit}, seed ${job.seed}`);
    return pool.run(job, await fetchFiles(files));
  };

  const complete = async (job: QueuedJob, key: string): Promise<void> => {
    // The job has expired, and only its id was left in the queue.
    if (!job.name) return;
    // Its last worker may have stored the outcome, and then failed to say so.
    if (job.attemptsStarted > 1 && (await redis.exists(key))) return;
    const [start, tag] = [performance.now(), `run ${job.id?.slice(0, 8)}`];
    const outcome = await outcomeOf(job, tag);
    await replies(
      redis
        .pipeline()
        .set(key, writeOutcome(outcome), 'EX', OUTCOME_SECONDS)
        .publish(FINISHED_CHANNEL, key),
    );
    const seconds = rounded((performance.now() - start) / 1000, 3);
    report('error' in outcome ? `${tag} failed: ${outcome.error}` : `${tag} done in ${seconds} s`);
  };

  // After Redis has been away, a job can come back to the worker that is still busy with it.
  const running = new Map<string, Promise<void>>();
  return (job) => {
    const key = outcomeKey(job.queueName, String(job.id));
    const work = running.get(key) ?? complete(job, key).finally(() => running.delete(key));
    running.set(key, work);
    return work;
  };
}
