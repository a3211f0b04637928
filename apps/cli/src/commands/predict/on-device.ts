import { join } from 'node:path';
import { InputError } from '@qnscd/simulator';
import { predictionJobs, type Predictions, type PredictOptions } from '@qnscd/training';
import type { Flags } from '../../config/flags';
import { RUN_FILES } from '../../disk/format';
import { makeFolder, systemCause } from '../../disk/write';
import { askConsent, printCost, printWaiting } from '../../jobs/consent';
import { Courier } from '../../jobs/courier';
import type { JobDevice } from '../../jobs/device';
import { JobStore } from '../../jobs/store';
import { interruptible } from '../../runs/interrupt';
import { lockFolder } from '../../runs/lock';
import { sha256 } from '../../runs/tracked-files';
import { note } from '../../terminal/notes';

const GO_ON = 'the same command';

function claim(path: string): void {
  try {
    makeFolder(path);
    lockFolder(path);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`cannot keep the jobs in ${path}: ${systemCause(error)}`);
  }
}

/**
 * Predicts from shots. The jobs are kept in the run's folder, apart for each device, seed and set of
 * states, so that the same command goes on where it stopped. Returns nothing if it has only printed
 * their cost, or the job that the user must run.
 */
export async function predictOnDevice(
  options: PredictOptions & { readonly shots: number },
  { device, flags, folder }: { device: JobDevice; flags: Flags; folder: string },
): Promise<Predictions | undefined> {
  const { jobs, cost, accept } = predictionJobs({ ...options, device });
  if (flags.dryRun) return void (await printCost(flags, device, { cost, jobs }));
  const key = sha256(JSON.stringify([device.name, options.seed, jobs.map(({ id }) => id)]));
  const store = new JobStore(join(folder, RUN_FILES.jobs, `predict-${key.slice(0, 12)}`));
  const courier = new Courier({ device, store, flags, goOn: () => GO_ON });
  if (jobs.every(({ id }) => store.has(id, 'answer'))) {
    courier.checkAllTaken();
    note(`these outcomes were measured earlier; to measure anew, delete ${store.path}`);
  } else {
    await askConsent(flags, device, () => cost);
    claim(store.path);
  }
  const answers = await interruptible(
    () => `stopped; go on with ${GO_ON}`,
    (signal) => courier.answers(jobs, signal),
  );
  if (typeof answers !== 'string') return accept(answers);
  return void printWaiting(flags, answers, `${GO_ON} and --outcomes FILE`);
}
