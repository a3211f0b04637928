/*
 * A tile is the part of the state in which only some qubits vary, copied side by side so that it
 * fits the cache. In single precision its vectors pair the amplitudes that differ in one more bit,
 * the lane. If that is not the lowest bit, the copy transposes; a lane of 0 repeats each amplitude.
 */
import * as B from '../src/compiler/bytecode';
import { nextWithin } from './bits';
import { IS_SINGLE } from './complex';
import { freeBits, hasValue, LINE, origin } from './support';
import { own } from './thread';

function lows(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

function highs(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** Copies two vectors, and returns their bits joined by OR. */
function copyTwo(from: usize, to: usize): v128 {
  const a = v128.load(from);
  const b = v128.load(from, 16);
  v128.store(to, a);
  v128.store(to, b, 16);
  return v128.or(a, b);
}

function copyLine(from: usize, to: usize): v128 {
  const first = v128.or(
    inline.always(copyTwo(from, to)),
    inline.always(copyTwo(from + 32, to + 32)),
  );
  const second = inline.always(copyTwo(from + 64, to + 64));
  return v128.or(v128.or(first, second), inline.always(copyTwo(from + 96, to + 96)));
}

function transpose(fromA: usize, fromB: usize, toA: usize, toB: usize): v128 {
  const a = v128.load(fromA);
  const b = v128.load(fromB);
  v128.store(toA, lows(a, b));
  v128.store(toB, highs(a, b));
  return v128.or(a, b);
}

function joinTwo(first: usize, second: usize, to: usize): v128 {
  const bits = inline.always(transpose(first, second, to, to + 16));
  return v128.or(bits, inline.always(transpose(first + 16, second + 16, to + 32, to + 48)));
}

function partTwo(from: usize, first: usize, second: usize): void {
  inline.always(transpose(from, from + 16, first, second));
  inline.always(transpose(from + 32, from + 48, first + 16, second + 16));
}

/**
 * Copies the tile that starts at the offset `base` and has the bits `mask`, and returns whether
 * any of it is not zero. All are byte offsets.
 */
export function gather(state: usize, base: usize, mask: usize, lane: usize, to: usize): bool {
  const lines = mask & ~(LINE - 1);
  const fixed = ~freeBits();
  const wanted = origin();
  const zeros = own + B.OWN_ZEROS;
  let bits = f64x2.splat(0);
  let offset: usize = 0;
  do {
    const at = base | offset;
    const first = (at & fixed) === wanted ? state + at : zeros;
    if (IS_SINGLE && lane !== 8) {
      const second = ((at | lane) & fixed) === wanted ? state + at + lane : zeros;
      for (let k: usize = 0; k < LINE; k += 64, to += 128) {
        bits = v128.or(bits, inline.always(joinTwo(first + k, second + k, to)));
        bits = v128.or(bits, inline.always(joinTwo(first + k + 32, second + k + 32, to + 64)));
      }
    } else {
      bits = v128.or(bits, inline.always(copyLine(first, to)));
      to += LINE;
    }
  } while ((offset = nextWithin(offset, lines)));
  return hasValue(bits);
}

/** Copies a tile back, but for the lines that stay outside the support when `moved` is freed. */
export function scatter(
  state: usize,
  base: usize,
  mask: usize,
  lane: usize,
  from: usize,
  moved: usize,
): void {
  const lines = mask & ~(LINE - 1);
  const fixed = ~(freeBits() | moved);
  const wanted = origin() & fixed;
  const nowhere = own + B.OWN_GATHERED;
  let offset: usize = 0;
  do {
    const at = base | offset;
    const first = (at & fixed) === wanted ? state + at : nowhere;
    if (IS_SINGLE && lane !== 8) {
      const second = ((at | lane) & fixed) === wanted ? state + at + lane : nowhere;
      for (let k: usize = 0; k < LINE; k += 64, from += 128) {
        inline.always(partTwo(from, first + k, second + k));
        inline.always(partTwo(from + 64, first + k + 32, second + k + 32));
      }
    } else {
      inline.always(copyLine(from, first));
      from += LINE;
    }
  } while ((offset = nextWithin(offset, lines)));
}
