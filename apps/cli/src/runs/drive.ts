import { setImmediate } from 'node:timers/promises';
import type { Training } from '@qnscd/training';
import { startProgress } from '../terminal/progress';

const SLICE_MILLISECONDS = 50;

/** Unless a number of copies is given, checkpoints are this far apart. */
const CHECKPOINT_MILLISECONDS = 5000;

export interface DriveOptions {
  readonly quiet?: unknown;
  readonly signal?: AbortSignal;
  /** Called from time to time, when the signal comes, and at the end. */
  readonly save?: () => void;
  readonly saveEvery?: number;
}

/** Trains to the end in short slices, between which the bar moves and signals are heard. */
export async function drive(training: Training, options: DriveOptions): Promise<void> {
  const { quiet, signal, save, saveEvery } = options;
  const { budget: total, copies: start } = training;
  const progress = startProgress({ total, start, unit: 'copies', quiet });
  let savedAt = performance.now();
  try {
    for (let slice = 1, more = true; more && !signal?.aborted; await setImmediate()) {
      const started = performance.now();
      const due = saveEvery ? (Math.floor(training.copies / saveEvery) + 1) * saveEvery : Infinity;
      more = training.advance(Math.min(due, training.copies + slice));
      const now = performance.now();
      slice =
        now - started < SLICE_MILLISECONDS ? Math.min(2 * slice, total) : Math.ceil(slice / 2);
      progress.update(training.copies);
      if (more && (saveEvery ? training.copies >= due : now - savedAt > CHECKPOINT_MILLISECONDS)) {
        save?.();
        savedAt = performance.now();
      }
    }
  } finally {
    progress.stop();
  }
  save?.();
  signal?.throwIfAborted();
}
