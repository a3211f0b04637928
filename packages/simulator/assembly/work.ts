/* The kinds of job: a stage, in tiles; a wide pass, in pieces; and an observable, in rows. */
import * as B from '../src/compiler/bytecode';
import { inBytes, IS_SINGLE } from './complex';
import * as J from './job';
import { applyToRow, meanOfRow, rowCount } from './observable';
import { refresh } from './pass';
import { addTo } from './probe';
import { runTile, tileCount } from './stage';
import { narrow, widen } from './support';
import { buildTables } from './tables';
import { phasePiece, pieceCount, rotatePiece, staysInBlocks } from './wide';

const MEAN = memory.data(8, 8);

function sizeOf(program: usize): usize {
  return 16 << load<usize>(program, B.HEADER_QUBITS);
}

function groupsEnd(at: usize): usize {
  return at + B.INSTRUCTION_SIZE + load<usize>(at, B.COUNT) * B.GROUP_SIZE;
}

function doPiece(k: usize, sums: usize): void {
  const program = load<usize>(J.JOB, J.JOB_PROGRAM);
  const at = load<usize>(J.JOB, J.JOB_INSTRUCTION);
  const state = load<usize>(J.JOB, J.JOB_STATE);
  if (!at) {
    const applies = load<bool>(J.JOB, J.JOB_APPLIES);
    addTo(sums, 0, applies ? applyToRow(program, state, k) : meanOfRow(program, state, k));
  } else if (IS_SINGLE || load<i32>(at, B.OPCODE) === B.OP_STAGE) {
    const skipped = load<usize>(at, B.STAGE_FIRST_SUM) * 8;
    runTile(program, at, state, k, load<usize>(J.JOB, J.JOB_UNIFORMS), sums - skipped);
  } else if (load<i32>(at, B.OPCODE) === B.OP_ROTATE) {
    rotatePiece(load<usize>(J.JOB, J.JOB_GROUP), groupsEnd(at), state, sizeOf(program), k);
  } else {
    const spare = load<usize>(J.JOB, J.JOB_SPARE);
    const tables = load<usize>(J.JOB, J.JOB_TABLES);
    phasePiece(program, at, state, spare, tables, load<f64>(J.JOB, J.JOB_SCALE), k);
  }
}

/** Does parts of the open job until none is left. */
export function work(): void {
  for (let part = J.claim(); part >= 0; part = J.claim()) {
    const count = load<usize>(J.JOB, J.JOB_PIECES) / load<usize>(J.JOB, J.JOB_PARTS);
    for (let k = count * part; k < count * (part + 1); k++) doPiece(k, J.sumsOfPart(part));
    J.finishPart();
  }
}

function runJob(pieces: usize, sumCount: usize, sums: usize): void {
  J.publish(pieces, sumCount);
  work();
  J.collect(sums);
}

/** The life of helper number `thread`, from 1. It never returns. */
export function serve(thread: i32): void {
  for (let seen = 0; ;) {
    seen = J.nextJob(seen);
    if (thread < load<i32>(J.JOB, J.JOB_THREADS)) work();
  }
}

function describe(program: usize, at: usize, state: usize): void {
  store<usize>(J.JOB, program, J.JOB_PROGRAM);
  store<usize>(J.JOB, at, J.JOB_INSTRUCTION);
  store<usize>(J.JOB, state, J.JOB_STATE);
}

export function runStage(
  program: usize,
  stage: usize,
  state: usize,
  uniforms: usize,
  sums: usize,
): void {
  for (
    let next = load<usize>(stage, B.STAGE_FIRST);
    next;
    next = load<usize>(program + next, B.NEXT)
  ) {
    if (load<i32>(program + next, B.STALE)) refresh(program, program + next);
  }
  describe(program, stage, state);
  store<usize>(J.JOB, uniforms, J.JOB_UNIFORMS);
  const own = sums + 8 * load<usize>(stage, B.STAGE_FIRST_SUM);
  runJob(tileCount(program, stage), load<usize>(stage, B.COUNT), own);
  widen(inBytes(load<usize>(stage, B.STAGE_MOVED)));
  narrow(state);
}

/** Runs the passes of a wide stage. Returns where the state is then: at `state`, or at `spare`. */
export function runWide(program: usize, stage: usize, state: usize, spare: usize): usize {
  const size = sizeOf(program);
  let scale: f64 = 1;
  for (let next = load<usize>(stage, B.STAGE_FIRST); next;) {
    const at = program + next;
    next = load<usize>(at, B.NEXT);
    if (load<i32>(at, B.STALE)) refresh(program, at);
    describe(program, at, state);
    if (load<i32>(at, B.OPCODE) === B.OP_ROTATE) {
      for (let group = at + B.INSTRUCTION_SIZE; group < groupsEnd(at); group += B.GROUP_SIZE) {
        store<usize>(J.JOB, group, J.JOB_GROUP);
        runJob(pieceCount(group, size), 0, 0);
        if (staysInBlocks(group, size)) break;
      }
      scale = load<f64>(at, B.ROTATE_SCALE);
      continue;
    }
    // The job has no sums, so tables that are not kept can have their memory.
    const kept = load<usize>(at, B.PHASE_TABLES);
    if (!kept) buildTables(at, J.sumsOfPart(0), 0);
    store<usize>(J.JOB, kept ? program + kept : J.sumsOfPart(0), J.JOB_TABLES);
    store<usize>(J.JOB, spare, J.JOB_SPARE);
    store<f64>(J.JOB, scale, J.JOB_SCALE);
    runJob(pieceCount(0, size), 0, 0);
    scale = 1;
    if (!load<usize>(at, B.PHASE_PERMUTATION)) continue;
    const previous = state;
    state = spare;
    spare = previous;
  }
  return state;
}

/** ⟨ψ|O|ψ⟩ for a compiled observable. With `applies`, it also writes Oψ to the memory after ψ. */
export function observe(observable: usize, state: usize, applies: bool): f64 {
  describe(observable, 0, state);
  store<bool>(J.JOB, applies, J.JOB_APPLIES);
  store<f64>(MEAN, 0);
  runJob(rowCount(observable), 1, MEAN);
  return load<f64>(MEAN);
}
