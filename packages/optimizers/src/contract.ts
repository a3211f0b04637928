import type { Model } from '@qnscd/circuits';
import type { SamplingDevice } from '@qnscd/devices';
import type { Estimators } from '@qnscd/estimators';
import type { MetricOptions } from '@qnscd/metrics';
import type { Random } from '@qnscd/simulator';

/** The version of this contract. An optimizer states the one that it was written for. */
export const CONTRACT_VERSION = 1;

/**
 * What an optimizer needs of the data. Every table shows it, since the three do not compare fairly.
 *
 * - `single-copy`: each state is measured once.
 * - `identical-copies`: a state can be prepared again. Each shot counts as a copy.
 * - `exact`: exact values, which only a simulator has. Each state of a batch counts as one copy.
 */
export type Access = 'single-copy' | 'identical-copies' | 'exact';

export type OptionValue = number | boolean | string;

export type OptionValues = Readonly<Record<string, OptionValue>>;

/** A value, or how to get it from the model, such as from the shape of its circuit. */
export type Default<Value> = Value | ((model: Model) => Value);

/** One option. The command line offers `learnEvery` as `--learn-every`. */
export interface OptionSpec<Value extends OptionValue = OptionValue> {
  readonly type: 'number' | 'integer' | 'boolean' | 'string';
  readonly description: string;
  readonly default: Default<Value>;
  readonly min?: number;
  readonly max?: number;
  readonly choices?: readonly string[];
}

/** A function with exact values. */
export interface Objective {
  loss(parameters: Float64Array): number;
  gradient(parameters: Float64Array): ArrayLike<number>;
  metric(parameters: Float64Array, options?: MetricOptions): readonly ArrayLike<number>[];
}

/**
 * One of the rounds of a run. All of a round's circuits are chosen before any outcome is known, so
 * its steps are played more than once: first as rehearsals, whose outcomes mean nothing, and then
 * for real. The state and the random stream are put back in between. In a rehearsal the parameters
 * are put back after each step, and the learning rate is 0 unless it sets where a step measures.
 */
export interface Round {
  /** From 0. */
  readonly index: number;
  /** The number of rounds of the run. */
  readonly count: number;
  /** The copies used before the round. */
  readonly start: number;
  /** The count of copies that the round may reach. */
  readonly end: number;
  /** The count of copies that the whole run may reach. */
  readonly budget: number;
  /** Whether this is a rehearsal, in which only the circuits that a step asks for matter. */
  readonly rehearsal: boolean;
}

/** All that an optimizer is given. */
export interface Context<Options = OptionValues> {
  /** The current parameters. A step changes them in place. */
  readonly parameters: Float64Array;
  readonly options: Options;
  /** The learning rate for this step, with its schedule applied. */
  readonly learningRate: number;
  /** The copies used before this step. */
  readonly copies: number;
  /** The current round. There is none if the run goes step by step. */
  readonly round?: Round;
  /** The only randomness that an optimizer may use. */
  readonly random: Random;
  readonly model: Model;
  /** Ready-made one-shot estimates. */
  readonly estimators: Estimators;
  /** For measurements of your own. */
  readonly device: SamplingDevice;
  /** The exact objective on the next `batch` states. This needs the access `exact`. */
  exact(batch: number): Objective;
}

/**
 * An optimizer is a value. All that it remembers between steps lies in its state: numbers, text,
 * truth values, `null`, lists, `Float64Array`s and plain objects. That is what lets a run be saved,
 * resumed and moved to a worker.
 */
export interface Optimizer<Options = OptionValues, State = unknown> {
  readonly contract: typeof CONTRACT_VERSION;
  /** Lower-case letters, digits and hyphens. */
  readonly name: string;
  readonly description: string;
  readonly access: Access;
  /** For a method that suits one kind of model. It is refused the other, and tested on its own. */
  readonly only?: 'energies' | 'classifiers';
  /** The default learning rate. A method that has none leaves it out of its definition. */
  readonly learningRate: Default<number>;
  /** Set by {@link defineOptimizer} for such a method, which is then refused a rate and never tuned. */
  readonly ignoresRate?: boolean;
  /** The default schedule, such as `inverse-time:6000`. Without one, the rate is constant. */
  readonly schedule?: Default<string>;
  readonly options?: { readonly [Name in keyof Options]: OptionSpec<Options[Name] & OptionValue> };
  /** Where a run begins unless it is given a start. Without an answer, it begins at random. */
  initialParameters?(model: Model): ArrayLike<number> | undefined;
  /** The most copies that the next step takes. A step that the budget cannot pay for is not begun. */
  copiesPerStep(state: State, context: Context<Options>): number;
  /** The first state. It takes no copies, and may throw to refuse a model or an option. */
  init?(context: Context<Options>): State;
  /** Takes one or more copies and updates `context.parameters`. It may change `state`, or return a new one. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type
  step(state: State, context: Context<Options>): State | void;
  /** The copies of the coming round. By default its even share, which `context.round` holds here. */
  copiesPerRound?(state: State, context: Context<Options>): number;
  /** Called once after the steps of each round, never in a rehearsal. It takes no copies. */
  endRound?(state: State, context: Context<Options>): void;
}

/** An optimizer of any options and state. */
export type AnyOptimizer = Omit<Optimizer<unknown>, 'options'> & {
  readonly options?: Readonly<Record<string, OptionSpec>>;
};

/** An optimizer as its author writes it. */
export type OptimizerDefinition<Options = OptionValues, State = unknown> = Omit<
  Optimizer<Options, State>,
  'learningRate'
> & { readonly learningRate?: Default<number> };

/** Lets TypeScript infer an optimizer's options and state, and marks one without a learning rate. */
export function defineOptimizer<Options = Record<never, never>, State = undefined>(
  optimizer: OptimizerDefinition<Options, State>,
): Optimizer<Options, State> {
  if (optimizer.learningRate !== undefined) return optimizer as Optimizer<Options, State>;
  const copy = Object.create(Object.getPrototypeOf(optimizer));
  return Object.assign(copy, optimizer, { learningRate: 1, ignoresRate: true });
}

/** A plain object may also just leave its rate out. */
export const hasRate = (optimizer: AnyOptimizer): boolean =>
  optimizer.learningRate !== undefined && !optimizer.ignoresRate;
