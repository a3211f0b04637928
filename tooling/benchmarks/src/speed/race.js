// Times contenders in turns. A contender has a `name`, a `setting`, `time(repeats)`, which starts
// afresh and returns the seconds of that many runs, and `result()`, a list of numbers to compare.

import { setTimeout } from 'node:timers/promises';

const SPIN_MILLISECONDS = 5;
const WARM_UP_SECONDS = 0.1;
/** JavaScript and WebAssembly are optimized only once they have run for a while. */
const LOCAL_WARM_UP_SECONDS = 0.5;
const SAMPLE_SECONDS = 0.005;
const MOST_ROUNDS = 40;
/** Rounds stop early once they have taken this long. */
const ROUNDS_SECONDS = 1.5;
/** A setting this many times slower than the same simulator's best is not timed again. */
const HOPELESS = 1.6;

/** Makes a contender of functions in this process. */
export function local({ reset = () => {}, run, ...rest }) {
  const time = (repeats) => {
    reset();
    const start = performance.now();
    for (let k = 0; k < repeats; k++) run();
    return (performance.now() - start) / 1000;
  };
  return { setting: '', time, warmUp: LOCAL_WARM_UP_SECONDS, ...rest };
}

/** The result, and how many repeats fill a sample. Quick runs are warmed up first. */
async function firstSample(contender) {
  const warm = performance.now() + 1000 * (contender.warmUp ?? WARM_UP_SECONDS);
  let seconds = await contender.time(1);
  const result = await contender.result();
  let repeats = 1;
  while (performance.now() < warm) {
    const start = performance.now();
    seconds = Math.min(seconds, (await contender.time(repeats)) / repeats);
    if (performance.now() - start < 1000 * SAMPLE_SECONDS) repeats *= 2;
  }
  return { ...contender, result, repeats, seconds };
}

function checkAgreement(ours, other) {
  const { tolerance = 1e-10 } = other;
  const error = Math.max(...ours.result.map((value, k) => Math.abs(value - other.result[k])));
  if (error <= tolerance) return;
  throw new Error(`${other.name} (${other.setting}) differs from ${ours.name} by ${error}`);
}

/**
 * Checks that all results agree with the first, and returns each contender with its least
 * `seconds` for one run, fastest first. Ours is returned apart.
 */
export async function race(contenders, { threads = 1, seconds = ROUNDS_SECONDS } = {}) {
  const entries = [];
  for (const contender of contenders) entries.push(await firstSample(contender));
  const [ours, ...peers] = entries;
  for (const peer of peers) if (peer.result) checkAgreement(ours, peer);
  const hasHope = ({ name, seconds }) =>
    entries.every((other) => other.name !== name || seconds < HOPELESS * other.seconds);
  const end = performance.now() + 1000 * seconds;
  for (let round = 0; round < MOST_ROUNDS && performance.now() < end; round++) {
    for (const entry of entries.filter(hasHope)) {
      // Threads of the contender before spin for a while, and would take a core from this one.
      if (threads > 1) await setTimeout(SPIN_MILLISECONDS);
      entry.seconds = Math.min(entry.seconds, (await entry.time(entry.repeats)) / entry.repeats);
    }
  }
  return { ours, peers: peers.sort((a, b) => a.seconds - b.seconds) };
}
