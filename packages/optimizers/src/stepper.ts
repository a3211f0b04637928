import type { Model } from '@qnscd/circuits';
import { checkModel, checkParameters } from '@qnscd/circuits/internal';
import type { Dataset } from '@qnscd/datasets';
import { SimulatedDevice, type DeviceOptions, type SamplingDevice } from '@qnscd/devices';
import { Estimators } from '@qnscd/estimators';
import { checkInteger, InputError, Random, type RandomState } from '@qnscd/simulator';
import type { AnyOptimizer, Context, Objective, Round } from './contract';
import { messageOf, OptimizerError } from './errors';
import { exactObjective } from './exact-objective';
import { rateFunction, resolveSettings, type OptimizerSettings } from './settings';
import { decodeState, encodeState, type Json } from './state-codec';
import { checkKind, validateOptimizer } from './validate';

const STREAMS = ['data', 'optimizer', 'measurement'] as const;

type Streams<Value> = Readonly<Record<(typeof STREAMS)[number], Value>>;

/** Where a run stands between two steps, as JSON. */
export interface Snapshot {
  readonly copies: number;
  readonly gates: number;
  readonly parameters: readonly number[];
  readonly state: Json;
  readonly streams: Streams<RandomState>;
  /** What a run in rounds has used beside its copies. */
  readonly usage?: Usage;
}

/** What a run in rounds takes of a device. */
export interface Usage {
  readonly rounds: number;
  readonly shots: number;
  /** Summed over all shots, before any device's own compiler sees the circuits. */
  readonly twoQubitGates: number;
}

export interface StepperOptions extends OptimizerSettings {
  readonly model: Model;
  readonly dataset: Dataset;
  /** By default 0. Under one seed, all optimizers get the same start and the same states. */
  readonly seed?: number;
  /** By default uniform on [0, 2π), from the seed. */
  readonly initialParameters?: ArrayLike<number>;
  /** Where to go on from. */
  readonly snapshot?: Snapshot;
  /** Makes the device from the run's data, streams and counter. By default a `SimulatedDevice`. */
  readonly createDevice?: (options: DeviceOptions) => SamplingDevice & { readonly gates?: number };
}

/** The start that a seed gives. */
export function randomParameters(count: number, seed: number): Float64Array {
  const random = new Random(seed).split('parameters');
  return Float64Array.from({ length: count }, () => 2 * Math.PI * random.uniform());
}

/** Where a run begins: at the given start, or else the optimizer's own, or else the seed's. */
export function startOf(options: StepperOptions): ArrayLike<number> {
  const { model, optimizer, initialParameters, seed = 0 } = options;
  try {
    return (
      initialParameters ??
      optimizer.initialParameters?.(model) ??
      randomParameters(model.circuit.parameters, seed)
    );
  } catch (error) {
    if (!optimizer.initialParameters) throw error;
    throw new OptimizerError(optimizer.name, `cannot start: ${messageOf(error)}`, error);
  }
}

/** Runs an optimizer step by step. It counts the copies, and holds the optimizer to the contract. */
export class Stepper {
  /** The settings in force, with every default filled in. */
  readonly settings: Required<OptimizerSettings>;
  readonly parameters: Float64Array;
  readonly #optimizer: AnyOptimizer;
  readonly #context: { -readonly [Key in keyof Context]: Context[Key] };
  readonly #device: { readonly gates?: number };
  readonly #streams: Streams<Random>;
  readonly #rateAt: (copies: number) => number;
  readonly #earlierGates: number;
  #state: unknown;
  #copies: number;
  /** The count of copies that the current step may reach. */
  #allowed = 0;
  /** Set when a copy is refused, so that an optimizer cannot hide that by catching the error. */
  #overdrawn = false;

