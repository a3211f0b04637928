/*
 * Masks and offsets count 16 for each amplitude. The size of 28 qubits wraps to 0, so a loop over
 * a whole state runs until its offset equals the size.
 */

/** The next offset after `offset` that has none of the bits in `fixed`. */
export function nextFree(offset: usize, fixed: usize): usize {
  return ((offset | fixed) + 16) & ~fixed;
}

/** The lowest bit of an offset that `fixed` leaves free. */
export function lowestFree(fixed: usize): usize {
  return nextFree(0, fixed);
}

/** The next number that has only bits of `mask`, and 0 after the last. */
export function nextWithin(value: usize, mask: usize): usize {
  return (value - mask) & mask;
}

export function topBit(mask: usize): usize {
  return (1 as usize) << (31 - clz(mask));
}

/** Chooses one of two vectors: 0 if `offset` has an even number of the bits `z`, and else 16. */
export function parityOffset(offset: usize, z: usize): usize {
  return (popcnt(offset & z) & 1) << 4;
}

/** The low bits of `value`, spread over those of `mask`. */
export function deposit(value: usize, mask: usize): usize {
  let result: usize = 0;
  for (; mask; mask &= mask - 1, value >>= 1) if (value & 1) result |= mask & (0 - mask);
  return result;
}

/** The bits of `value` that `mask` picks, side by side. */
export function extract(value: usize, mask: usize): usize {
  let result: usize = 0;
  for (let bit: usize = 1; mask; mask &= mask - 1, bit <<= 1) {
    if (value & mask & (0 - mask)) result |= bit;
  }
  return result;
}
