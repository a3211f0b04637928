/* Playing a round's steps to see what they ask for, with the parameters held where the round begins. */
import type { SamplingDevice } from '@qnscd/devices';
import {
  BLANK_DEVICE,
  Recorder,
  Replayer,
  withRandomOutcomes,
  type Transcript,
} from '@qnscd/devices/internal';
import { Random } from '@qnscd/simulator';
import { hasRate, type Round } from './contract';
import { OptimizerError } from './errors';
import { Stepper, type Snapshot, type StepperOptions } from './stepper';

export interface Rehearsal {
  readonly options: StepperOptions & { readonly snapshot: Snapshot };
  readonly round: Round;
  /** Otherwise the learning rate is 0, which also holds an iterate that the optimizer keeps to itself. */
  readonly keepsRate?: boolean;
  /** By default, all of the round. */
  readonly steps?: number;
}

/** Runs `play`, and returns whether it asked the replayer for its whole transcript and nothing else. */
export function follows(replayer: Replayer, play: () => void): boolean {
  try {
    play();
  } catch (error) {
    if (!replayer.hasDeparted) throw error;
  }
  return replayer.isFinished && !replayer.hasDeparted;
}

function start(
  { options, round, keepsRate, steps = Infinity }: Rehearsal,
  makeDevice: (spend: (copies: number) => void) => SamplingDevice,
): () => void {
  const stepper = new Stepper(
    { ...options, createDevice: ({ beforeCopy = () => {} }) => makeDevice(beforeCopy) },
    { round: { ...round, rehearsal: true }, withoutRate: !keepsRate },
  );
  const held = stepper.parameters.slice();
  return () => {
    for (let n = 0; n < steps && stepper.copies < round.end && stepper.step(round.end); n++)
      stepper.parameters.set(held);
  };
}

/** What the steps ask of the device, and what it answers. */
export function record(rehearsal: Rehearsal, device: SamplingDevice): Transcript {
  let recorder!: Recorder;
  start(rehearsal, (spend) => (recorder = new Recorder(device, spend)))();
  return recorder.transcript;
}

/** Whether the steps, given the transcript's outcomes, ask for its circuits at its angles. */
export function asksFor(rehearsal: Rehearsal, transcript: Transcript): boolean {
  let replayer!: Replayer;
  const play = start(rehearsal, (spend) => (replayer = new Replayer(spend)));
  replayer.load(transcript, { inAngles: true });
  return follows(replayer, play);
}

/** Whether they do so with random outcomes too. */
export function ignoresOutcomes(rehearsal: Rehearsal, transcript: Transcript): boolean {
  const random = new Random(0).split('rehearsal').split(rehearsal.round.index);
  return asksFor(rehearsal, withRandomOutcomes(transcript, random));
}

/**
 * Whether the learning rate sets where a step measures, as when it is the size of a trial move. At a
 * rate of 0, such a step would get the outcomes of another point than it believes.
 */
export function needsRate(rehearsal: Rehearsal): boolean {
  const { optimizer } = rehearsal.options;
  if (!hasRate(optimizer) || optimizer.endRound) return false;
  const withRate = { ...rehearsal, keepsRate: true };
  try {
    const first = record({ ...rehearsal, steps: 1 }, BLANK_DEVICE);
    if (asksFor({ ...withRate, steps: 1 }, first)) return false;
    return ignoresOutcomes(withRate, record(withRate, BLANK_DEVICE));
  } catch (error) {
    // If the fault is not due to the blank device, the rehearsal that follows meets it again.
    if (error instanceof OptimizerError) return false;
    throw error;
  }
}
