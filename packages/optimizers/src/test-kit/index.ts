import {
  isClassifier,
  namedHamiltonian,
  namedModel,
  paperModel,
  type Model,
} from '@qnscd/circuits';
import { paperDataset, zeroState, type Dataset } from '@qnscd/datasets';
import { checkInteger, InputError } from '@qnscd/simulator';
import type { AnyOptimizer } from '../contract';
import { messageOf, OptimizerError } from '../errors';
import type { OptimizerSettings } from '../settings';
import { Stepper } from '../stepper';
import { checkLearning } from './learning';
import { checkAccess, checkBudget } from './limits';
import { checkDeterminism, checkSerialization } from './repeatability';
import type { Trial } from './trial';

export interface CheckOptions extends Omit<OptimizerSettings, 'optimizer'> {
  /** By default the paper's circuit `3q`; or a chain of three spins, for a method that refuses that. */
  readonly model?: Model;
  /** By default the paper's data, on the model's qubits; or |0…0⟩ for an energy. */
  readonly dataset?: Dataset;
  /** The most copies that a run may take to learn. By default 240,000. */
  readonly copies?: number;
  /** The mean loss that counts as learning. By default half of the way to the optimum. */
  readonly targetLoss?: number;
}

export interface CheckResult {
  readonly name: 'contract' | 'budget' | 'access' | 'determinism' | 'serialization' | 'learning';
  readonly passed: boolean;
  /** What was seen, or what went wrong. */
  readonly message: string;
}

function checkContract(trial: Trial): string {
  new Stepper(trial).copiesOfNextStep();
  const problem = isClassifier(trial.model) ? '' : ', on an energy';
  return `it follows the contract, and starts with these settings${problem}`;
}

function trialOf(optimizer: AnyOptimizer, options: CheckOptions, model: Model): Trial {
  const { qubits } = model.circuit;
  const { copies = 240_000 } = options;
  const { dataset = isClassifier(model) ? paperDataset({ qubits }) : zeroState(qubits) } = options;
  return { ...options, optimizer, model, dataset, copies };
}

function takesAStep(trial: Trial): boolean {
  try {
    return new Stepper(trial).step();
  } catch {
    return false;
  }
}

/** The classifier, unless the optimizer says or shows that it takes only energies. */
function defaultModel(optimizer: AnyOptimizer, options: CheckOptions): Model {
  const classifier = paperModel('3q');
  const { circuit } = namedModel('real-amplitudes:3x2');
  const energy = { circuit, hamiltonian: namedHamiltonian('ising:3,boundary=open') };
  if (optimizer?.only === 'energies') return energy;
  const runs = (model: Model): boolean => takesAStep(trialOf(optimizer, options, model));
  return !runs(classifier) && runs(energy) ? energy : classifier;
}

/** Each returns what it saw, or throws what went wrong. */
const CHECKS: Readonly<Record<CheckResult['name'], (trial: Trial) => string>> = {
  contract: checkContract,
  budget: checkBudget,
  access: checkAccess,
  determinism: checkDeterminism,
  serialization: checkSerialization,
  learning: checkLearning,
};

/**
 * Tries an optimizer on a small problem, and returns one result for each check. It needs no test
 * framework. If the optimizer cannot even start, the only result is that of `contract`.
 */
export function checkOptimizer(optimizer: AnyOptimizer, options: CheckOptions = {}): CheckResult[] {
  checkInteger('option `copies`', options.copies ?? 1, 1, Number.MAX_SAFE_INTEGER);
  const trial = trialOf(optimizer, options, options.model ?? defaultModel(optimizer, options));
  const results: CheckResult[] = [];
  for (const name of Object.keys(CHECKS) as CheckResult['name'][]) {
    try {
      results.push({ name, passed: true, message: CHECKS[name](trial) });
    } catch (error) {
      results.push({ name, passed: false, message: messageOf(error) });
      if (name === 'contract') break;
    }
  }
  return results;
}

/**
 * Throws an error that lists every check of {@link checkOptimizer} that fails.
 *
 * @example
 * test('my optimizer passes the test kit', () => assertOptimizer(myOptimizer));
 */
export function assertOptimizer(optimizer: AnyOptimizer, options: CheckOptions = {}): void {
  const failures = checkOptimizer(optimizer, options).filter(({ passed }) => !passed);
  if (failures.length === 0) return;
  const lines = failures.map(({ name, message }) => `\n  ${name}: ${message}`);
  const fault = `fails the test kit:${lines.join('')}`;
  throw typeof optimizer?.name === 'string'
    ? new OptimizerError(optimizer.name, fault)
    : new InputError(`the optimizer ${fault}`);
}
