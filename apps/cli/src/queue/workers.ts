/* Which workers there are. Every version of qnscd must be able to read every other's entry. */
import type { Redis } from 'ioredis';
import { z } from 'zod';
import { replies } from './connection';
import { renewals, WORKERS_KEY } from './keys';

export const HEARTBEAT_SECONDS = 2;

/** A worker that has been silent for this long counts as gone. */
const SILENCE_SECONDS = 3 * HEARTBEAT_SECONDS;

const entrySchema = z.object({
  name: z.string(),
  version: z.string(),
  build: z.string().optional(),
  node: z.string(),
  queues: z.array(z.string()),
  /** The names of its optimizers that come from plugins. */
  plugins: z.array(z.string()),
});

export type WorkerEntry = z.infer<typeof entrySchema>;

/** By the clock of Redis, so that those of the machines need not agree. */
async function now(redis: Redis): Promise<number> {
  const [seconds, microseconds] = await redis.time();
  return Number(seconds) + Number(microseconds) / 1e6;
}

/** Tells Redis that the worker is there, and keeps its queues from expiring. */
export async function register(redis: Redis, worker: WorkerEntry): Promise<void> {
  const time = await now(redis);
  await replies(
    redis
      .pipeline(worker.queues.flatMap(renewals))
      .zadd(WORKERS_KEY, time, JSON.stringify(worker))
      .zremrangebyscore(WORKERS_KEY, 0, time - SILENCE_SECONDS)
      .expire(WORKERS_KEY, SILENCE_SECONDS),
  );
}

export async function unregister(redis: Redis, worker: WorkerEntry): Promise<void> {
  await redis.zrem(WORKERS_KEY, JSON.stringify(worker));
}

export async function listWorkers(redis: Redis): Promise<WorkerEntry[]> {
  const since = (await now(redis)) - SILENCE_SECONDS;
  return (await redis.zrangebyscore(WORKERS_KEY, since, '+inf')).flatMap((text) => {
    try {
      return entrySchema.parse(JSON.parse(text));
    } catch {
      return [];
    }
  });
}
