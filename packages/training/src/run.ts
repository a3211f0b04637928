import { hasGateNoise, hasReadoutError } from '@qnscd/circuits/internal';
import {
  hasAmplitudes,
  isEnsemble,
  recipeOf,
  selectStates,
  type Dataset,
  type Ensemble,
} from '@qnscd/datasets';
import type { Backend } from '@qnscd/devices';
import {
  findOptimizer,
  recommendOptimizer,
  Stepper,
  type AnyOptimizer,
  type Snapshot,
  type StepperOptions,
  type Usage,
} from '@qnscd/optimizers';
import { RoundStepper } from '@qnscd/optimizers/internal';
import { checkInteger, InputError, Random } from '@qnscd/simulator';
import { gentleRate } from './gentle-rate';
import { shuffledIndices } from './validation';

/** What decides the course of a run. */
export interface RunSettings extends Omit<StepperOptions, 'optimizer' | 'snapshot'> {
  /** An optimizer, the name of a built-in one, or `auto`. By default `2-qnscd`. */
  readonly optimizer?: AnyOptimizer | string;
  /** The budget of copies. By default 210,000, as in the paper; with `singleUse`, all the states. */
  readonly copies?: number;
  /** Each state of the ensemble is one physical copy: they come in a random order, each once. */
  readonly singleUse?: boolean;
  /**
   * The most rounds. In each, all circuits are chosen before any outcome is known. By default a run
   * on our simulator goes step by step, and one on another device takes 10 rounds.
   */
  readonly rounds?: number;
}

/** The same for a single run, which may go to another device. */
export interface DeviceRunSettings extends RunSettings {
  /** The device that the jobs are made for. By default our simulator, which needs none. */
  readonly device?: Pick<Backend, 'name' | 'limits'>;
}

const DEFAULT_ROUNDS = 10;

/** The number of rounds, if the run has any. */
export function roundsOf({ rounds, device }: DeviceRunSettings): number | undefined {
  if (rounds !== undefined) checkInteger('option `rounds`', rounds, 1, Number.MAX_SAFE_INTEGER);
  return rounds ?? (device && DEFAULT_ROUNDS);
}

function checkDevice({ device, createDevice, model, dataset }: DeviceRunSettings): void {
  if (device && createDevice)
    throw new InputError('set either option `device` or option `createDevice`, and not both');
  if (device && (hasGateNoise(model.noise) || hasReadoutError(model.noise))) {
    throw new InputError(
      `option \`noise\` is for our simulator, and the device ${device.name} has only its own; leave one of them out`,
    );
  }
  if (!device && !hasAmplitudes(dataset))
    throw new InputError('our simulator cannot make these states; set option `device`');
}

/** The states in the order of the seed, from the `used`-th on. */
function eachOnce(ensemble: Ensemble, seed: number, used: number): Dataset {
  const order = shuffledIndices(ensemble.size, new Random(seed).split('order'));
  return {
    qubits: ensemble.qubits,
    classes: ensemble.classes,
    draw(amplitudes, random, mixing = random) {
      const index = order[used++];
      return ensemble.read(index, amplitudes, mixing.choice(ensemble.weights(index)));
    },
    drawRecipe(random, mixing = random) {
      const index = order[used++];
      return recipeOf(ensemble, index, mixing.choice(ensemble.weights(index)));
    },
    nextStates(size) {
      const indices = order.subarray(used, (used += size));
      return selectStates(ensemble, indices);
    },
    hasAmplitudes: ensemble.hasAmplitudes,
  };
}

export function budgetOf(options: Pick<RunSettings, 'dataset' | 'copies' | 'singleUse'>): number {
  const { dataset, copies, singleUse } = options;
  checkInteger('option `copies`', copies ?? 0, 0, Number.MAX_SAFE_INTEGER);
  if (!singleUse) return copies ?? 210_000;
  if (!isEnsemble(dataset))
    throw new InputError('option `singleUse` is for a data file; generated states never repeat');
  if (copies === undefined || copies <= dataset.size) return copies ?? dataset.size;
  throw new InputError(
    `with option \`singleUse\`, the ${dataset.size} states are all the copies there are; ` +
      'set option `copies` no higher, or leave it out',
  );
}

/** The optimizer that the settings name, or that `auto` chooses for them. */
export function optimizerOf(options: DeviceRunSettings): AnyOptimizer {
  const { optimizer: given = '2-qnscd' } = options;
  const named = typeof given === 'string' ? findOptimizer(given) : given;
  return named === findOptimizer('auto')
    ? recommendOptimizer({ ...options, rounds: roundsOf(options) }).optimizer
    : named;
}

/** Sets a run at its start or at a snapshot, and refuses a budget that does not fit it. */
export function startRun(
  options: DeviceRunSettings,
  snapshot?: Snapshot,
): { stepper: Stepper; budget: number } {
  const { seed = 0, singleUse } = options;
  checkDevice(options);
  const rounds = roundsOf(options);
  const optimizer = optimizerOf(options);
  const budget = budgetOf(options);
  let { dataset } = options;
  if (singleUse && isEnsemble(dataset)) {
    if (optimizer.access === 'identical-copies')
      throw new InputError(
        `${optimizer.name} needs identical copies, which option \`singleUse\` rules out`,
      );
    dataset = eachOnce(dataset, seed, snapshot?.copies ?? 0);
  }
  const given = { ...options, dataset, optimizer, snapshot, copies: budget };
  const settings = { ...given, learningRate: gentleRate(given) ?? given.learningRate };
  const stepper = rounds ? new RoundStepper({ ...settings, rounds }) : new Stepper(settings);
  if (stepper.copies > budget) {
    throw new InputError(
      `the run has used ${stepper.copies} copies already; set option \`copies\` to at least that`,
    );
  }
  if (budget > 0 && stepper.copies === 0 && stepper.copiesOfNextStep() > budget) {
    throw new InputError(
      `one step of ${optimizer.name} takes up to ${stepper.copiesOfNextStep()} copies, ` +
        `more than the budget of ${budget}; set option \`copies\` higher`,
    );
  }
  return { stepper, budget };
}

/** The mean number of gates run on a copy. `null` for exact optimizers, which run none. */
export function gatesPerCopy({ gates, copies }: Stepper): number | null {
  return gates > 0 ? gates / copies : null;
}

/** The rounds, shots and two-qubit gates of a run in rounds. */
export function usageOf(stepper: Stepper): Usage | undefined {
  return stepper instanceof RoundStepper ? stepper.usage : undefined;
}
