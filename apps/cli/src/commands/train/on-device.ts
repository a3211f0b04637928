import { InputError } from '@qnscd/simulator';
import type { Job, JobCost } from '@qnscd/devices';
import { totalJobCost, Training, type TrainingOptions } from '@qnscd/training';
import type { Flags } from '../../config/flags';
import { RUN_FILES } from '../../disk/format';
import { askConsent, checkKept, printCost } from '../../jobs/consent';
import { Courier } from '../../jobs/courier';
import { deviceFlags, SIMULATOR, type JobDevice } from '../../jobs/device';
import { JobStore } from '../../jobs/store';
import type { RunFolder } from '../../runs/folder';
import { startProgress } from '../../terminal/progress';

/** The copies from which planning takes a second or more. */
const LONG_PLAN = 20_000;

/** Planning takes about as long as the run does on our side, and so it shows its progress. */
function planWhole(options: TrainingOptions, flags: Flags, keep?: Job[]): JobCost {
  const total = new Training(options).budget;
  let planned = options.checkpoint?.copies ?? 0;
  const quiet = flags.quiet || total - planned < LONG_PLAN;
  const progress = startProgress({ total, start: planned, unit: 'copies planned', quiet });
  try {
    return totalJobCost(options, (job) => {
      keep?.push(job);
      for (const { shots } of job.circuits.flatMap(({ rows }) => rows)) planned += shots;
      progress.update(Math.min(planned, total));
    });
  } finally {
    progress.stop();
  }
}

/** Prints what the rest of the run would send. For our simulator, that is to a device without limits. */
export async function dryRun(
  options: TrainingOptions,
  given: JobDevice | undefined,
  flags: Flags,
): Promise<void> {
  if (!given && options.rounds === undefined)
    throw new InputError('--dry-run counts jobs, so it goes with --device or --rounds');
  const device = given ?? { name: SIMULATOR, paid: false };
  const model = given ? options.model : { ...options.model, noise: undefined };
  const jobs: Job[] = [];
  const cost = planWhole({ ...options, model, device }, flags, device.size && jobs);
  await printCost(flags, device, { cost, jobs });
}

/** Makes every check that could refuse the run, and gets the user's consent, before anything is saved. */
export async function prepareCourier(
  training: Training,
  options: TrainingOptions,
  { device, flags, folder }: { device?: JobDevice; flags: Flags; folder?: RunFolder },
): Promise<Courier | undefined> {
  if (!device && flags.outcomes !== undefined)
    throw new InputError('--outcomes answers a job, but a run on our simulator has none');
  if (!device) return undefined;
  checkKept(device, folder !== undefined);
  const store = folder && new JobStore(folder.pathOf(RUN_FILES.jobs));
  const goOn = (): string => folder?.commandWith(...deviceFlags(flags)) ?? '';
  const courier = new Courier({ device, store, flags, goOn });
  const round = training.nextJobs();
  if (!round) courier.checkAllTaken();
  if (round && options.checkpoint) store?.checkSame(round.jobs);
  if (round) await askConsent(flags, device, () => planWhole(options, flags));
  return courier;
}

/** Trains round by round. Returns the path of a job if the user must run that before it can go on. */
export async function driveJobs(
  training: Training,
  courier: Courier,
  { quiet, signal, save }: { quiet?: unknown; signal?: AbortSignal; save?: () => void },
): Promise<string | undefined> {
  const { budget: total, copies: start } = training;
  const progress = startProgress({ total, start, unit: 'copies', quiet });
  try {
    save?.();
    for (let round; (round = training.nextJobs());) {
      const answers = await courier.answers(round.jobs, signal);
      if (typeof answers === 'string') return answers;
      training.accept(answers);
      save?.();
      progress.update(training.copies);
    }
    return undefined;
  } finally {
    progress.stop();
  }
}
