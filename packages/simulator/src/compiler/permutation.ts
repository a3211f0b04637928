/* A run of X, CNOT and SWAP gates as a walk over the state that keeps to the cache. */
import * as B from './bytecode';
import type { PhasePass } from './passes';
import { spreadIndex } from './step-matrix';
import { bitsOf, type FlipStep } from './steps';
import type { Writer } from './writer';

/** A state up to this size lies in the first-level cache, in whatever order it is visited. */
const CACHED_QUBITS = 10;

/** The linear part of the map, which leaves out the X gates. */
function linearImage(flips: readonly FlipStep[], index: number): number {
  for (const { controls, x } of flips) if (index & controls) index ^= x;
  return index;
}

/**
 * A basis of the runs' indices. It takes in turn the direction that is nearest in the source and
 * the one that is nearest in the target, so that counting through it stays local in both.
 */
function walkBasis(flips: readonly FlipStep[], qubits: number): number[] {
  const backwards = [...flips].reverse();
  const basis: number[] = [];
  const reduced: number[] = [];
  const offer = (index: number): void => {
    const direction = (index >> B.RUN_BITS) << B.RUN_BITS;
    const rest = reduced.reduce((left, other) => Math.min(left, left ^ other), direction);
    if (rest === 0) return;
    reduced.push(rest);
    basis.push(direction);
  };
  for (let bit = 1; bit < 1 << qubits; bit *= 2) {
    offer(bit);
    if (qubits > CACHED_QUBITS) offer(linearImage(backwards, bit));
  }
  return basis;
}

/** Writes the map of a permutation, and returns where it is. */
export function writePermutation(out: Writer, { flips, blockBits, home }: PhasePass): number {
  const basis = walkBasis(flips, blockBits);
  const targets = home && bitsOf(home);
  const image = (place: number, index: number): void =>
    out.mask(place, targets ? spreadIndex(index, targets) : index);
  const at = out.reserve(B.MAP_STEPS + 8 * (basis.length + 1));
  const origin = flips.reduce((i, { controls, x }) => ((i & controls) === controls ? i ^ x : i), 0);
  image(at + B.MAP_ORIGIN, origin);
  [1, 2, 4, 6].forEach((index, k) => image(at + B.MAP_RUN + 4 * k, linearImage(flips, index)));
  let step = 0;
  basis.forEach((direction, k) => {
    step ^= direction;
    out.mask(at + B.MAP_STEPS + 8 * k, step);
    image(at + B.MAP_STEPS + 8 * k + 4, linearImage(flips, step));
  });
  return at;
}
