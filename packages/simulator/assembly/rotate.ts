/*
 * RY(θ) = cos(θ/2) · [[1, −t], [t, 1]] with t = tan(θ/2). Leaving out the cosine halves the
 * multiplications, and the cosines of a whole pass are applied once. No accuracy is lost near
 * θ = π: the rounding error shrinks with the cosine.
 */
import * as B from '../src/compiler/bytecode';
import { deposit, nextFree, nextWithin } from './bits';
import { add, IS_SINGLE, splat, subtract, times } from './complex';
import { Real } from './precision';

/** Blocks of this many bytes stay in the first-level cache. */
const CACHED_BLOCK: usize = 32768;
/** A pending scale below this is applied at once, so that amplitudes never overflow. */
const SMALLEST_SCALE: f64 = IS_SINGLE ? 1e-8 : 1e-60;
/** A smaller cosine is taken to be this one, which is far below rounding, to keep tangents finite. */
const SMALLEST_COSINE: f64 = IS_SINGLE ? 1e-9 : 1e-18;

function minus(a: v128, t: v128, b: v128): v128 {
  return subtract(a, times(t, b));
}

function plus(a: v128, t: v128, b: v128): v128 {
  return add(a, times(t, b));
}

function put(address: usize, value: v128, scale: v128, scaled: bool): void {
  v128.store(address, scaled ? times(value, scale) : value);
}

function turnTwo(p: usize, a: usize, t: v128, scale: v128, scaled: bool): void {
  const x0 = v128.load(p);
  const x1 = v128.load(p + a);
  inline.always(put(p, minus(x0, t, x1), scale, scaled));
  inline.always(put(p + a, plus(x1, t, x0), scale, scaled));
}

function turnFour(
  p: usize,
  a: usize,
  b: usize,
  ta: v128,
  tb: v128,
  scale: v128,
  scaled: bool,
): void {
  const x0 = v128.load(p);
  const x1 = v128.load(p + a);
  const x2 = v128.load(p + b);
  const x3 = v128.load(p + b + a);
  const y0 = minus(x0, ta, x1);
  const y1 = plus(x1, ta, x0);
  const y2 = minus(x2, ta, x3);
  const y3 = plus(x3, ta, x2);
  inline.always(put(p, minus(y0, tb, y2), scale, scaled));
  inline.always(put(p + b, plus(y2, tb, y0), scale, scaled));
  inline.always(put(p + a, minus(y1, tb, y3), scale, scaled));
  inline.always(put(p + b + a, plus(y3, tb, y1), scale, scaled));
}

/** Reads at `from` with the strides `fa`, `fb` and `fc`, and writes at `p` with the others. */
function turnEight(
  from: usize,
  fa: usize,
  fb: usize,
  fc: usize,
  p: usize,
  a: usize,
  b: usize,
  c: usize,
  ta: v128,
  tb: v128,
  tc: v128,
  scale: v128,
  scaled: bool,
): void {
  const q = p + c;
  const upper = from + fc;
  const x0 = v128.load(from);
  const x1 = v128.load(from + fa);
  const y0 = minus(x0, ta, x1);
  const y1 = plus(x1, ta, x0);
  const x2 = v128.load(from + fb);
  const x3 = v128.load(from + fb + fa);
  const y2 = minus(x2, ta, x3);
  const y3 = plus(x3, ta, x2);
  const z0 = minus(y0, tb, y2);
  const z2 = plus(y2, tb, y0);
  const z1 = minus(y1, tb, y3);
  const z3 = plus(y3, tb, y1);
  const x4 = v128.load(upper);
  const x5 = v128.load(upper + fa);
  const y4 = minus(x4, ta, x5);
  const y5 = plus(x5, ta, x4);
  const x6 = v128.load(upper + fb);
  const x7 = v128.load(upper + fb + fa);
  const y6 = minus(x6, ta, x7);
  const y7 = plus(x7, ta, x6);
  const z4 = minus(y4, tb, y6);
  const z6 = plus(y6, tb, y4);
  inline.always(put(p, minus(z0, tc, z4), scale, scaled));
  inline.always(put(q, plus(z4, tc, z0), scale, scaled));
  inline.always(put(p + b, minus(z2, tc, z6), scale, scaled));
  inline.always(put(q + b, plus(z6, tc, z2), scale, scaled));
  const z5 = minus(y5, tb, y7);
  const z7 = plus(y7, tb, y5);
  inline.always(put(p + a, minus(z1, tc, z5), scale, scaled));
  inline.always(put(q + a, plus(z5, tc, z1), scale, scaled));
  inline.always(put(p + b + a, minus(z3, tc, z7), scale, scaled));
  inline.always(put(q + b + a, plus(z7, tc, z3), scale, scaled));
}

function stride(group: usize, k: usize): usize {
  return load<usize>(group + 4 * k, B.GROUP_STRIDES);
}

function tangent(group: usize, k: usize): v128 {
  return splat<Real>(load<f64>(group + 8 * k, B.GROUP_TANGENTS));
}

/** One loop for every kind of group: each caller passes constants, and keeps only its own case. */
function sweep(
  state: usize,
  size: usize,
  group: usize,
  count: usize,
  isLowest: bool,
  scaled: bool,
): void {
  const a: usize = isLowest ? 16 : stride(group, 0);
  const b: usize = isLowest ? 32 : count > 1 ? stride(group, 1) : 0;
  const c: usize = isLowest ? 64 : count > 2 ? stride(group, 2) : 0;
  const ta = tangent(group, 0);
  const tb = count > 1 ? tangent(group, 1) : ta;
  const tc = count > 2 ? tangent(group, 2) : ta;
  const scale = splat<Real>(load<f64>(group, B.GROUP_SCALE));
  const fixed = a | b | c;
  for (let i: usize = 0; i < size; i = isLowest ? i + 128 : nextFree(i, fixed)) {
    if (count === 1) inline.always(turnTwo(state + i, a, ta, scale, scaled));
    else if (count === 2) inline.always(turnFour(state + i, a, b, ta, tb, scale, scaled));
    else
      inline.always(turnEight(state + i, a, b, c, state + i, a, b, c, ta, tb, tc, scale, scaled));
  }
}

