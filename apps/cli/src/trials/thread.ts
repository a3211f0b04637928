/* The entry of a worker thread. */
import type { Outcome } from '@qnscd/training';
import { workerData } from 'piscina';
import { allowScripts } from '../config/scripts';
import { describeError } from '../failure';
import { codeChanges, currentCode } from '../plugins/code';
import { loadOptimizers } from '../plugins/load';
import { registerScripts } from '../plugins/scripts';
import { taskRunner, type Task } from './job';

/** A thread loads its code anew, and must find what the main thread found. */
async function start(): Promise<(task: Task) => Promise<Outcome> | { changed: string }> {
  try {
    const optimizers = await loadOptimizers(workerData);
    allowScripts(workerData.scripts);
    await registerScripts();
    const [changed] = codeChanges(workerData.code, currentCode());
    return changed ? () => ({ changed }) : taskRunner(optimizers);
  } catch (error) {
    return () => ({
      changed: `something has changed, for a thread says "${describeError(error)}"`,
    });
  }
}

export default start();
