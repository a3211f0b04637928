/*
 * The instructions that are linear in the state. They run alike on a whole state and on a tile.
 * In a tile, masks have further bits above its size, whose values are those of `outer`.
 */
import * as B from '../src/compiler/bytecode';
import { combine } from './combine';
import { applyDense } from './dense';
import { flip, multiply, multiplyAndPermute, permute } from './phase';
import { Real } from './precision';
import { addTo, probe, probePhase, probeTwo } from './probe';
import { gatherThree, refreshRotations, rotate } from './rotate';
import { buildTables } from './tables';
import { own } from './thread';

/** The factor that a rotation pass has left to the diagonal after it. */
let scale: f64 = 1;

/** Brings what an instruction keeps between runs up to date with its angles. */
export function refresh(program: usize, at: usize): void {
  const opcode = load<i32>(at, B.OPCODE);
  const tables = load<usize>(at, B.PHASE_TABLES);
  if (opcode === B.OP_ROTATE) refreshRotations(at);
  else if (opcode === B.OP_PHASE && tables) buildTables(at, program + tables, 0);
  store<i32>(at, 0, B.STALE);
}

/** The tables of a phase instruction: its own, kept between runs, or else built for this block. */
function tablesOf(program: usize, at: usize, outer: usize): usize {
  const kept = load<usize>(at, B.PHASE_TABLES);
  if (kept) return program + kept;
  buildTables(at, own + B.OWN_TABLES, outer);
  return own + B.OWN_TABLES;
}

/** Returns where the state is afterwards. One shorter than a block is padded with unused memory. */
function applyPhase(
  program: usize,
  at: usize,
  state: usize,
  spare: usize,
  size: usize,
  controls: usize,
  outer: usize,
): usize {
  const block = load<usize>(at, B.PHASE_BLOCK);
  const lowBits = load<usize>(at, B.PHASE_LOW_BITS);
  const map = load<usize>(at, B.PHASE_PERMUTATION);
  const factor = scale;
  scale = 1;
  if (!map) {
    for (let i: usize = 0; i < size; i += block) {
      if (controls & ~(i | (block - 1))) continue;
      const tables = inline.always(tablesOf(program, at, outer | i));
      multiply(state + i, 0, block, tables, lowBits, controls & (block - 1), factor);
    }
    return state;
  }
  if (load<i32>(at, B.COUNT)) {
    const tables = inline.always(tablesOf(program, at, outer));
    multiplyAndPermute(state, spare, 0, block, tables, lowBits, program + map, factor);
  } else permute(state, spare, 0, block, program + map, factor);
  return spare;
}

/** Applies a Pauli rotation, or its probe: the two that may involve too many qubits for a tile. */
export function applyPauli<V>(
  at: usize,
  state: usize,
  size: usize,
  outer: usize,
  sums: usize,
): void {
  const controls = load<usize>(at, B.CONTROLS) & (size - 1);
  const x = load<usize>(at, B.PAULI_X);
  const z = load<usize>(at, B.PAULI_Z);
  const sign = f64(1 - 2 * (popcnt(z & outer) as i32 & 1));
  if (load<i32>(at, B.OPCODE) === B.OP_PROBE) {
    const value = probe<V>(state, (size - 1) / 2 + 1, controls, x, z);
    addTo(sums, load<usize>(at, B.COUNT), sign * scale * scale * value);
  } else {
    const sin = sign * load<f64>(at, B.INSTRUCTION_SIZE + 8);
    combine<V>(state, size, controls, x, z, load<f64>(at, B.INSTRUCTION_SIZE), -sin, true);
  }
}

function applyProbes(
  at: usize,
  state: usize,
  half: usize,
  controls: usize,
  outer: usize,
  sums: usize,
): void {
  const weight = scale * scale;
  if (load<i32>(at, B.OPCODE) === B.OP_PROBE_TWO) {
    const values = probeTwo(state, half, load<usize>(at, B.PAULI_X), load<usize>(at, B.PAULI_Z));
    addTo(sums, load<usize>(at, B.COUNT), weight * f64x2.extract_lane(values, 0));
    addTo(sums, load<usize>(at, B.COUNT) + 1, weight * f64x2.extract_lane(values, 1));
    return;
  }
  const block = load<usize>(at, B.PHASE_BLOCK);
  for (let i: usize = 0; i < half; i += block) {
    if (controls & ~(i | (block - 1))) continue;
    probePhase(at, state + i, half, controls & (block - 1), outer | i, sums, weight);
  }
}

/** Runs a rotation pass on a tile that is still in the state, and saves the pass that copies it. */
export function gatherAndRotate(
  at: usize,
  from: usize,
  mask: usize,
  tile: usize,
  size: usize,
): void {
  gatherThree(from, mask, tile, size, at + B.INSTRUCTION_SIZE);
  scale = rotate(at, tile, size, 1);
}

/** Returns where the state is afterwards: a permutation moves it to `spare`. */
export function applyPass(
  program: usize,
  at: usize,
  state: usize,
  spare: usize,
  size: usize,
  outer: usize,
  sums: usize,
): usize {
  const opcode = load<i32>(at, B.OPCODE);
  if (load<usize>(at, B.CONTROLS) & ~(outer | (size - 1))) return state;
  const controls = load<usize>(at, B.CONTROLS) & (size - 1);
  if (opcode === B.OP_ROTATE) scale = inline.always(rotate(at, state, size, 0));
  else if (opcode === B.OP_PHASE) {
    return inline.always(applyPhase(program, at, state, spare, size, controls, outer));
  } else if (opcode === B.OP_DENSE) applyDense<Real>(at, state, size, controls);
  else if (opcode === B.OP_FLIP) {
    flip(state, size, controls, load<usize>(at, B.PAULI_X), load<usize>(at, B.PAULI_Z));
  } else if (opcode > B.OP_PROBE) applyProbes(at, state, size / 2, controls, outer, sums);
  else applyPauli<Real>(at, state, size, outer, sums);
  return state;
}
