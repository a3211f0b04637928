/*
 * A vector of `f64` holds one amplitude, as (re, im). A vector of `f32` holds two, which differ in
 * a qubit that the kernel does not involve. A kernel generic in `V` computes with such vectors.
 * In single precision, `V = f64` is for kernels that walk the whole state: they convert as they go.
 */
import { Real } from './precision';

export const IS_SINGLE = sizeof<Real>() === 4;

/** A mask or a size, which counts 16 for each amplitude, in bytes of the state. */
export function inBytes(offset: usize): usize {
  return IS_SINGLE ? offset >> 1 : offset;
}

export function read<V>(state: usize, offset: usize): v128 {
  if (sizeof<V>() === sizeof<Real>()) return v128.load(state + offset);
  return f64x2.promote_low_f32x4(v128.load64_zero(state + (offset >> 1)));
}

export function write<V>(state: usize, offset: usize, value: v128): void {
  if (sizeof<V>() === sizeof<Real>()) v128.store(state + offset, value);
  else v128.store64_lane(state + (offset >> 1), f32x4.demote_f64x2_zero(value), 0);
}

export function add(a: v128, b: v128): v128 {
  return v128.add<Real>(a, b);
}

export function subtract(a: v128, b: v128): v128 {
  return v128.sub<Real>(a, b);
}

export function times(a: v128, b: v128): v128 {
  return v128.mul<Real>(a, b);
}

export function splat<V>(value: f64): v128 {
  return v128.splat<V>(value as V);
}

/** A pair of doubles as a vector of `V`. */
export function fromDoubles<V>(pair: v128): v128 {
  if (sizeof<V>() === 8) return pair;
  const singles = f32x4.demote_f64x2_zero(pair);
  return v128.shuffle<f64>(singles, singles, 0, 0);
}

/** The sum of a vector's amplitudes, as a pair of doubles. Long sums are kept in this form. */
export function toDoubles<V>(a: v128): v128 {
  if (sizeof<V>() === 8) return a;
  return f64x2.promote_low_f32x4(f32x4.add(a, v128.shuffle<f64>(a, a, 1, 0)));
}

export function swapParts<V>(a: v128): v128 {
  if (sizeof<V>() === 8) return v128.shuffle<f64>(a, a, 1, 0);
  return v128.shuffle<f32>(a, a, 1, 0, 3, 2);
}

/** `a · b`, for `b` spread over two vectors as (re, re) and (−im, im). */
export function timesSpread<V>(a: v128, re: v128, im: v128): v128 {
  return v128.add<V>(v128.mul<V>(a, re), v128.mul<V>(swapParts<V>(a), im));
}

export function spreadImaginary(im: f64): v128 {
  return f64x2(-im, im);
}

export function sumLanes(a: v128): f64 {
  return f64x2.extract_lane(a, 0) + f64x2.extract_lane(a, 1);
}

export function subtractLanes(a: v128): f64 {
  return f64x2.extract_lane(a, 0) - f64x2.extract_lane(a, 1);
}

/** The doubles, negated if `bits` has an odd number of ones. */
export function signedBy(a: v128, bits: usize): v128 {
  return v128.xor(a, i64x2.splat((popcnt(bits) as i64) << 63));
}