function sweepScaled(state: usize, size: usize, group: usize, count: usize, isLowest: bool): void {
  const isScaled = load<f64>(group, B.GROUP_SCALE) !== 1;
  if (isScaled) inline.always(sweep(state, size, group, count, isLowest, true));
  else inline.always(sweep(state, size, group, count, isLowest, false));
}

export function rotateOne(state: usize, size: usize, group: usize): void {
  inline.always(sweepScaled(state, size, group, 1, false));
}

export function rotateTwo(state: usize, size: usize, group: usize): void {
  inline.always(sweepScaled(state, size, group, 2, false));
}

export function rotateThree(state: usize, size: usize, group: usize): void {
  inline.always(sweepScaled(state, size, group, 3, false));
}

/** The three lowest bits, whose strides are constants. */
export function rotateLowest(state: usize, size: usize, group: usize): void {
  inline.always(sweepScaled(state, size, group, 3, true));
}

export function rotateGroup(state: usize, size: usize, group: usize): void {
  const count = load<i32>(group, B.GROUP_COUNT);
  if (count === 1) rotateOne(state, size, group);
  else if (count === 2) rotateTwo(state, size, group);
  else if (stride(group, 2) === 64) rotateLowest(state, size, group);
  else rotateThree(state, size, group);
}

export function stridesOf(group: usize): usize {
  return stride(group, 0) | stride(group, 1) | stride(group, 2);
}

/** The size of the blocks that a group stays within. */
export function blockOf(group: usize): usize {
  return max<usize>(2 * stride(group, load<usize>(group, B.GROUP_COUNT) - 1), CACHED_BLOCK);
}

/** Groups come by falling stride, so the later ones finish a block while it is in the cache. */
export function rotateBlock(state: usize, size: usize, first: usize, end: usize): void {
  for (let group = first; group < end; group += B.GROUP_SIZE) {
    const block = blockOf(group);
    if (block < size) {
      for (let i: usize = 0; i < size; i += block) rotateBlock(state + i, block, group, end);
      return;
    }
    rotateGroup(state, size, group);
  }
}

/** Works out the tangents and scales of a rotation pass, from its angles. */
export function refreshRotations(instruction: usize): void {
  const first = instruction + B.INSTRUCTION_SIZE;
  const end = first + load<usize>(instruction, B.COUNT) * B.GROUP_SIZE;
  const defers = load<i32>(instruction, B.ROTATE_DEFERS_SCALE) !== 0;
  let scale: f64 = 1;
  for (let group = first; group < end; group += B.GROUP_SIZE) {
    const count = load<usize>(group, B.GROUP_COUNT);
    for (let k: usize = 0; k < count; k++) {
      const exact = load<f64>(group + 16 * k, B.GROUP_ANGLES);
      const cos = abs(exact) < SMALLEST_COSINE ? SMALLEST_COSINE : exact;
      const sin = load<f64>(group + 16 * k, B.GROUP_ANGLES + 8);
      store<f64>(group + 8 * k, sin / cos, B.GROUP_TANGENTS);
      scale *= cos;
    }
    const settles = abs(scale) < SMALLEST_SCALE || (!defers && group + B.GROUP_SIZE === end);
    store<f64>(group, settles ? scale : 1, B.GROUP_SCALE);
    if (settles) scale = 1;
  }
  store<f64>(instruction, scale, B.ROTATE_SCALE);
}

/** Runs a rotation pass but for its first `done` groups, and returns the factor that it leaves. */
export function rotate(instruction: usize, state: usize, size: usize, done: usize): f64 {
  const first = instruction + B.INSTRUCTION_SIZE;
  const end = first + load<usize>(instruction, B.COUNT) * B.GROUP_SIZE;
  rotateBlock(state, size, first + done * B.GROUP_SIZE, end);
  return load<f64>(instruction, B.ROTATE_SCALE);
}

/** Whether the pass starts with a group of three, as `gatherThree` needs. */
export function startsWithThree(instruction: usize): bool {
  return load<i32>(instruction + B.INSTRUCTION_SIZE, B.GROUP_COUNT) === 3;
}

/** Copies the tile with the bits `mask` from the state, and applies one group on the way. */
export function gatherThree(
  from: usize,
  mask: usize,
  tile: usize,
  size: usize,
  group: usize,
): void {
  const a = stride(group, 0);
  const b = stride(group, 1);
  const c = stride(group, 2);
  const fa = deposit(a >> 4, mask);
  const fb = deposit(b >> 4, mask);
  const fc = deposit(c >> 4, mask);
  const ta = tangent(group, 0);
  const tb = tangent(group, 1);
  const tc = tangent(group, 2);
  const scale = splat<Real>(load<f64>(group, B.GROUP_SCALE));
  const fixed = a | b | c;
  const free = mask ^ fa ^ fb ^ fc;
  for (let i: usize = 0, j: usize = 0; i < size; i = nextFree(i, fixed), j = nextWithin(j, free)) {
    inline.always(turnEight(from + j, fa, fb, fc, tile + i, a, b, c, ta, tb, tc, scale, true));
  }
}
