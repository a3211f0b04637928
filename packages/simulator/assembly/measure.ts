import { lowestFree, nextFree, parityOffset, topBit } from './bits';
import { combine } from './combine';
import { IS_SINGLE, read, subtractLanes, sumLanes, swapParts } from './complex';

const SIGN_BITS = memory.data<f64>([0, 0, -0, -0], 16);

function addSigned(sum: v128, a: v128, b: v128, sign: v128): v128 {
  return f64x2.add(sum, v128.xor(f64x2.mul(a, b), sign));
}

/** Σ (−1)^|j∧z| · |ψ[j]|². Two sums, for the two values of one bit, hide the additions' latency. */
function diagonalSum(state: usize, size: usize, z: usize): f64 {
  let first = f64x2.splat(0);
  let second = first;
  let i: usize = 0;
  do {
    const sign = v128.load(SIGN_BITS + parityOffset(i, z));
    const even = read<f64>(state, i);
    const odd = read<f64>(state, i + 16);
    first = addSigned(first, even, even, sign);
    second = addSigned(second, odd, odd, sign);
    i += 32;
  } while (i !== size);
  return sumLanes(z & 16 ? f64x2.sub(first, second) : f64x2.add(first, second));
}

/** Σ (−1)^|j∧z| · ψ[j] · ψ[j ⊕ x], lane by lane, over one index j of each pair. */
function pairSum(state: usize, size: usize, x: usize, z: usize, swaps: bool): v128 {
  const pivot = topBit(x);
  // One qubit has no other bit. Both sums then take its one pair.
  const other = lowestFree(pivot) & (size - 1);
  const across = x ^ other;
  const fixed = pivot | other;
  let first = f64x2.splat(0);
  let second = first;
  let i: usize = 0;
  do {
    const sign = v128.load(SIGN_BITS + parityOffset(i, z));
    const one = read<f64>(state, i ^ x);
    const two = read<f64>(state, i ^ across);
    first = addSigned(first, read<f64>(state, i), swaps ? swapParts<f64>(one) : one, sign);
    second = addSigned(
      second,
      read<f64>(state, other + i),
      swaps ? swapParts<f64>(two) : two,
      sign,
    );
    i = nextFree(i, fixed);
  } while (i !== size);
  if (!other) return first;
  return z & other ? f64x2.sub(first, second) : f64x2.add(first, second);
}

function realSum(state: usize, size: usize, x: usize, z: usize): f64 {
  return sumLanes(inline.always(pairSum(state, size, x, z, false)));
}

function imaginarySum(state: usize, size: usize, x: usize, z: usize): f64 {
  return subtractLanes(inline.always(pairSum(state, size, x, z, true)));
}

/** ⟨ψ|P|ψ⟩. */
export function expectation(state: usize, size: usize, x: usize, z: usize): f64 {
  if (x === 0) return diagonalSum(state, size, z);
  const ys = popcnt(x & z);
  return (
    (ys & 2 ? -2 : 2) * (ys & 1 ? imaginarySum(state, size, x, z) : realSum(state, size, x, z))
  );
}

/** Probabilities below this are rounding error, and their outcome is never drawn. */
export const IMPOSSIBLE: f64 = IS_SINGLE ? 1e-11 : 1e-14;

/** Measures P and collapses the state. Returns 0 for the eigenvalue +1, and 1 for −1. */
export function measure(state: usize, size: usize, x: usize, z: usize, uniform: f64): i32 {
  // In single precision the norm is too far from 1 to tell a certain outcome from a likely one.
  const norm = IS_SINGLE ? diagonalSum(state, size, 0) : 1;
  const mean = expectation(state, size, x, z) / norm;
  const plus = 0.5 * (1 + mean);
  // Without branches, which a random outcome would mispredict.
  const outcome = i32(plus < IMPOSSIBLE) | (i32(uniform >= plus) & i32(1 - plus >= IMPOSSIBLE));
  const sign = f64(1 - 2 * outcome);
  const weight = 0.5 / sqrt(0.5 * norm * (1 + sign * mean));
  combine<f64>(state, size, 0, x, z, weight, sign * weight, false);
  return outcome;
}
