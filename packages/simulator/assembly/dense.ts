/* Dense matrices on a few qubits. Each entry is spread over 32 bytes as (re, re, im, −im). */
import * as B from '../src/compiler/bytecode';
import { nextFree } from './bits';
import { add, read, sumLanes, swapParts, write } from './complex';
import { Real } from './precision';
import { own } from './thread';

/** Two entries of a row times two amplitudes: the real parts, or at offset 16 the imaginary. */
function twoTerms<V>(row: usize, x0: v128, x1: v128): v128 {
  return v128.add<V>(v128.mul<V>(v128.load(row), x0), v128.mul<V>(v128.load(row, 32), x1));
}

function rowOfTwo(row: usize, x0: v128, x1: v128): v128 {
  const imaginary = swapParts<Real>(inline.always(twoTerms<Real>(row + 16, x0, x1)));
  return add(imaginary, inline.always(twoTerms<Real>(row, x0, x1)));
}

function fourTerms(row: usize, x0: v128, x1: v128, x2: v128, x3: v128): v128 {
  return add(
    inline.always(twoTerms<Real>(row, x0, x1)),
    inline.always(twoTerms<Real>(row + 64, x2, x3)),
  );
}

function rowOfFour(row: usize, x0: v128, x1: v128, x2: v128, x3: v128): v128 {
  const imaginary = swapParts<Real>(inline.always(fourTerms(row + 16, x0, x1, x2, x3)));
  return add(imaginary, inline.always(fourTerms(row, x0, x1, x2, x3)));
}

export function applyOne(instruction: usize, state: usize, size: usize, controls: usize): void {
  const matrix = instruction + load<usize>(instruction, B.DENSE_MATRIX);
  const a = load<usize>(instruction, B.INSTRUCTION_SIZE + 4);
  const fixed = controls | a;
  for (let i: usize = 0; i < size; i = nextFree(i, fixed)) {
    const p = state + (i | controls);
    const x0 = v128.load(p);
    const x1 = v128.load(p + a);
    v128.store(p, inline.always(rowOfTwo(matrix, x0, x1)));
    v128.store(p + a, inline.always(rowOfTwo(matrix + 64, x0, x1)));
  }
}

export function applyTwo(instruction: usize, state: usize, size: usize, controls: usize): void {
  const matrix = instruction + load<usize>(instruction, B.DENSE_MATRIX);
  const a = load<usize>(instruction, B.INSTRUCTION_SIZE + 4);
  const b = load<usize>(instruction, B.INSTRUCTION_SIZE + 8);
  const fixed = controls | a | b;
  for (let i: usize = 0; i < size; i = nextFree(i, fixed)) {
    const p = state + (i | controls);
    const x0 = v128.load(p);
    const x1 = v128.load(p + a);
    const x2 = v128.load(p + b);
    const x3 = v128.load(p + a + b);
    v128.store(p, inline.always(rowOfFour(matrix, x0, x1, x2, x3)));
    v128.store(p + a, inline.always(rowOfFour(matrix + 128, x0, x1, x2, x3)));
    v128.store(p + b, inline.always(rowOfFour(matrix + 256, x0, x1, x2, x3)));
    v128.store(p + a + b, inline.always(rowOfFour(matrix + 384, x0, x1, x2, x3)));
  }
}

/** The general case. Returns the squared norm of the result, and stores it only if `writes`. */
export function applyAny<V>(
  instruction: usize,
  state: usize,
  size: usize,
  controls: usize,
  writes: bool,
): f64 {
  const dimension: usize = 1 << load<usize>(instruction, B.COUNT);
  const offsets = instruction + B.INSTRUCTION_SIZE;
  const fixed = controls | load<usize>(offsets + 4 * (dimension - 1));
  const gathered = own + B.OWN_GATHERED;
  const end = gathered + 16 * dimension;
  let norm = f64x2.splat(0);
  let i: usize = 0;
  do {
    const p = i | controls;
    for (let k: usize = 0; k < dimension; k++) {
      v128.store(gathered + 16 * k, read<V>(state, p + load<usize>(offsets + 4 * k)));
    }
    let entry = instruction + load<usize>(instruction, B.DENSE_MATRIX);
    for (let k: usize = 0; k < dimension; k++) {
      let real = f64x2.splat(0);
      let imaginary = real;
      for (let from = gathered; from < end; from += 32, entry += 64) {
        const x0 = v128.load(from);
        const x1 = v128.load(from, 16);
        real = v128.add<V>(real, inline.always(twoTerms<V>(entry, x0, x1)));
        imaginary = v128.add<V>(imaginary, inline.always(twoTerms<V>(entry + 16, x0, x1)));
      }
      const sum = v128.add<V>(real, swapParts<V>(imaginary));
      if (writes) write<V>(state, p + load<usize>(offsets + 4 * k), sum);
      else norm = f64x2.add(norm, f64x2.mul(sum, sum));
    }
    i = nextFree(i, fixed);
  } while (i !== size);
  return sumLanes(norm);
}

export function applyDense<V>(
  instruction: usize,
  state: usize,
  size: usize,
  controls: usize,
): void {
  const count = sizeof<V>() === sizeof<Real>() ? load<i32>(instruction, B.COUNT) : 0;
  if (count === 1) applyOne(instruction, state, size, controls);
  else if (count === 2) applyTwo(instruction, state, size, controls);
  else applyAny<V>(instruction, state, size, controls, true);
}

/** ‖Mψ‖², leaving the state as it is. */
export function squaredNormAfter(instruction: usize, state: usize, size: usize): f64 {
  return applyAny<f64>(instruction, state, size, 0, false);
}
