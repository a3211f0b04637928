/*
 * Threads share out the parts of one job at a time. The caller takes parts too, and waits only for
 * those that a helper has begun, so a helper that starts late, or never, delays nothing. Each part
 * keeps its own sums, so that no result depends on who took it.
 */
import * as B from '../src/compiler/bytecode';
import { addTo } from './probe';

/* Each counter has a cache line to itself. */
const EPOCH = memory.data(64, 64);
const UNCLAIMED = memory.data(64, 64);
const UNFINISHED = memory.data(64, 64);
/** What the parts are to do. It is valid to whoever holds an unfinished part. */
export const JOB = memory.data(64, 64);
export const JOB_THREADS = 0;
export const JOB_PARTS = 4;
export const JOB_PART_SUMS = 8;
export const JOB_SUM_COUNT = 12;
export const JOB_STATE = 16;
export const JOB_PROGRAM = 20;
/** A stage or a wide pass, or 0 if the program is an observable. */
export const JOB_INSTRUCTION = 24;
export const JOB_UNIFORMS = 28;
export const JOB_APPLIES = 32;
export const JOB_PIECES = 36;
export const JOB_GROUP = 40;
export const JOB_SPARE = 44;
export const JOB_TABLES = 48;
export const JOB_SCALE = 56;

/** About 0.1 ms. Falling asleep and being woken takes as long. */
const SPINS = 150000;

/** `partSums` is the memory for the sums of all parts. */
export function setThreads(threads: i32, partSums: usize): void {
  store<i32>(JOB, threads, JOB_THREADS);
  store<usize>(JOB, partSums, JOB_PART_SUMS);
}

function waitWhile(address: usize, value: i32): void {
  for (let spins = 0; atomic.load<i32>(address) === value; spins++) {
    if (spins > SPINS) atomic.wait<i32>(address, value, -1);
  }
}

export function sumsOfPart(part: usize): usize {
  return load<usize>(JOB, JOB_PART_SUMS) + 8 * load<usize>(JOB, JOB_SUM_COUNT) * part;
}

/** Opens the job that is described in `JOB`. Its pieces, a power of two, are dealt into parts. */
export function publish(pieces: usize, sumCount: usize): void {
  const parts = min<usize>(pieces, B.MAX_PARTS);
  store<usize>(JOB, pieces, JOB_PIECES);
  store<usize>(JOB, parts, JOB_PARTS);
  store<usize>(JOB, sumCount, JOB_SUM_COUNT);
  if (sumCount) memory.fill(sumsOfPart(0), 0, 8 * sumCount * parts);
  atomic.store<i32>(UNFINISHED, parts as i32);
  atomic.store<i32>(UNCLAIMED, parts as i32);
  if (parts === 1 || load<i32>(JOB, JOB_THREADS) === 1) return;
  atomic.add<i32>(EPOCH, 1);
  atomic.notify(EPOCH, -1);
}

/** The number of a part that is now the caller's to do, or −1 if none is left. */
export function claim(): i32 {
  for (let left = atomic.load<i32>(UNCLAIMED); left > 0; left = atomic.load<i32>(UNCLAIMED)) {
    if (atomic.cmpxchg<i32>(UNCLAIMED, left, left - 1) === left) {
      return load<i32>(JOB, JOB_PARTS) - left;
    }
  }
  return -1;
}

export function finishPart(): void {
  if (atomic.sub<i32>(UNFINISHED, 1) === 1) atomic.notify(UNFINISHED, 1);
}

/** Waits for the last part, and adds the sums of all parts to `sums`, in their order. */
export function collect(sums: usize): void {
  for (let left = atomic.load<i32>(UNFINISHED); left > 0; left = atomic.load<i32>(UNFINISHED)) {
    waitWhile(UNFINISHED, left);
  }
  for (let part: usize = 0; part < load<usize>(JOB, JOB_PARTS); part++) {
    for (let k: usize = 0; k < load<usize>(JOB, JOB_SUM_COUNT); k++) {
      addTo(sums, k, load<f64>(sumsOfPart(part) + 8 * k));
    }
  }
}

/** Sleeps until there is a job after the one numbered `seen`, and returns its number. */
export function nextJob(seen: i32): i32 {
  waitWhile(EPOCH, seen);
  return atomic.load<i32>(EPOCH);
}
