/*
 * Until a gate moves a qubit, half of the amplitudes are 0. The support is the part of the state
 * that may be nonzero: the byte offsets that equal `origin` outside the bits `free`. Stages skip the
 * rest, which need not even hold zeros until the state is settled.
 */
import { nextWithin } from './bits';
import { Real } from './precision';

/** The state is copied in lines of this many bytes, so their bits are always free. */
export const LINE: usize = 128;

/** The bits of the state's byte offsets, or 0 once it is settled. */
let all: usize = 0;
/** Whether the memory outside the support holds zeros. */
let isClean = false;

const SHARED = memory.data(8, 8);

export function freeBits(): usize {
  return load<usize>(SHARED);
}

export function origin(): usize {
  return load<usize>(SHARED, 4);
}

function setSupport(free: usize, fixedValues: usize): void {
  store<usize>(SHARED, free);
  store<usize>(SHARED, fixedValues & ~free, 4);
}

/** Takes all of the memory to be the state, as it stands. */
export function forgetSupport(): void {
  all = 0;
  setSupport(~(0 as usize), 0);
}

/** Makes the state of this many bytes the first basis state, by writing only its first line. */
export function clear(state: usize, bytes: usize, holdsZeros: bool): void {
  memory.fill(state, 0, LINE);
  store<Real>(state, 1);
  all = bytes - 1;
  isClean = holdsZeros;
  setSupport(LINE - 1, 0);
}

export function isSettled(): bool {
  return !all;
}

/** Writes the zeros outside the support. */
export function settle(state: usize): void {
  if (!all) return;
  const free = freeBits();
  // From the top, each fixed bit rules out a half of what is left, in runs as long as the bit.
  let decided: usize = 0;
  for (let bit = (all >> 1) + 1; !isClean && bit >= LINE; bit >>= 1) {
    if (free & bit) continue;
    const start = state + ((origin() & (decided | bit)) ^ bit);
    const above = free & all & ~(bit - 1);
    let offset: usize = 0;
    do memory.fill(start + offset, 0, bit);
    while ((offset = nextWithin(offset, above)));
    decided |= bit;
  }
  forgetSupport();
}

function isZero(line: usize): bool {
  let bits = v128.load(line);
  for (let k: usize = 16; k < LINE; k += 16) bits = v128.or(bits, v128.load(line + k));
  return !hasValue(bits);
}

/** Whether the bits, of numbers joined by OR, show one that is neither 0 nor −0. */
export function hasValue(bits: v128): bool {
  return v128.any_true(v128.abs<Real>(bits));
}

/** Frees the bits that a stage has moved. */
export function widen(moved: usize): void {
  setSupport(freeBits() | moved, origin());
}

/** While the support is small, fixes the bits that have one value in every nonzero amplitude. */
export function narrow(state: usize): void {
  const lines = freeBits() & all & ~(LINE - 1);
  if (popcnt(all & ~freeBits()) < 3) return;
  const start = state + origin();
  let ones: usize = 0;
  let zeros: usize = 0;
  let offset: usize = 0;
  // Coming from both ends, a state without zeros is known for one at once.
  do {
    for (let side = 0; side < 2; side++, offset ^= lines) {
      if (isZero(start + offset)) continue;
      ones |= offset;
      zeros |= offset ^ lines;
    }
    offset = nextWithin(offset, lines);
  } while ((ones & zeros) !== lines && offset !== 0 && offset < (offset ^ lines));
  setSupport((ones & zeros) | (LINE - 1), origin() | ones);
}
