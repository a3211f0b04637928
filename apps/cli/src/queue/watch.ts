import type { Redis } from 'ioredis';
import { Stopped } from '../failure';
import { log } from './log';
import { listWorkers } from './workers';
import { matchWorkers, type Need } from './worker-match';

/** A fault that passes sooner than this is not worth a line. */
const QUIET_SECONDS = 3;

export interface WatchOptions {
  readonly label: string;
  /** How many seconds a fault may last. */
  readonly timeout: number;
  needs(): Need[];
  fail(error: unknown): void;
}

/**
 * Returns a function to call once a second, which tells the user when Redis or the workers are
 * missing. It counts its calls and reads no clock, so time that this process sleeps through is no fault.
 */
export function watchdog(redis: Redis, { label, timeout, needs, fail }: WatchOptions): () => void {
  const warned = new Set<string>();
  let problem: string | undefined;
  let reported: string | undefined;
  let [unanswered, withoutWorker] = [0, 0];

  const lookForWorkers = async (): Promise<void> => {
    const found = matchWorkers(await listWorkers(redis), needs(), label);
    [unanswered, problem] = [0, found.problem];
    withoutWorker = problem ? withoutWorker + 1 : 0;
    for (const [warning, worker] of found.warnings) {
      if (!warned.has(warning)) log(`warning: the worker ${worker} ${warning}`);
      warned.add(warning);
    }
  };

  return () => {
    const [fault, seconds] =
      unanswered > withoutWorker || unanswered >= QUIET_SECONDS
        ? [`Redis at ${label} does not answer; check that it is running`, unanswered]
        : [problem, withoutWorker];
    if (seconds >= timeout)
      return fail(new Stopped(`after ${timeout} s (--queue-timeout), ${fault}`));
    if (seconds >= QUIET_SECONDS && fault !== reported) {
      log(`warning: ${(reported = fault)}. Waiting up to ${timeout} s`);
    } else if (seconds === 0 && reported) {
      log('Redis and a worker are there; going on');
      reported = undefined;
    }
    if (unanswered++ === 0) lookForWorkers().catch(fail);
  };
}
