import { hasAmplitudes, type Dataset } from '@qnscd/datasets';
import type { Answer, Job, JobCost } from '@qnscd/devices';
import { Batch, JobDevice } from '@qnscd/devices/internal';
import type { RoundStepper } from '@qnscd/optimizers/internal';
import { InputError, Random } from '@qnscd/simulator';
import type { Assessment } from '../assessment';
import type { HistoryRow } from '../history';
import type { TrainingOptions } from '../training';
import { addScoring, scoringShots } from './scoring';

type Score = Assessment & { readonly validation?: Assessment };

/** What a run has sent to a device, as JSON. */
export interface JobLedger {
  /** The names of the devices that have answered. */
  readonly devices: readonly string[];
  readonly jobs: number;
  readonly shots: number;
  readonly twoQubitGates: number;
  /** The copies that went to the history and the result instead of to training. */
  readonly scored: number;
  /** The result, while it belongs to the current parameters. */
  readonly score?: Score;
}

const NOTHING_SENT: JobLedger = { devices: [], jobs: 0, shots: 0, twoQubitGates: 0, scored: 0 };

interface Waiting {
  readonly jobs: readonly Job[];
  readonly cost: JobCost;
  accept(answers: readonly Answer[]): HistoryRow | undefined;
}

/**
 * Turns each round of a stepper into jobs. Where the states cannot be simulated, a round's jobs also
 * score the parameters that it starts from, and one more job scores those that the run ends with.
 */
export class JobRounds {
  /** Whether the figures come from shots. */
  readonly isScored: boolean;
  readonly #stepper: RoundStepper;
  readonly #options: TrainingOptions;
  #ledger: JobLedger;
  #waiting: Waiting | undefined;

  constructor(stepper: RoundStepper, options: TrainingOptions) {
    this.isScored = !hasAmplitudes(options.dataset);
    this.#stepper = stepper;
    this.#options = options;
    this.#ledger = options.checkpoint?.sent ?? NOTHING_SENT;
  }

  get ledger(): JobLedger {
    return this.#ledger;
  }

  get usage(): Pick<JobLedger, 'jobs' | 'shots' | 'twoQubitGates'> & { device?: string } {
    const { devices, jobs, shots, twoQubitGates } = this.#ledger;
    return {
      device: devices.join(' and ') || this.#options.device?.name,
      jobs,
      shots,
      twoQubitGates,
    };
  }

  get copies(): number {
    return this.#stepper.copies + this.#ledger.scored;
  }

  get done(): boolean {
    return !this.#stepper.hasNextRound && (!this.isScored || this.#ledger.score !== undefined);
  }

  get score(): Score {
    if (this.#ledger.score) return this.#ledger.score;
    throw new InputError('the result comes from the shots of the last job; finish the run first');
  }

  #plan(): Waiting {
    const stepper = this.#stepper;
    const { model, dataset, validation, device, seed = 0 } = this.#options;
    const { rounds } = stepper.usage;
    const isRound = stepper.hasNextRound;
    const batch = new Batch(isRound ? `round-${rounds + 1}` : `score-${rounds}`, device?.limits);
    let recorded!: JobDevice;
    const transcript =
      isRound && stepper.rehearse((given) => (recorded = new JobDevice(given, batch)));

    const { row, result } = scoringShots(this.#options);
    const needsRow = rounds > 0 && !this.#ledger.score;
    const shots = !this.isScored ? 0 : !isRound ? result : needsRow ? row : 0;
    const random = new Random(seed).split('scoring').split(rounds);
    const parameters = stepper.parameters.slice();
    const scoring = (states: Dataset): (() => Assessment) =>
      addScoring(batch, { model, dataset: states, parameters }, { shots, random });
    const onData = shots > 0 ? scoring(dataset) : undefined;
    const onValidation = onData && !isRound && validation ? scoring(validation) : undefined;

    const { jobs, cost } = batch;
    const accept: Waiting['accept'] = (answers) => {
      batch.accept(answers);
      const { copies } = this;
      if (transcript) stepper.play(transcript, recorded.outcomes());
      const figures = onData?.();
      const score = figures && { ...figures, ...(onValidation && { validation: onValidation() }) };
      const earlier = this.#ledger;
      this.#ledger = {
        devices: [...new Set([...earlier.devices, ...(device ? [device.name] : [])])],
        jobs: earlier.jobs + cost.jobs,
        shots: earlier.shots + cost.shots,
        twoQubitGates: earlier.twoQubitGates + cost.twoQubitGates,
        scored: earlier.scored + shots * (onValidation ? 2 : 1),
        ...(!isRound && { score }),
      };
      if (!figures) return undefined;
      const { expectedLoss, lossInterval } = figures;
      return { copies, expectedLoss, empiricalLoss: expectedLoss, optimalLoss: null, lossInterval };
    };
    return { jobs, cost, accept };
  }

  next(): Pick<Waiting, 'jobs' | 'cost'> | undefined {
    if (!this.#waiting && this.done) return undefined;
    const { jobs, cost } = (this.#waiting ??= this.#plan());
    return { jobs, cost };
  }

  /** Returns a row of the history, if the jobs had shots for one. */
  accept(answers: readonly Answer[]): HistoryRow | undefined {
    if (!this.next()) throw new InputError('the run is done, and no job waits for an answer');
    const row = this.#waiting?.accept(answers);
    this.#waiting = undefined;
    return row;
  }
}
