/* The two kinds of job: a stage, in tiles, and an observable, in rows. */
import * as B from '../src/compiler/bytecode';
import { inBytes } from './complex';
import * as J from './job';
import { applyToRow, meanOfRow, rowCount } from './observable';
import { refresh } from './pass';
import { addTo } from './probe';
import { runTile, tileCount } from './stage';
import { narrow, widen } from './support';

const MEAN = memory.data(8, 8);

/** Does parts of the open job until none is left. */
export function work(): void {
  for (let part = J.claim(); part >= 0; part = J.claim()) {
    const program = load<usize>(J.JOB, J.JOB_PROGRAM);
    const stage = load<usize>(J.JOB, J.JOB_STAGE);
    const state = load<usize>(J.JOB, J.JOB_STATE);
    const sums = J.sumsOfPart(part);
    const pieces = stage ? tileCount(program, stage) : rowCount(program);
    const count = pieces / load<usize>(J.JOB, J.JOB_PARTS);
    for (let k = count * part; k < count * (part + 1); k++) {
      if (stage) {
        const skipped = 8 * load<usize>(stage, B.STAGE_FIRST_SUM);
        runTile(program, stage, state, k, load<usize>(J.JOB, J.JOB_UNIFORMS), sums - skipped);
      } else if (load<bool>(J.JOB, J.JOB_APPLIES)) addTo(sums, 0, applyToRow(program, state, k));
      else addTo(sums, 0, meanOfRow(program, state, k));
    }
    J.finishPart();
  }
}

/** The life of helper number `thread`, from 1. It never returns. */
export function serve(thread: i32): void {
  for (let seen = 0; ;) {
    seen = J.nextJob(seen);
    if (thread < load<i32>(J.JOB, J.JOB_THREADS)) work();
  }
}

function describe(program: usize, stage: usize, state: usize): void {
  store<usize>(J.JOB, program, J.JOB_PROGRAM);
  store<usize>(J.JOB, stage, J.JOB_STAGE);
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
  J.publish(tileCount(program, stage), load<usize>(stage, B.COUNT));
  work();
  J.collect(sums + 8 * load<usize>(stage, B.STAGE_FIRST_SUM));
  widen(inBytes(load<usize>(stage, B.STAGE_MOVED)));
  narrow(state);
}

/** ⟨ψ|O|ψ⟩ for a compiled observable. With `applies`, it also writes Oψ to the memory after ψ. */
export function observe(observable: usize, state: usize, applies: bool): f64 {
  describe(observable, 0, state);
  store<bool>(J.JOB, applies, J.JOB_APPLIES);
  store<f64>(MEAN, 0);
  J.publish(rowCount(observable), 1);
  work();
  J.collect(MEAN);
  return load<f64>(MEAN);
}
