import {
  gates,
  InputError,
  isGate,
  splitFinalMeasurements,
  StateVector,
  type Operation,
} from '@qnscd/simulator';
import { linearForm } from '../bind';
import type { Circuit } from '../circuit';
import { withPlainMeasurements } from './write/measurements';

/** What is left to run: `operations` from index `at` on, and then the rest. */
interface Continuation {
  readonly operations: readonly Operation[];
  readonly at: number;
  readonly rest?: Continuation;
}

/** One history of outcomes. */
interface Branch {
  readonly state: StateVector;
  readonly bits: Uint8Array;
  weight: number;
  todo?: Continuation;
}

const MAX_BRANCHES = 4096;
/** The most amplitudes of all branches together. */
const MAX_AMPLITUDES = 2 ** 26;
/** An outcome less likely than this is rounding error. */
const NEGLIGIBLE = 1e-13;

/** Collapses the branch to an outcome of a measurement or of a reset. */
function settle(branch: Branch, qubit: number, outcome: 0 | 1, bit: number | undefined): Branch {
  branch.weight *= branch.state.postselect(qubit, outcome);
  if (bit !== undefined) branch.bits[bit] = outcome;
  else if (outcome) branch.state.apply(gates.x(qubit));
  return branch;
}

/** Runs a branch to its end. Where both outcomes are possible it takes 0, and hands over the other. */
function follow(
  branch: Branch,
  parameters: ArrayLike<number>,
  fork: (make: () => Branch) => void,
): void {
  const { state, bits } = branch;
  while (branch.todo) {
    const { operations, at, rest } = branch.todo;
    let end = at;
    while (
      end < operations.length &&
      (isGate(operations[end]) || operations[end].kind === 'barrier')
    )
      end++;
    if (end > at) state.run(operations.slice(at, end), { parameters });
    const step = operations.at(end);
    branch.todo = step ? { operations, at: end + 1, rest } : rest;
    const descend = (inner: readonly Operation[]): void => {
      branch.todo = { operations: inner, at: 0, rest: branch.todo };
    };
    if (step?.kind === 'noise') {
      throw new InputError(
        'a circuit with noise has no exact probabilities here; use a DensityMatrix',
      );
    } else if (step?.kind === 'if') {
      descend(
        step.bits.every((bit, k) => bits[bit] === step.values[k])
          ? step.operations
          : step.otherwise,
      );
    } else if (step?.kind === 'reset' && step.qubits.length !== 1) {
      descend(step.qubits.map((qubit) => gates.reset(qubit)));
    } else if (step) {
      const [qubit] = step.qubits;
      const bit = step.kind === 'measure' ? step.bit : undefined;
      const [canBeZero, canBeOne] = Array.from(state.probabilities([qubit]), (p) => p > NEGLIGIBLE);
      if (canBeZero && canBeOne) {
        fork(() => settle({ ...branch, state: state.clone(), bits: bits.slice() }, qubit, 1, bit));
      }
      settle(branch, qubit, canBeZero ? 0 : 1, bit);
    }
  }
}

/**
 * The exact probability of each basis state before the final measurements, starting from |0…0⟩.
 * Earlier measurements and resets are averaged over, by following each outcome that can occur:
 * up to 4,096 histories, and fewer above 14 qubits.
 */
export function finalProbabilities(
  circuit: Circuit,
  options: { parameters?: ArrayLike<number> } = {},
): Float64Array {
  const form = linearForm(circuit);
  const parameters = form.values(options.parameters ?? []);
  const state = new StateVector(circuit.qubits);
  const { body } = splitFinalMeasurements(form.circuit.operations);
  const operations = withPlainMeasurements(body, new Set(Array(circuit.qubits).keys()));
  const waiting: Branch[] = [
    { state, bits: new Uint8Array(circuit.bits), weight: 1, todo: { operations, at: 0 } },
  ];
  const limit = Math.min(MAX_BRANCHES, MAX_AMPLITUDES / 2 ** circuit.qubits);
  let branches = 1;
  const fork = (make: () => Branch): void => {
    if (++branches > limit) {
      throw new InputError(
        `the measurements in mid-circuit can go more ways than the limit of ${limit} for exact probabilities; sample them with option \`shots\``,
      );
    }
    waiting.push(make());
  };
  let total: Float64Array | undefined;
  for (let branch = waiting.pop(); branch; branch = waiting.pop()) {
    follow(branch, parameters, fork);
    const own = branch.state.probabilities();
    for (let k = 0; k < own.length; k++) own[k] = branch.weight * own[k] + (total?.[k] ?? 0);
    total = own;
  }
  return total as Float64Array;
}
