import type { Outcome } from '@qnscd/training';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { Stopped } from '../failure';
import { replies, type BullOptions } from './connection';
import { outcomeKey, renewals, WAITING_SECONDS } from './keys';
import { readOutcome, type JobData } from './messages';

/** How many runs of one sweep a queue holds at a time, which bounds the work of every step here. */
const WINDOW = 5000;
const BATCH = 250;
const MAX_LOSSES = 10;

interface Entry {
  readonly id: string;
  readonly data: JobData;
  readonly resolve: (outcome: Outcome) => void;
  losses: number;
}

/**
 * The unfinished jobs that a sweep has for one queue. Redis is made to agree with this list, so each
 * job gets one outcome, even if Redis loses or repeats it. Call one method at a time.
 */
export class PendingJobs {
  readonly #queue: Queue<JobData>;
  readonly #unsent: Entry[] = [];
  /** By the key of their outcome. */
  readonly #sent = new Map<string, Entry>();
  readonly #finished: string[] = [];

  constructor(
    private readonly redis: Redis,
    options: BullOptions,
    readonly queue: string,
    /** The names of the plugins that its jobs need. */
    readonly plugins: readonly string[],
  ) {
    this.#queue = new Queue(queue, {
      ...options,
      streams: { events: { maxLen: 100 } },
      // Outcomes have keys of their own, which expire, as finished jobs would not.
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
    });
    // The command that meets an error fails with it too.
    this.#queue.on('error', () => {});
  }

  get isWaiting(): boolean {
    return this.#unsent.length + this.#sent.size > 0;
  }

  add(id: string, data: JobData): Promise<Outcome> {
    return new Promise((resolve) => this.#unsent.push({ id, data, resolve, losses: 0 }));
  }

  /** Finishes the jobs whose outcomes lie under these keys, and returns those that have none yet. */
  async collect(keys: string[], { failures = true } = {}): Promise<Map<string, Entry>> {
    const open = new Map(
      [...new Set(keys)].flatMap((key) => {
        const entry = this.#sent.get(key);
        return entry ? [[key, entry] as const] : [];
      }),
    );
    const texts = open.size > 0 ? await this.redis.mget([...open.keys()]) : [];
    for (const [k, [key, entry]] of [...open].entries()) {
      const outcome = readOutcome(texts[k]);
      if (outcome && (failures || !('error' in outcome))) {
        open.delete(key);
        this.#sent.delete(key);
        this.#finished.push(key);
        entry.resolve(outcome);
      } else if (texts[k] !== null) await this.redis.del(key);
    }
    return open;
  }

  /** Fills the queue. An outcome that an earlier command left is taken, unless it is a failure. */
  async send(): Promise<void> {
    while (this.#unsent.length > 0 && this.#sent.size + BATCH <= WINDOW) {
      const keys = this.#unsent.splice(0, BATCH).map((entry) => {
        const key = outcomeKey(this.queue, entry.id);
        this.#sent.set(key, entry);
        return key;
      });
      const open = [...(await this.collect(keys, { failures: false })).values()];
      // BullMQ ignores a job whose id it holds already.
      await this.#queue.addBulk(
        open.map(({ id, data }) => ({ name: 'run', data, opts: { jobId: id } })),
      );
      await this.#renew(open);
    }
  }

  /** Puts off the expiry of these jobs and of the queue. Returns whether Redis holds each job. */
  #renew(jobs: readonly Entry[]): Promise<unknown[]> {
    const own = jobs.map(({ id }) => ['expire', this.#queue.toKey(id), WAITING_SECONDS]);
    return replies(this.redis.pipeline([...own, ...renewals(this.queue)]));
  }

  /** Finds the jobs whose end was not announced, and those that Redis has lost, to send them again. */
  async findLost(): Promise<void> {
    const sent = [...this.#sent];
    const held = await this.#renew(sent.map(([, entry]) => entry));
    // A worker stores the outcome before it ends the job, so a run that has neither is lost.
    for (const [key, entry] of await this.collect(
      sent.flatMap(([key], k) => (held[k] ? [] : key)),
    )) {
      if (++entry.losses >= MAX_LOSSES) {
        throw new Stopped(
          `a run was lost ${MAX_LOSSES} times; see what the workers say, and check that Redis has ` +
            'room and the maxmemory-policy noeviction',
        );
      }
      this.#sent.delete(key);
      this.#unsent.push(entry);
    }
  }

  /** Takes back the runs that no worker has begun. */
  async withdraw(): Promise<void> {
    await Promise.all([...this.#sent.values()].map(({ id }) => this.#queue.remove(id)));
  }

  async deleteOutcomes(): Promise<void> {
    while (this.#finished.length > 0) await this.redis.del(this.#finished.splice(-WINDOW));
  }
}