  /** `inRound` is for qnscd's own runs in rounds. */
  constructor(options: StepperOptions, inRound?: { round: Round; withoutRate?: boolean }) {
    const { model, dataset, snapshot, seed = 0 } = options;
    checkModel(model, dataset);
    if (model.circuit.parameters === 0)
      throw new InputError('the circuit has no parameters to train');
    validateOptimizer(options.optimizer);
    checkKind(options.optimizer, model);
    const start = snapshot?.parameters ?? startOf(options);
    checkParameters(model.circuit, start);
    // Adding 0 turns −0 into 0, which JSON would do on the way through a checkpoint.
    this.parameters = Float64Array.from(start, (value) => value + 0);
    this.settings = resolveSettings(options, () => model);
    this.#optimizer = this.settings.optimizer;
    this.#rateAt = inRound?.withoutRate ? () => 0 : rateFunction(this.settings);
    this.#allowed = this.#copies = snapshot?.copies ?? 0;
    this.#earlierGates = snapshot?.gates ?? 0;

    const root = new Random(seed);
    const streams = STREAMS.map((name) => [
      name,
      snapshot ? new Random(snapshot.streams[name]) : root.split(name),
    ]);
    const { data, optimizer: random, measurement } = (this.#streams = Object.fromEntries(streams));
    const { createDevice = (given) => new SimulatedDevice(given) } = options;
    const device = (this.#device = createDevice({
      dataset,
      dataRandom: data,
      measurementRandom: measurement,
      noise: model.noise,
      identicalCopies: this.#optimizer.access !== 'single-copy',
      beforeCopy: (count) => this.#spend(count),
    }));
    this.#context = {
      parameters: this.parameters,
      options: this.settings.options,
      learningRate: this.#rateAt(this.#copies),
      copies: this.#copies,
      round: inRound?.round,
      random,
      model,
      estimators: new Estimators({ model, device, random }),
      device,
      exact: (batch) => this.#exact(model, dataset, batch),
    };
    try {
      this.#state = snapshot ? decodeState(snapshot.state) : this.#optimizer.init?.(this.#context);
    } catch (error) {
      throw this.#fault(`cannot start: ${messageOf(error)}`, error);
    }
  }

  /** The copies used so far. */
  get copies(): number {
    return this.#copies;
  }

  /** The gates run on copies so far. */
  get gates(): number {
    return this.#earlierGates + (this.#device.gates ?? 0);
  }

  #fault(fault: string, cause?: unknown): OptimizerError {
    return new OptimizerError(this.#optimizer.name, fault, cause);
  }

  #spend(copies: number): void {
    this.#overdrawn ||= this.#copies + copies > this.#allowed;
    if (this.#overdrawn)
      throw new InputError('it took more copies than its copiesPerStep declares');
    this.#copies += copies;
  }

  #exact(model: Model, dataset: Dataset, size: number): Objective {
    if (this.#optimizer.access !== 'exact')
      throw new InputError('exact values need the access "exact"');
    checkInteger('batch', size, 1, 2 ** 31 - 1);
    this.#spend(size);
    return exactObjective(model, dataset, { size, random: this.#streams.data });
  }

  /** The most copies that the next step takes. */
  copiesOfNextStep(): number {
    return this.#declaredCopies();
  }

  #declaredCopies(): number {
    try {
      const copies = this.#optimizer.copiesPerStep(this.#state, this.#context);
      if (!Number.isSafeInteger(copies) || copies < 1)
        checkInteger('copiesPerStep', copies, 1, Number.MAX_SAFE_INTEGER);
      return copies;
    } catch (error) {
      throw this.#fault(`failed after ${this.#copies} copies: ${messageOf(error)}`, error);
    }
  }

  /** Takes one step, unless that could bring the copies past `budget`. Returns whether it did. */
  step(budget = Infinity): boolean {
    const context = this.#context;
    const before = this.#copies;
    const limit = before + this.#declaredCopies();
    if (limit > budget) return false;
    context.learningRate = this.#rateAt(before);
    this.#allowed = limit;
    try {
      const next = this.#optimizer.step(this.#state, context);
      if (next instanceof Promise)
        throw new InputError('its step returned a promise, and must not be async');
      if (next !== undefined) this.#state = next;
      this.#spend(0);
    } catch (error) {
      throw this.#fault(`failed after ${before} copies: ${messageOf(error)}`, error);
    }
    this.#allowed = context.copies = this.#copies;
    if (this.#copies === before)
      throw this.#fault('used no copies in a step, so its run would never end');
    if (context.parameters !== this.parameters)
      throw this.#fault('replaced context.parameters; change them in place');
    if (!context.round?.rehearsal) this.#checkFinite();
    return true;
  }

  #checkFinite(): void {
    for (let k = 0; k < this.parameters.length; k++) {
      if (Number.isFinite(this.parameters[k])) continue;
      throw this.#fault(
        `diverged: parameter ${k} is ${this.parameters[k]} after ${this.#copies} copies`,
      );
    }
  }

  /** Tells the optimizer which round it is in. */
  protected setRound(round: Round): void {
    this.#context.round = round;
  }

  /** Calls one of the optimizer's functions for rounds, if it has it. None may take copies. */
  protected callForRound(name: 'copiesPerRound' | 'endRound'): unknown {
    let result: unknown;
    try {
      result = this.#optimizer[name]?.(this.#state, this.#context);
      this.#spend(0);
    } catch (error) {
      throw this.#fault(`failed after ${this.#copies} copies: ${messageOf(error)}`, error);
    }
    this.#checkFinite();
    return result;
  }

  snapshot(): Snapshot {
    const { data, optimizer, measurement } = this.#streams;
    try {
      return {
        copies: this.#copies,
        gates: this.gates,
        parameters: Array.from(this.parameters),
        state: encodeState(this.#state),
        streams: {
          data: data.toJSON(),
          optimizer: optimizer.toJSON(),
          measurement: measurement.toJSON(),
        },
      };
    } catch (error) {
      throw this.#fault(`cannot be saved: ${messageOf(error)}`, error);
    }
  }
}
