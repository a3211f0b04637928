/* A Pauli string with masks x and z acts as P|j⟩ = i^|x∧z| · (−1)^|j∧z| · |j ⊕ x⟩. */
import * as B from '../src/compiler/bytecode';
import { lowestFree, nextFree, parityOffset, topBit } from './bits';
import { fromDoubles, read, splat, spreadImaginary, swapParts, write } from './complex';
import { own } from './thread';

function mixed<V>(value: v128, keep: v128, partner: v128, factor: v128, swaps: bool): v128 {
  const turned = swaps ? swapParts<V>(partner) : partner;
  return v128.add<V>(v128.mul<V>(value, keep), v128.mul<V>(turned, factor));
}

/** Takes the amplitudes in pairs that lie `apart`. Under a diagonal string they do not mix. */
function mix<V>(
  state: usize,
  size: usize,
  controls: usize,
  apart: usize,
  z: usize,
  a: f64,
  isDiagonal: bool,
  swaps: bool,
): void {
  const fixed = controls | (apart ? topBit(apart) : 0);
  const keep = splat<V>(a);
  const table = own + B.OWN_FACTORS;
  let i: usize = 0;
  do {
    const p = i | controls;
    const q = p ^ apart;
    const factors = table + parityOffset(i, z);
    const first = read<V>(state, p);
    const second = read<V>(state, q);
    const ofFirst = v128.load(factors);
    const ofSecond = v128.load(factors, 32);
    const toFirst = isDiagonal ? first : second;
    const toSecond = isDiagonal ? second : first;
    const one = inline.always(
      mixed<V>(first, keep, toFirst, isDiagonal ? ofFirst : ofSecond, swaps),
    );
    const two = inline.always(
      mixed<V>(second, keep, toSecond, isDiagonal ? ofSecond : ofFirst, swaps),
    );
    write<V>(state, p, one);
    write<V>(state, q, two);
    i = nextFree(i, fixed);
  } while (i !== size);
}

/**
 * ψ ← a·ψ + b·Pψ, a projection, or with `isImaginary` ψ ← a·ψ + i·b·Pψ, a rotation. It acts where
 * all of `controls` are set.
 */
export function combine<V>(
  state: usize,
  size: usize,
  controls: usize,
  x: usize,
  z: usize,
  a: f64,
  b: f64,
  isImaginary: bool,
): void {
  const turns = popcnt(x & z) + (isImaginary ? 1 : 0);
  const signed = turns & 2 ? -b : b;
  const factor = fromDoubles<V>(turns & 1 ? spreadImaginary(signed) : f64x2.splat(signed));
  const apart = x ? x : lowestFree(controls) & (size - 1);
  const partner = parityOffset(apart, z);
  // For an even and an odd index j, the factor of ψ[j], and after them that of its partner.
  const table = own + B.OWN_FACTORS;
  v128.store(table, factor);
  v128.store(table, v128.neg<V>(factor), 16);
  v128.store(table + partner, factor, 32);
  v128.store(table + (partner ^ 16), v128.neg<V>(factor), 32);
  if (x && turns & 1) inline.always(mix<V>(state, size, controls, x, z, a, false, true));
  else if (x) inline.always(mix<V>(state, size, controls, x, z, a, false, false));
  else if (turns & 1) inline.always(mix<V>(state, size, controls, apart, z, a, true, true));
  else inline.always(mix<V>(state, size, controls, apart, z, a, true, false));
}
