import { DensityMatrix } from '../density-matrix';
import { InputError } from '../errors';
import { gates } from '../gates';
import { flatten, type Nested, type Operation } from '../operation';
import type { Random } from '../random';
import { checkShots, type Counts } from '../sampling';
import { StateVector } from '../state-vector';
import type { StateOptions } from '../storage';
import { requirementsOf } from '../validate';
import { binomial } from './binomial';
import { walkPlan } from './branching';
import { splitFinalMeasurements } from './final-measurements';
import { isMixedCheaper } from './method';
import { Plan } from './plan';

export interface ShotOptions extends StateOptions {
  shots: number;
  random: Random;
  parameters?: ArrayLike<number>;
  /** By default, as many as the operations use. */
  qubits?: number;
  /** The length of each key. By default, as many bits as the operations use. */
  bits?: number;
}

/**
 * Takes shots of the operations from |0…0⟩, and counts the classical registers, bit 0 first.
 * Without measurements, all qubits are measured. Each shot draws its own mid-circuit outcomes and
 * errors, but shots that have drawn the same so far are simulated together.
 */
export function runShots(circuit: Nested<Operation>, options: ShotOptions): Counts {
  checkShots(options);
  const { shots, random, parameters } = options;
  const operations = flatten(circuit);
  const needs = requirementsOf(operations, options);
  const qubits = options.qubits ?? Math.max(needs.qubits, 1);
  const { body, final } = splitFinalMeasurements(operations);
  const isMixed = isMixedCheaper(body, qubits, shots);
  const state = isMixed ? new DensityMatrix(qubits) : new StateVector(qubits, options);
  if (needs.bits === 0) for (let q = 0; q < qubits; q++) final.push(gates.measure(q));
  const register = new Uint8Array(needs.bits === 0 ? qubits : (options.bits ?? needs.bits));
  if (register.length < needs.bits) {
    throw new InputError(`bits: expected at least ${needs.bits}, got ${register.length}`);
  }

  const result: Counts = {};
  const record = (bits: Uint8Array, basisState: string, count: number, from: number): void => {
    for (let k = from; k < final.length; k++) {
      const { qubits: measured, bit, readoutError } = final[k];
      const value = Number(basisState[measured[0]]);
      const misread = readoutError ? binomial(count, readoutError[value], random) : 0;
      bits[bit] = 1 - value;
      if (misread > 0) record(bits, basisState, misread, k + 1);
      if ((count -= misread) === 0) return;
      bits[bit] = value;
    }
    const key = bits.join('');
    result[key] = (result[key] ?? 0) + count;
  };
  const finish = (bits: Uint8Array, count: number): void => {
    const found = final.length > 0 ? state.counts({ shots: count, random }) : { '': count };
    for (const basisState in found) record(bits, basisState, found[basisState], 0);
  };
  const size = (isMixed ? 4 : 2) ** qubits;
  const plan = new Plan(body, qubits, isMixed);
  walkPlan(plan, register, shots, { state, size, random, parameters, finish });
  return result;
}
