/* A stage runs many passes on one tile while it is in the cache, and then goes to the next tile. */
import * as B from '../src/compiler/bytecode';
import { deposit, extract } from './bits';
import { applyChannel } from './channel';
import { inBytes, IS_SINGLE } from './complex';
import { applyPass, gatherAndRotate } from './pass';
import { Real } from './precision';
import { startsWithThree } from './rotate';
import { freeBits, origin } from './support';
import { own } from './thread';
import { gather, scatter } from './tile';

/** The bits of the state's byte offsets that tell the tiles of a stage apart. */
function outerBits(program: usize, stage: usize): usize {
  const all = ((16 as usize) << load<usize>(program, B.HEADER_QUBITS)) - 16;
  return inBytes(all & ~load<usize>(stage, B.STAGE_TILE) & ~load<usize>(stage, B.STAGE_LANE));
}

/** How many tiles reach into the support. */
export function tileCount(program: usize, stage: usize): usize {
  return 1 << popcnt(outerBits(program, stage) & freeBits());
}

export function runTile(
  program: usize,
  stage: usize,
  state: usize,
  index: usize,
  uniforms: usize,
  sums: usize,
): void {
  const mask = inBytes(load<usize>(stage, B.STAGE_TILE));
  const lane = inBytes(load<usize>(stage, B.STAGE_LANE));
  const moved = inBytes(load<usize>(stage, B.STAGE_MOVED));
  const outside = outerBits(program, stage);
  const base = deposit(index, outside & freeBits()) | (origin() & outside);
  const size: usize = 16 << popcnt(mask);
  const outer = extract(base, outside) * size;
  const isPlain = (!IS_SINGLE || lane === 8) && !(mask & ~freeBits());
  const scatters = load<i32>(stage, B.STAGE_LAST_SCATTERS) !== 0;
  const home = state + base;
  let tile = own + B.OWN_TILE;
  let spare = own + B.OWN_SPARE;
  let next = load<usize>(stage, B.STAGE_FIRST);
  const first = program + next;
  if (isPlain && mask === size - 16 && !scatters) tile = home;
  else if (isPlain && load<i32>(first, B.OPCODE) === B.OP_ROTATE && startsWithThree(first)) {
    gatherAndRotate(first, home, mask, tile, size);
    next = load<usize>(first, B.NEXT);
  } else if (!gather(state, base, mask, lane, tile)) {
    if (!(moved & ~freeBits())) return;
    next = 0;
  }
  while (next) {
    const at = program + next;
    next = load<usize>(at, B.NEXT);
    if (scatters && !next) spare = home;
    if (load<i32>(at, B.OPCODE) === B.OP_CHANNEL) {
      const uniform = load<f64>(uniforms + 8 * load<usize>(at, B.CHANNEL_DRAW));
      applyChannel<Real>(program, at, tile, size, uniform);
    } else if (applyPass(program, at, tile, spare, size, outer, sums) !== tile) {
      const previous = tile;
      tile = spare;
      spare = previous;
    }
  }
  if (tile !== home) scatter(state, base, mask, lane, tile, moved);
}
