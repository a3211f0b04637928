/*
 * One pass applies a diagonal, looked up in two tables, and a run of X, CNOT and SWAP gates, which
 * is an affine map of the index. It takes a run of eight neighbouring amplitudes at a time.
 * Each function does the part of the state, or of the walk over it, from `first` to `end`.
 */
import * as B from '../src/compiler/bytecode';
import { nextFree } from './bits';
import { splat, times, timesSpread } from './complex';
import { Real } from './precision';

const RUN: usize = 16 << B.RUN_BITS;

/** Amplitude `k` of the run at `from`, times its entry of the low table and the run's factor. */
function turned(from: usize, lows: usize, k: usize, re: v128, im: v128): v128 {
  const entry = lows + 32 * k;
  const partial = timesSpread<Real>(
    v128.load(from + 16 * k),
    v128.load(entry),
    v128.load(entry + 16),
  );
  return timesSpread<Real>(partial, re, im);
}

function turnTwo(run: usize, lows: usize, k: usize, re: v128, im: v128): void {
  v128.store(run + 16 * k, inline.always(turned(run, lows, k, re, im)));
  v128.store(run + (16 * k + 16), inline.always(turned(run, lows, k + 1, re, im)));
}

/** Multiplies, in place, the amplitudes that have all of `controls` by the diagonal and `scale`. */
export function multiply(
  state: usize,
  first: usize,
  end: usize,
  low: usize,
  lowBits: usize,
  controls: usize,
  scale: f64,
): void {
  const lowSize: usize = 16 << lowBits;
  const high = low + 2 * lowSize;
  const lowControls = controls & (lowSize - 1);
  const highControls = controls ^ lowControls;
  const scales = splat<Real>(scale);
  for (let i = first; i < end; i = nextFree(i, highControls | (lowSize - 16))) {
    const entry = high + 2 * ((i | highControls) >> lowBits);
    const re = times(v128.load(entry), scales);
    const im = times(v128.load(entry, 16), scales);
    const row = state + (i | controls);
    const lows = low + 2 * lowControls;
    if (controls & (RUN - 1)) {
      for (let j: usize = 0; j < lowSize; j = nextFree(j, lowControls)) {
        v128.store(row + j, inline.always(turned(row + j, lows + 2 * j, 0, re, im)));
      }
      continue;
    }
    for (let j: usize = 0; j < lowSize; j = nextFree(j, lowControls | (RUN - 16))) {
      inline.always(turnTwo(row + j, lows + 2 * j, 0, re, im));
      inline.always(turnTwo(row + j, lows + 2 * j, 2, re, im));
      inline.always(turnTwo(row + j, lows + 2 * j, 4, re, im));
      inline.always(turnTwo(row + j, lows + 2 * j, 6, re, im));
    }
  }
}

function moveOne(
  run: usize,
  to: usize,
  lows: usize,
  k: usize,
  re: v128,
  im: v128,
  turns: bool,
): void {
  if (turns) v128.store(to, inline.always(turned(run, lows, k, re, im)));
  else v128.store(to, times(v128.load(run + 16 * k), re));
}

function move(
  state: usize,
  target: usize,
  first: usize,
  end: usize,
  low: usize,
  lowBits: usize,
  map: usize,
  scale: f64,
  turns: bool,
): void {
  const lowSize: usize = 16 << lowBits;
  const high = low + 2 * lowSize;
  const scales = splat<Real>(scale);
  let at: usize = 0;
  let image = load<usize>(map, B.MAP_ORIGIN);
  // A step is the sum of all directions up to its own, so a count's Gray code tells which to take.
  for (let rest = (first ^ ((first >> 1) & ~(RUN - 1))) / RUN; rest; rest &= rest - 1) {
    at ^= load<usize>(map + 8 * ctz(rest), B.MAP_STEPS);
    image ^= load<usize>(map + 8 * ctz(rest), B.MAP_STEPS + 4);
  }
  let done = first;
  do {
    const run = state + at;
    const lows = low + 2 * (at & (lowSize - 1));
    const entry = high + 2 * ((at & ~(lowSize - 1)) >> lowBits);
    const re = turns ? times(v128.load(entry), scales) : scales;
    const im = turns ? times(v128.load(entry, 16), scales) : scales;
    const odd = load<usize>(map, B.MAP_RUN);
    inline.always(moveOne(run, target + image, lows, 0, re, im, turns));
    inline.always(moveOne(run, target + (image ^ odd), lows, 1, re, im, turns));
    let next = image ^ load<usize>(map, B.MAP_RUN + 4);
    inline.always(moveOne(run, target + next, lows, 2, re, im, turns));
    inline.always(moveOne(run, target + (next ^ odd), lows, 3, re, im, turns));
    next = image ^ load<usize>(map, B.MAP_RUN + 8);
    inline.always(moveOne(run, target + next, lows, 4, re, im, turns));
    inline.always(moveOne(run, target + (next ^ odd), lows, 5, re, im, turns));
    next = image ^ load<usize>(map, B.MAP_RUN + 12);
    inline.always(moveOne(run, target + next, lows, 6, re, im, turns));
    inline.always(moveOne(run, target + (next ^ odd), lows, 7, re, im, turns));
    done += RUN;
    const step = map + 8 * ctz(done / RUN);
    at ^= load<usize>(step, B.MAP_STEPS);
    image ^= load<usize>(step, B.MAP_STEPS + 4);
  } while (done < end);
}

/** Writes the state, times `scale`, to its permuted place in `target`. */
export function permute(
  state: usize,
  target: usize,
  first: usize,
  end: usize,
  map: usize,
  scale: f64,
): void {
  inline.always(move(state, target, first, end, 0, 0, map, scale, false));
}

/** Writes the state, times `scale` and the diagonal, to its permuted place in `target`. */
export function multiplyAndPermute(
  state: usize,
  target: usize,
  first: usize,
  end: usize,
  low: usize,
  lowBits: usize,
  map: usize,
  scale: f64,
): void {
  inline.always(move(state, target, first, end, low, lowBits, map, scale, true));
}

/** Where all of `controls` are set, swaps the amplitudes at the bit `a` and at the bit `b`, or 0. */
export function flip(state: usize, size: usize, controls: usize, a: usize, b: usize): void {
  const fixed = controls | a | b;
  const first = state + controls + a;
  const second = state + controls + b;
  for (let i: usize = 0; i < size; i = nextFree(i, fixed)) {
    const kept = v128.load(first + i);
    v128.store(first + i, v128.load(second + i));
    v128.store(second + i, kept);
  }
}
