import { once } from 'node:events';
import { hostname } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { InputError } from '@qnscd/simulator';
import { WaitingError, Worker, type Job as QueuedJob } from 'bullmq';
import { Stopped } from '../failure';
import { currentCode } from '../plugins/code';
import type { Pool } from '../trials/pool';
import { causeOf, type Address } from './address';
import { bullOptions, connect, deniedAccess, endsWithin } from './connection';
import { renewals } from './keys';
import { log } from './log';
import { processor } from './processor';
import { register, HEARTBEAT_SECONDS, unregister } from './workers';

/** Training is in threads, so the lock is renewed on time, and can be short. */
const TIMING = {
  lockDuration: 10_000,
  lockRenewTime: 3000,
  stalledInterval: 2000,
  runRetryDelay: 1000,
  // The processor sets the limit, so that the sweep hears of it like any other failure.
  maxStalledCount: Number.MAX_SAFE_INTEGER,
};

const HAND_BACK_SECONDS = 3;

export interface ServeOptions {
  readonly address: Address;
  readonly pool: Pool;
  readonly queues: readonly string[];
  readonly quiet: boolean;
  readonly signal: AbortSignal;
}

/** Takes runs from Redis until `signal`, and then hands back those that are unfinished. */
export async function serve({ address, pool, quiet, ...options }: ServeOptions): Promise<void> {
  const fatal = new AbortController();
  const signal = AbortSignal.any([options.signal, fatal.signal]);
  const { version, build, plugins } = currentCode();
  const stopped = once(signal, 'abort');
  const redis = await connect(address);
  const self = {
    name: `${hostname()}:${process.pid}`,
    version,
    build,
    node: process.versions.node,
    queues: [...options.queues],
    plugins: Object.keys(plugins),
  };
  await register(redis, self).catch((error: unknown) => {
    redis.disconnect();
    throw (
      deniedAccess(error, address) ??
      new InputError(`Redis at ${address.label} refused a command: ${causeOf(error, address)}`)
    );
  });

  let lastWarning = '';
  const warn = (text: string): void => {
    if (text !== lastWarning && !signal.aborted) log(`warning: ${(lastWarning = text)}`);
  };
  /** A fault that no retry can mend stops the worker. */
  const stopIfFatal = (error: unknown): void => {
    const fault = error instanceof Stopped ? error : deniedAccess(error, address);
    if (fault) fatal.abort(fault);
  };
  const complain = (error: unknown): void => {
    stopIfFatal(error);
    warn(
      redis.status === 'ready'
        ? causeOf(error, address)
        : `Redis at ${address.label} does not answer; trying until it does`,
    );
  };
  redis.on('close', () => complain('the connection closed'));
  redis.on('ready', () => ((lastWarning = ''), log(`Redis at ${address.label} is back`)));

  const complete = processor({ redis, pool, name: self.name, report: quiet ? () => {} : log });
  const stoppers = new Set<() => void>();
  const take = async (job: QueuedJob, token?: string): Promise<void> => {
    // Not a race with `stopped`, which would hold on to every job that this worker has ever had.
    const isDone = await new Promise<boolean>((resolve, reject) => {
      const stop = (): void => resolve(false);
      if (signal.aborted) return stop();
      stoppers.add(stop);
      complete(job)
        .then(
          () => resolve(true),
          (error: unknown) => (stopIfFatal(error), signal.aborted ? stop() : reject(error)),
        )
        .finally(() => stoppers.delete(stop));
    });
    if (isDone) return;
    await job.moveToWait(token);
    throw new WaitingError();
  };
  const settings = { ...TIMING, ...(await bullOptions(redis)), concurrency: pool.threads };
  const workers = self.queues.map((queue) =>
    new Worker(queue, take, settings)
      .on('error', complain)
      .on('failed', (_, error) => warn(`a run was dropped: ${causeOf(error, address)}`)),
  );
  const extras = self.plugins.length > 0 ? `, with ${self.plugins.join(', ')}` : '';
  const threads = `${pool.threads} thread${pool.threads > 1 ? 's' : ''}`;
  log(
    `worker ${self.name} is ready on ${address.label}: qnscd ${version} (build ${build?.slice(0, 8)}), ${threads}${extras}`,
  );

  const heartbeat = async (): Promise<void> => {
    while (await delay(1000 * HEARTBEAT_SECONDS, true, { signal }).catch(() => false))
      await register(redis, self).catch(complain);
    await unregister(redis, self);
  };
  const beating = heartbeat();
  await stopped;
  const closed = Promise.allSettled([beating, ...workers.map((worker) => worker.close())])
    // Handing a job back may have made its queue anew.
    .then(() => redis.pipeline(self.queues.flatMap(renewals)).exec())
    .catch(() => {});
  for (const stop of stoppers) stop();
  await endsWithin(HAND_BACK_SECONDS, closed);
  fatal.signal.throwIfAborted();
  log(`worker ${self.name} has stopped`);
}
