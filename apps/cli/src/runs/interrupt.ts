import { constants } from 'node:os';
import { Stopped } from '../failure';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A signal to a whole group of processes comes twice where a parent passes it on. */
const ECHO_MILLISECONDS = 250;

/**
 * Runs `work`, which is told when the user asks the process to stop. The signal's reason is the error
 * to end with. A second Ctrl-C ends the process at once.
 */
export async function interruptible<Result>(
  message: () => string,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const release = (): void => SIGNALS.forEach((name) => process.off(name, stop));
  const stop = (name: (typeof SIGNALS)[number]): void => {
    controller.abort(new Stopped(message(), 128 + constants.signals[name]));
    setTimeout(release, ECHO_MILLISECONDS).unref();
  };
  for (const name of SIGNALS) process.on(name, stop);
  try {
    return await work(controller.signal);
  } finally {
    if (!controller.signal.aborted) release();
  }
}
