/* The interpreter of compiled programs. It allocates nothing: the engine lays out the memory. */
import * as B from '../src/compiler/bytecode';
import { bind } from './bind';
import { applyChannel } from './channel';
import { combine } from './combine';
import { IS_SINGLE } from './complex';
import { measure } from './measure';
import { applyPass, applyPauli, refresh } from './pass';
import { flip } from './phase';
import { isSettled, settle } from './support';
import { runStage, runWide } from './work';

export { setThreads } from './job';
export { expectation } from './measure';
export { clear, forgetSupport, settle } from './support';
export { setOwnMemory } from './thread';
export { observe, serve } from './work';

/*
 * Nothing outside calls these. An exported function is not inlined into its caller, so it has the
 * registers to itself, and its optimized code takes over in the middle of a first, long run.
 */
export { bind } from './bind';
export { applyOne, applyTwo } from './dense';
export { applyToRow, meanOfRow } from './observable';
export { flip, multiply, multiplyAndPermute, permute } from './phase';
export { probePhase, probeTwo } from './probe';
export { gatherThree, rotateLowest, rotateOne, rotateThree, rotateTwo } from './rotate';
export { runTile } from './stage';
export { gather, scatter } from './tile';
export { runWide, work } from './work';

/** ψ ← a·ψ + b·Pψ. */
export function project(state: usize, size: usize, x: usize, z: usize, a: f64, b: f64): void {
  combine<f64>(state, size, 0, x, z, a, b, false);
}

/**
 * Runs a program on the state at `state`. Permutations outside stages move the state between
 * `state` and `spare`, so the result is where it ends up; 0 means that an angle is not finite, and
 * nothing ran.
 */
export function run(program: usize, state: usize, spare: usize): usize {
  if (!bind(program)) return 0;
  const size: usize = 16 << load<usize>(program, B.HEADER_QUBITS);
  const bits = program + load<usize>(program, B.HEADER_BITS);
  const sums = program + load<usize>(program, B.HEADER_SUMS);
  let uniforms = program + load<usize>(program, B.HEADER_UNIFORMS);
  let next = load<usize>(program, B.HEADER_FIRST_INSTRUCTION);
  while (next) {
    const at = program + next;
    const opcode = load<i32>(at, B.OPCODE);
    const z = load<usize>(at, B.PAULI_Z);
    next = load<usize>(at, B.NEXT);
    if (opcode === B.OP_STAGE) {
      runStage(program, at, state, uniforms, sums);
      uniforms += 8 * load<usize>(at, B.STAGE_DRAWS);
      continue;
    }
    if (!isSettled()) settle(state);
    if (opcode === B.OP_MEASURE) {
      const outcome = measure(state, size, load<usize>(at, B.PAULI_X), z, load<f64>(uniforms));
      uniforms += 8;
      const misread = load<f64>(at + 8 * outcome, B.INSTRUCTION_SIZE);
      const flipped = misread > 0 && load<f64>(uniforms) < misread ? 1 : 0;
      if (misread > 0) uniforms += 8;
      store<u8>(bits + load<usize>(at, B.MEASURE_BIT), outcome ^ flipped);
    } else if (opcode === B.OP_CHANNEL) {
      applyChannel<f64>(program, at, state, size, load<f64>(uniforms));
      uniforms += 8;
    } else if (opcode === B.OP_RESET) {
      if (measure(state, size, 0, z, load<f64>(uniforms))) {
        if (IS_SINGLE) project(state, size, z, 0, 0, 1);
        else flip(state, size, 0, z, 0);
      }
      uniforms += 8;
    } else if (opcode === B.OP_BRANCH) {
      const bit = load<u8>(bits + load<usize>(at, B.MEASURE_BIT)) as i32;
      if (bit !== load<i32>(at, B.COUNT)) next = load<usize>(at, B.BRANCH_OTHERWISE);
    } else if (IS_SINGLE) applyPauli<f64>(at, state, size, 0, sums);
    else {
      if (load<i32>(at, B.STALE)) refresh(program, at);
      const result =
        opcode === B.OP_WIDE
          ? runWide(program, at, state, spare)
          : inline.always(applyPass(program, at, state, spare, size, 0, sums));
      if (result === state) continue;
      const previous = state;
      state = spare;
      spare = previous;
    }
  }
  return state;
}
