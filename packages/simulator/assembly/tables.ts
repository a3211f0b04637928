/*
 * A run of diagonal gates is the product of two small tables, one over the low bits of a basis
 * index and one over the high bits. An entry takes 32 bytes, spread as (re, re, −im, im).
 */
import * as B from '../src/compiler/bytecode';
import { nextFree } from './bits';
import { fromDoubles, signedBy, spreadImaginary, timesSpread } from './complex';
import { Real } from './precision';

/** Repeats the first `filled` amplitudes of the table, to `size`. Both count 16 bytes for each. */
function extend(table: usize, filled: usize, size: usize): void {
  for (let i = filled; i < size; i += 16) {
    v128.store(table + 2 * i, v128.load(table + 2 * (i & (filled - 1))));
  }
}

/** A term's (cos, sin) in the block whose higher bits are `outer`. */
function angleAt(term: usize, outer: usize): v128 {
  if (load<usize>(term, B.TERM_OUTER_CONTROLS) & ~outer) return f64x2(1, 0);
  const angle = v128.load(term, B.TERM_ANGLE);
  const sign = (popcnt(outer & load<usize>(term, B.TERM_OUTER_Z)) as i64) << 63;
  return v128.xor(angle, i64x2(0, sign));
}

function realPart(a: v128): v128 {
  return v128.shuffle<f64>(a, a, 0, 0);
}

function imaginaryPart(a: v128): v128 {
  return spreadImaginary(f64x2.extract_lane(a, 1));
}

/** Terms come by rising highest bit, so each needs only as much of the table as it has bits. */
function buildTable(table: usize, size: usize, term: usize, end: usize, outer: usize): void {
  let filled: usize = 16;
  v128.store(table, f64x2(1, 0));
  while (term < end) {
    const controls = load<usize>(term, B.TERM_CONTROLS);
    const z = load<usize>(term, B.TERM_Z);
    const masks = load<u64>(term, B.TERM_CONTROLS);
    let angle = inline.always(angleAt(term, outer));
    // Terms that differ only in their outer masks add their angles.
    while ((term += B.TERM_SIZE) < end && load<u64>(term, B.TERM_CONTROLS) === masks) {
      const other = inline.always(angleAt(term, outer));
      angle = timesSpread<f64>(angle, realPart(other), imaginaryPart(other));
    }
    const cos = realPart(angle);
    const sin = f64x2.neg(imaginaryPart(angle));
    if (z === filled && !controls) {
      // RZ on the next qubit doubles the table, with two factors that are each other's conjugate.
      const upper = table + 2 * filled;
      for (let i: usize = 0; i < 2 * filled; i += 32) {
        const entry = v128.load(table + i);
        v128.store(table + i, timesSpread<f64>(entry, cos, sin));
        v128.store(upper + i, timesSpread<f64>(entry, cos, f64x2.neg(sin)));
      }
      filled *= 2;
      continue;
    }
    const needed = (2 as usize) << (31 - clz(controls | z | 8));
    extend(table, filled, needed);
    filled = needed;
    for (let i: usize = 0; i < filled; i = nextFree(i, controls)) {
      const entry = table + 2 * (i | controls);
      v128.store(entry, timesSpread<f64>(v128.load(entry), cos, signedBy(sin, i & z)));
    }
  }
  extend(table, filled, size);
  for (let entry = table; entry < table + 2 * size; entry += 32) {
    const imaginary = f64x2.mul(v128.load64_splat(entry, 8), f64x2(-1, 1));
    v128.store(entry, fromDoubles<Real>(imaginary), 16);
    v128.store(entry, fromDoubles<Real>(v128.load64_splat(entry)));
  }
}

/** Fills the low table of a phase instruction and, after it, the high table. */
export function buildTables(instruction: usize, low: usize, outer: usize): void {
  const first = instruction + B.PHASE_TERMS;
  const middle = first + load<usize>(instruction, B.PHASE_LOW_TERMS) * B.TERM_SIZE;
  const end = first + load<usize>(instruction, B.COUNT) * B.TERM_SIZE;
  const lowBits = load<usize>(instruction, B.PHASE_LOW_BITS);
  const lowSize: usize = 16 << lowBits;
  const highSize = load<usize>(instruction, B.PHASE_BLOCK) >> lowBits;
  buildTable(low, lowSize, first, middle, outer);
  buildTable(low + 2 * lowSize, highSize, middle, end, outer);
}
