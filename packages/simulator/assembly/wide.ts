/*
 * Rotations and diagonals on a whole large state, in pieces that threads share. Where each layer of
 * a circuit waits for all of the one before, tiles save no pass and these are quicker.
 */
import * as B from '../src/compiler/bytecode';
import { deposit } from './bits';
import { multiply, multiplyAndPermute, permute } from './phase';
import { blockOf, rotateBlock, rotateGroup, stridesOf } from './rotate';

const PIECE: usize = 16 << 12;

/** Whether the groups from this one on stay within blocks, of which there are enough to share. */
export function staysInBlocks(group: usize, size: usize): bool {
  return blockOf(group) <= size / 8;
}

/** Into how many pieces the work is cut: that of a group, or without one that of a diagonal. */
export function pieceCount(group: usize, size: usize): usize {
  if (!group) return size / PIECE;
  if (staysInBlocks(group, size)) return size / blockOf(group);
  return (size / PIECE) >> popcnt(stridesOf(group) / PIECE);
}

/** Applies a group to one piece, and the later groups too if they stay within it. */
export function rotatePiece(group: usize, end: usize, state: usize, size: usize, k: usize): void {
  const block = blockOf(group);
  if (staysInBlocks(group, size)) rotateBlock(state + k * block, block, group, end);
  else rotateGroup(state + deposit(k, (size - PIECE) & ~stridesOf(group)), PIECE, group);
}

export function phasePiece(
  program: usize,
  at: usize,
  state: usize,
  spare: usize,
  tables: usize,
  scale: f64,
  k: usize,
): void {
  const lowBits = load<usize>(at, B.PHASE_LOW_BITS);
  const map = load<usize>(at, B.PHASE_PERMUTATION);
  const first = k * PIECE;
  const end = first + PIECE;
  if (!map) multiply(state, first, end, tables, lowBits, 0, scale);
  else if (!load<i32>(at, B.COUNT)) permute(state, spare, first, end, program + map, scale);
  else multiplyAndPermute(state, spare, first, end, tables, lowBits, program + map, scale);
}
