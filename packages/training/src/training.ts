import { isEnsemble, type ClassName, type Ensemble } from '@qnscd/datasets';
import type { Answer, Backend, Job, JobCost } from '@qnscd/devices';
import {
  type Stepper,
  type Access,
  type OptimizerSettings,
  type OptionValues,
  type Snapshot,
  type Usage,
} from '@qnscd/optimizers';
import { hasRate, startOf, type RoundStepper } from '@qnscd/optimizers/internal';
import { checkInteger, InputError, Random } from '@qnscd/simulator';
import { assess, evaluationStates, lossAt, type Assessment } from './assessment';
import { CurveRecorder, type Curve, type CurvePoint } from './curve';
import { historyRow, type HistoryRow } from './history';
import { JobRounds, type JobLedger } from './jobs/job-rounds';
import { trainingCopies } from './jobs/scoring';
import { budgetOf, gatesPerCopy, roundsOf, startRun, usageOf, type DeviceRunSettings } from './run';
import { checkValidation } from './validation';

export interface TrainingOptions extends DeviceRunSettings {
  /** States that training never sees. The result has their figures apart. */
  readonly validation?: Ensemble;
  /**
   * The copies between rows of the history: by default 600, and 0 for no history. A run of up to
   * 100 rounds has a row for each round instead.
   */
  readonly logEvery?: number;
  /** Whether to follow the accuracy or energy on one fixed set of states, for {@link Training.curve}. */
  readonly curve?: boolean;
  /** How many fresh states the result is taken on, if the data is generated. By default 10,000. */
  readonly evaluationSize?: number;
  /** Where to go on from. The other options must be those of its run, though the budget may grow. */
  readonly checkpoint?: Checkpoint;
}

/** A run between two steps, as JSON. */
export interface Checkpoint extends Snapshot {
  readonly history: readonly HistoryRow[];
  /** The points of the curve so far, if the run has one. */
  readonly curve?: readonly CurvePoint[];
  /** What has gone to another device. */
  readonly sent?: JobLedger;
}

/** A run in rounds also has its `rounds`, `shots` and `twoQubitGates`. */
export interface TrainingResult extends Assessment, Partial<Usage> {
  readonly optimizer: string;
  readonly access: Access;
  readonly options: OptionValues;
  readonly learningRate: number;
  /** Set if the optimizer has no learning rate, so that the one above means nothing. */
  readonly ignoresRate?: true;
  /** The name of the schedule. `null` if it was given as a function. */
  readonly schedule: string | null;
  readonly seed: number;
  /** The copies used. It falls short of the budget by less than one step. */
  readonly copies: number;
  /** The name of the device, unless it is our simulator. */
  readonly device?: string;
  /** How many jobs that device has run. */
  readonly jobs?: number;
  /** The mean number of gates run on a copy. `null` for exact optimizers, which run none. */
  readonly gatesPerCopy: number | null;
  /** How often each state of a finite data set was prepared, on average. */
  readonly preparationsPerState?: number;
  /** The expected loss at the start, on the same states. It is left out where shots give the figures. */
  readonly initialLoss?: number;
  readonly validation?: Assessment;
  /** The data's classes, in the order of the readout's outcomes. */
  readonly classes: readonly ClassName[];
  readonly parameters: readonly number[];
  readonly history: readonly HistoryRow[];
}

const MAX_ROUNDS_WITH_ROWS = 100;

/**
 * A training run that can be advanced in parts, saved and continued, always to the same result.
 * On our simulator, call {@link advance}. On another device, run {@link nextJobs} there and pass the
 * answers to {@link accept}, until there are no more.
 */
export class Training {
  readonly budget: number;
  readonly logEvery: number;
  /** The most rounds, unless the run goes step by step. */
  readonly rounds: number | undefined;
  readonly #options: TrainingOptions;
  readonly #stepper: Stepper;
  readonly #jobs: JobRounds | undefined;
  readonly #diagnostics: Random;
  readonly #history: HistoryRow[];
  #recorder: CurveRecorder | undefined;

  constructor(options: TrainingOptions) {
    const { logEvery = 600, seed = 0, checkpoint, validation, device } = options;
    checkInteger('option `logEvery`', logEvery, 0, Number.MAX_SAFE_INTEGER);
    checkInteger('option `evaluationSize`', options.evaluationSize ?? 1, 1, 2 ** 31 - 1);
    if (validation) checkValidation(options.dataset, validation);
    this.budget = budgetOf(options);
    this.rounds = roundsOf(options);
    this.logEvery = logEvery;
    const { stepper } = startRun({ ...options, copies: trainingCopies(options) }, checkpoint);
    this.#options = options;
    this.#stepper = stepper;
    this.#jobs = device && new JobRounds(stepper as RoundStepper, options);
    this.#diagnostics = new Random(seed).split('diagnostics');
    this.#history = [...(checkpoint?.history ?? [])];
  }

  /** The optimizer's settings, with every default filled in. */
  get settings(): Required<OptimizerSettings> {
    return this.#stepper.settings;
  }

  /** The copies used so far. */
  get copies(): number {
    return this.#jobs?.copies ?? this.#stepper.copies;
  }

  /** The current parameters, as a copy. */
  get parameters(): Float64Array {
    return this.#stepper.parameters.slice();
  }

  /** The rows so far. */
  get history(): readonly HistoryRow[] {
    return this.#history;
  }

  /** Whether the budget cannot pay for another step. */
  get done(): boolean {
    return this.#jobs?.done ?? this.copies + this.#stepper.copiesOfNextStep() > this.budget;
  }

