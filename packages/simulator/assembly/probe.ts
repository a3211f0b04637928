/*
 * The inner products of the adjoint method, Im⟨λ|P|ψ⟩. The state's lower half is ψ, its upper half
 * is λ, and `half` is the size of each. Generators of one pass share a pass over the state.
 */
import * as B from '../src/compiler/bytecode';
import { nextFree } from './bits';
import {
  add,
  read,
  signedBy,
  subtract,
  subtractLanes,
  sumLanes,
  swapParts,
  times,
  toDoubles,
} from './complex';
import { Real } from './precision';
import { own } from './thread';

export function addTo(sums: usize, index: usize, value: f64): void {
  store<f64>(sums + 8 * index, load<f64>(sums + 8 * index) + value);
}

/** For any Pauli string, where all of `controls` are set. */
export function probe<V>(state: usize, half: usize, controls: usize, x: usize, z: usize): f64 {
  const ys = popcnt(x & z);
  let sum = f64x2.splat(0);
  for (let i: usize = 0; i < half; i = nextFree(i, controls)) {
    const psi = read<V>(state, i | controls);
    const lambda = read<V>(state, (i | controls) ^ x ^ half);
    const product = v128.mul<V>(lambda, ys & 1 ? psi : swapParts<V>(psi));
    sum = f64x2.add(sum, signedBy(toDoubles<V>(product), i & z));
  }
  return (ys & 2 ? -1 : 1) * (ys & 1 ? sumLanes(sum) : subtractLanes(sum));
}

function cross(lambda0: v128, lambda1: v128, psi0: v128, psi1: v128): v128 {
  return subtract(times(lambda1, psi0), times(lambda0, psi1));
}

/** For Y on the qubit `a`, and for Y on the qubit `b`: the result's two lanes. */
export function probeTwo(state: usize, half: usize, a: usize, b: usize): v128 {
  const fixed = a | b;
  let ofA = f64x2.splat(0);
  let ofB = ofA;
  for (let i: usize = 0; i < half; i = nextFree(i, fixed)) {
    const p = state + i;
    const q = p + half;
    const x0 = v128.load(p);
    const x1 = v128.load(p + a);
    const x2 = v128.load(p + b);
    const x3 = v128.load(p + fixed);
    const y0 = v128.load(q);
    const y1 = v128.load(q + a);
    const y2 = v128.load(q + b);
    const y3 = v128.load(q + fixed);
    ofA = f64x2.add(ofA, toDoubles<Real>(add(cross(y0, y1, x0, x1), cross(y2, y3, x2, x3))));
    ofB = f64x2.add(ofB, toDoubles<Real>(add(cross(y0, y2, x0, x2), cross(y1, y3, x1, x3))));
  }
  return f64x2(sumLanes(ofA), sumLanes(ofB));
}

/** Adds to each term's sum the entries of `table` that it covers, with their signs. */
function probeTerms(
  table: usize,
  size: usize,
  term: usize,
  end: usize,
  outer: usize,
  sums: usize,
  weight: f64,
): void {
  for (; term < end; term += B.TERM_SIZE) {
    if (load<usize>(term, B.TERM_OUTER_CONTROLS) & ~outer) continue;
    const controls = load<usize>(term, B.TERM_CONTROLS);
    const z = load<usize>(term, B.TERM_Z);
    let sum = f64x2.splat(0);
    for (let i: usize = 0; i < size; i = nextFree(i, controls)) {
      sum = f64x2.add(sum, signedBy(v128.load(table + (i | controls)), i & z));
    }
    sum = signedBy(sum, outer & load<usize>(term, B.TERM_OUTER_Z));
    addTo(sums, load<usize>(term, B.TERM_ANGLE), weight * subtractLanes(sum));
  }
}

function crossed(p: usize, half: usize): v128 {
  return toDoubles<Real>(times(v128.load(p + half), swapParts<Real>(v128.load(p))));
}

/** For the terms of a diagonal, in one block. Each needs only the sums of its columns or rows. */
export function probePhase(
  instruction: usize,
  block: usize,
  half: usize,
  controls: usize,
  outer: usize,
  sums: usize,
  weight: f64,
): void {
  const lowBits = load<usize>(instruction, B.PHASE_LOW_BITS);
  const size = min<usize>(load<usize>(instruction, B.PHASE_BLOCK), half);
  const lowSize = min<usize>(16 << lowBits, size);
  const highSize = (size / lowSize) * 16;
  const columns = own + B.OWN_TABLES;
  const rows = columns + lowSize;
  const lowControls = controls & (lowSize - 1);
  const highControls = controls ^ lowControls;
  memory.fill(columns, 0, lowSize + highSize);
  for (let i: usize = 0; i < size; i = nextFree(i, highControls | (lowSize - 16))) {
    let sum = f64x2.splat(0);
    for (let j: usize = 0; j < lowSize; j = nextFree(j, lowControls)) {
      const product = inline.always(crossed(block + (i | j | controls), half));
      const column = columns + (j | lowControls);
      v128.store(column, f64x2.add(v128.load(column), product));
      sum = f64x2.add(sum, product);
    }
    v128.store(rows + ((i | highControls) >> lowBits), sum);
  }
  const first = instruction + B.PHASE_TERMS;
  const middle = first + load<usize>(instruction, B.PHASE_LOW_TERMS) * B.TERM_SIZE;
  const end = first + load<usize>(instruction, B.COUNT) * B.TERM_SIZE;
  probeTerms(columns, lowSize, first, middle, outer, sums, weight);
  probeTerms(rows, highSize, middle, end, outer, sums, weight);
}
