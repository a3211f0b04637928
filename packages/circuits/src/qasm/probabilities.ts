import {
  DensityMatrix,
  InputError,
  splitFinalMeasurements,
  StateVector,
  type Operation,
  type StateOptions,
} from '@qnscd/simulator';
import { assignedValue } from '../assignment';
import { linearForm } from '../bind';
import type { Circuit } from '../circuit';
import { Histories, testedBits } from './histories';
import { withPlainMeasurements } from './write/measurements';

/** A fault that is less likely than this does not show in the result. */
const NEGLIGIBLE_FAULT = 1e-11;

const leavesOf = (step: Operation): Operation[] =>
  step.kind === 'if' ? [...step.operations, ...step.otherwise].flatMap(leavesOf) : [step];

/** Drops the assignments to bits that nothing reads. They would keep a measurement from being final. */
function withoutUnreadBits(operations: readonly Operation[], kept: readonly number[]): Operation[] {
  const read = new Set(kept);
  const isUnread = (step: Operation): boolean =>
    step.kind === 'measure' && assignedValue(step) !== undefined && !read.has(step.bit);
  const needed = operations.toReversed().filter((step) => {
    if (step.kind === 'if' ? leavesOf(step).every(isUnread) : isUnread(step)) return false;
    for (const bit of testedBits(step)) read.add(bit);
    return true;
  });
  return needed.reverse();
}

/**
 * The exact probability of each basis state before the final measurements, starting from |0…0⟩.
 * Earlier measurements and resets are averaged over, by following each outcome that can occur:
 * up to 4,096 different histories at a time, and fewer above 14 qubits. Noise needs a density
 * matrix, and so half as many qubits, and no measurement before the end.
 */
export function finalProbabilities(
  circuit: Circuit,
  { parameters: given = [], ...options }: StateOptions & { parameters?: ArrayLike<number> } = {},
): Float64Array {
  const { qubits, faults = [] } = circuit;
  const form = linearForm(circuit);
  const parameters = form.values(given);
  const faultBits = faults.map(({ bit }) => bit);
  const { body } = splitFinalMeasurements(withoutUnreadBits(form.circuit.operations, faultBits));
  const has = (kind: Operation['kind']): boolean =>
    body.some((step) =>
      step.kind === 'if' ? leavesOf(step).some((leaf) => leaf.kind === kind) : step.kind === kind,
    );
  if (has('noise')) {
    if (has('measure')) {
      throw new InputError(
        'a circuit with noise and measurements in mid-circuit has no exact probabilities here; sample it with option `shots`',
      );
    }
    const density = new DensityMatrix(qubits);
    density.run(body, { parameters });
    return density.probabilities();
  }

  const start = {
    state: new StateVector(qubits, options),
    bits: new Uint8Array(circuit.bits),
    weight: 1,
  };
  const operations = withPlainMeasurements(body, new Set(Array(qubits).keys()));
  const histories = new Histories(qubits, parameters).follow(operations, start, faultBits);
  for (const { bit, message } of faults) {
    const chance = histories.reduce((sum, { bits, weight }) => sum + bits[bit] * weight, 0);
    if (chance > NEGLIGIBLE_FAULT)
      throw new InputError(
        `${message} (this happens with probability ${Number(chance.toPrecision(2))})`,
      );
  }
  let total: Float64Array | undefined;
  for (const { state, weight } of histories) {
    const own = state.probabilities();
    for (let k = 0; k < own.length; k++) own[k] = weight * own[k] + (total?.[k] ?? 0);
    total = own;
  }
  return total as Float64Array;
}