  #row(): HistoryRow {
    return historyRow({ ...this.#options, diagnostics: this.#diagnostics }, this.#stepper);
  }

  /** Made when it is first needed, since that draws the states of the result. */
  get #curve(): CurveRecorder | undefined {
    const { curve, checkpoint, dataset, seed, evaluationSize: size } = this.#options;
    // A run that began without a curve cannot have its start.
    if (!curve || this.#jobs?.isScored || (checkpoint && !checkpoint.curve)) return undefined;
    if (this.#recorder) return this.#recorder;
    const states = evaluationStates(dataset, { seed, size });
    this.#recorder = new CurveRecorder({ ...this.#options, states, points: checkpoint?.curve });
    this.#recorder.record(this.#stepper);
    return this.#recorder;
  }

  /**
   * The accuracy or energy from copy 0 until now. It needs the option `curve` from the run's start,
   * and states that can be simulated.
   */
  curve(): Curve | undefined {
    return this.#curve?.until(this.#stepper);
  }

  /** The count of copies at which the next row of the history is due. */
  #nextRow(): number {
    const { logEvery, rounds = Infinity } = this;
    const { copies } = this.#stepper;
    if (logEvery === 0) return Infinity;
    if (rounds <= MAX_ROUNDS_WITH_ROWS) return copies + 1;
    return (Math.floor(copies / logEvery) + 1) * logEvery;
  }

  /** Steps until `copies` have been used in all, or the budget ends. Returns whether there is more to do. */
  advance(copies = Infinity): boolean {
    if (this.#jobs)
      throw new InputError('a run on another device waits for answers; use trainOnDevice');
    const stepper = this.#stepper;
    const { budget } = this;
    const curve = this.#curve;
    while (stepper.copies < copies) {
      const nextRow = this.#nextRow();
      const stop = Math.min(copies, nextRow, curve?.due ?? Infinity);
      while (stepper.copies < stop) if (!stepper.step(budget)) return false;
      curve?.record(stepper);
      if (stepper.copies >= nextRow) this.#history.push(this.#row());
    }
    return !this.done;
  }

  #onDevice(): JobRounds {
    if (this.#jobs) return this.#jobs;
    throw new InputError('a run on our simulator has no jobs; set option `device`');
  }

  /**
   * The jobs of the next round and their cost, or nothing if the run is done. They stay the same
   * until they are answered, also in a run that goes on from a checkpoint.
   */
  nextJobs(): { readonly jobs: readonly Job[]; readonly cost: JobCost } | undefined {
    return this.#onDevice().next();
  }

  /** Takes one answer for each of {@link nextJobs}, in order. Answers that it refuses change nothing. */
  accept(answers: readonly Answer[]): void {
    const jobs = this.#onDevice();
    const nextRow = this.#nextRow();
    const curve = this.#curve;
    const measured = jobs.accept(answers);
    curve?.record(this.#stepper);
    if (measured && this.logEvery > 0) this.#history.push(measured);
    if (!jobs.isScored && this.#stepper.copies >= nextRow) this.#history.push(this.#row());
  }

  checkpoint(): Checkpoint {
    const sent = this.#jobs && { sent: this.#jobs.ledger };
    const curve = this.#curve && { curve: [...this.#curve.points] };
    return { ...this.#stepper.snapshot(), history: [...this.#history], ...curve, ...sent };
  }

  #figures(): Assessment & Pick<TrainingResult, 'validation' | 'initialLoss'> {
    if (this.#jobs?.isScored) return this.#jobs.score;
    const { model, dataset, seed = 0, evaluationSize, validation } = this.#options;
    const { parameters } = this.#stepper;
    const ensemble = evaluationStates(dataset, { seed, size: evaluationSize });
    const start = startOf({ ...this.#options, optimizer: this.settings.optimizer });
    return {
      ...assess({ model, ensemble, parameters }),
      initialLoss: lossAt({ model, ensemble, parameters: start }).value,
      ...(validation && { validation: assess({ model, ensemble: validation, parameters }) }),
    };
  }

  /** The outcome so far. The history gets a last row if the run ends between two. */
  result(): TrainingResult {
    const { dataset, seed = 0 } = this.#options;
    const { optimizer, options, learningRate, schedule } = this.settings;
    const { copies, parameters } = this;
    const endsOnRow =
      this.logEvery === 0 || this.#jobs?.isScored || this.#history.at(-1)?.copies === copies;
    return {
      optimizer: optimizer.name,
      access: optimizer.access,
      options,
      learningRate,
      ...(!hasRate(optimizer) && { ignoresRate: true }),
      schedule: typeof schedule === 'string' ? schedule : null,
      seed,
      copies,
      ...usageOf(this.#stepper),
      ...this.#jobs?.usage,
      gatesPerCopy: gatesPerCopy(this.#stepper),
      ...(isEnsemble(dataset) && { preparationsPerState: copies / dataset.size }),
      ...this.#figures(),
      classes: dataset.classes,
      parameters: Array.from(parameters),
      history: endsOnRow ? [...this.#history] : [...this.#history, this.#row()],
    };
  }
}

/**
 * Trains a model from start to end.
 *
 * @example
 * const result = train({ model: paperModel('3q'), dataset: paperDataset({ qubits: 3 }) });
 */
export function train(options: TrainingOptions): TrainingResult {
  const training = new Training(options);
  training.advance();
  return training.result();
}

/** Trains a model from start to end on a back end, one job after another. It saves no receipts. */
export async function trainOnDevice(
  options: TrainingOptions & { readonly device: Backend },
): Promise<TrainingResult> {
  const training = new Training(options);
  for (let round; (round = training.nextJobs());) {
    const answers: Answer[] = [];
    for (const job of round.jobs) answers.push(await options.device.run(job, { save() {} }));
    training.accept(answers);
  }
  return training.result();
}
