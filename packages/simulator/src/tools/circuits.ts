/* Whole circuits: made, repeated, moved, and written as a matrix. */
import type { Complex } from '../complex';
import { checkInteger, checkQubits, InputError } from '../errors';
import { gates } from '../gates';
import { MAX_REGISTER } from '../limits';
import { flatten, isGate, type Gate, type Nested, type Operation } from '../operation';
import { compile } from '../program';
import { StateVector } from '../state-vector';
import { requirementsOf } from '../validate';

const MOST_REPEATED = 10_000_000;
const MOST_MATRIX_QUBITS = 11;
const MOST_FOURIER_QUBITS = 1000;

/**
 * The quantum Fourier transform, `|j⟩ → Σₖ e^{2πi·jk/N} |k⟩ / √N`, on the first `qubits` qubits or
 * on a list of them. The first qubit is the most significant bit, and the final swaps are included.
 */
export function qft(qubits: number | readonly number[]): Gate[] {
  const count = typeof qubits === 'number' ? qubits : qubits?.length;
  checkInteger('qft, number of qubits', count, 1, MOST_FOURIER_QUBITS);
  const list = typeof qubits === 'number' ? [...Array(count).keys()] : qubits;
  checkQubits('qft', list, MAX_REGISTER);
  const turns = list.flatMap((target, k) => [
    gates.h(target),
    ...list.slice(k + 1).map((control, gap) => gates.cp(control, target, Math.PI / 2 ** (gap + 1))),
  ]);
  const swaps = list.slice(0, count >> 1).map((qubit, k) => gates.swap(qubit, list[count - 1 - k]));
  return [...turns, ...swaps];
}

/** The operations, `times` times in a row. */
export function repeat(operations: Nested<Gate>, times: number): Gate[];
export function repeat(operations: Nested<Operation>, times: number): Operation[];
export function repeat(operations: Nested<Operation>, times: number): Operation[] {
  const once = flatten(operations);
  requirementsOf(once);
  checkInteger('repeat, times', times, 0, Math.floor(MOST_REPEATED / Math.max(once.length, 1)));
  return Array.from({ length: times * once.length }, (_, k) => once[k % once.length]);
}

/** The operations with each qubit `k` moved to `qubits[k]`. Classical bits stay where they are. */
export function onQubits(operations: Nested<Gate>, qubits: readonly number[]): Gate[];
export function onQubits(operations: Nested<Operation>, qubits: readonly number[]): Operation[];
export function onQubits(operations: Nested<Operation>, qubits: readonly number[]): Operation[] {
  const list = flatten(operations);
  checkQubits('onQubits', qubits, MAX_REGISTER);
  const used = requirementsOf(list).qubits;
  if (qubits.length < used) {
    throw new InputError(`onQubits: the operations use ${used} qubits, got ${qubits.length}`);
  }
  const place = (from: readonly number[]): number[] => from.map((qubit) => qubits[qubit]);
  const move = (operation: Operation): Operation => {
    if (operation.kind === 'if') {
      const otherwise = operation.otherwise.map(move);
      return { ...operation, operations: operation.operations.map(move), otherwise };
    }
    const moved = { ...operation, qubits: place(operation.qubits) };
    return isGate(moved) ? { ...moved, controls: place(moved.controls) } : moved;
  };
  return list.map(move);
}

/**
 * The matrix of a list of gates on up to 11 qubits, as rows. Qubit 0 is the most significant bit.
 * `qubits` is by default as many as the gates use.
 */
export function unitaryOf(
  operations: Nested<Operation>,
  options: { qubits?: number; parameters?: ArrayLike<number> } = {},
): Complex[][] {
  const list = flatten(operations);
  const used = requirementsOf(list, options).qubits;
  const other = list.find((operation) => !isGate(operation) && operation.kind !== 'barrier');
  if (other) throw new InputError(`only gates have a unitary, got an operation "${other.kind}"`);
  const { qubits = Math.max(used, 1), parameters } = options;
  checkInteger('unitaryOf, number of qubits', qubits, 1, MOST_MATRIX_QUBITS);
  const program = compile(list, { qubits });
  const state = new StateVector(qubits);
  const columns = Array.from({ length: 2 ** qubits }, (_, index) => {
    const basisState = new Float64Array(2 << qubits);
    basisState[2 * index] = 1;
    state.loadInterleaved(basisState).run(program, { parameters });
    return state.amplitudes();
  });
  return columns.map((_, row) => columns.map((column) => column[row]));
}
