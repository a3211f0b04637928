import { SimulatedDevice, type DeviceOptions, type SamplingDevice } from '@qnscd/devices';
import { Replayer, type Outcome, type Transcript } from '@qnscd/devices/internal';
import { checkInteger, InputError } from '@qnscd/simulator';
import type { Round } from './contract';
import { OptimizerError } from './errors';
import { asksFor, follows, ignoresOutcomes, needsRate, record, type Rehearsal } from './rehearsal';
import { Stepper, type Snapshot, type StepperOptions, type Usage } from './stepper';

export interface RoundOptions extends StepperOptions {
  readonly rounds: number;
  readonly copies: number;
}

const OUTCOMES = 'its outcomes in the same round';

/** The round with an even share of the copies that are left. */
function evenRound({ rounds, copies }: RoundOptions, index: number, start: number): Round {
  const end = start + Math.ceil((copies - start) / Math.max(1, rounds - index));
  return { index, count: rounds, start, end, budget: copies, rehearsal: false };
}

/**
 * A stepper whose every step is a whole round, so that any optimizer's own steps can be measured
 * together. They are played three times, each from the same state and random stream:
 *
 * 1. As a rehearsal, with the parameters held, which records the requests.
 * 2. As another, with random outcomes. If it asks for the same, no request depends on an outcome.
 * 3. For real, with the recorded outcomes. The parameters now move, and so each step gets what
 *    was measured where the round began.
 */
export class RoundStepper extends Stepper {
  readonly #options: RoundOptions;
  readonly #deviceOptions: DeviceOptions;
  readonly #replayer: Replayer;
  #device: SamplingDevice | undefined;
  #rounds: number;
  /** Of the round under way. It has the snapshot from before, since it moves the data's stream. */
  #rehearsal: Rehearsal | undefined;

  constructor(options: RoundOptions) {
    const { optimizer, snapshot } = options;
    if (optimizer?.access === 'exact') {
      throw new OptimizerError(
        optimizer.name,
        'cannot run in rounds or on a device: it takes exact values, and no shot gives those',
      );
    }
    const rounds = snapshot?.usage?.rounds ?? 0;
    if (rounds > options.rounds) {
      throw new InputError(
        `the run has taken ${rounds} rounds already; set option \`rounds\` to at least that`,
      );
    }
    let made!: [DeviceOptions, Replayer];
    const createDevice = ({ beforeCopy = () => {}, ...given }: DeviceOptions): Replayer =>
      (made = [given, new Replayer(beforeCopy)])[1];
    super(
      { ...options, createDevice },
      { round: evenRound(options, rounds, snapshot?.copies ?? 0) },
    );
    [this.#deviceOptions, this.#replayer] = made;
    this.#options = options;
    this.#rounds = rounds;
  }

  get usage(): Usage {
    const earlier = this.#options.snapshot?.usage;
    const { shots, twoQubitGates } = this.#replayer.cost;
    return {
      rounds: this.#rounds,
      shots: (earlier?.shots ?? 0) + shots,
      twoQubitGates: (earlier?.twoQubitGates ?? 0) + twoQubitGates,
    };
  }

  /** A round is long enough for one step at least, even where that passes the budget. */
  #nextRound(): Round {
    const { copies: start } = this;
    let round = evenRound(this.#options, this.#rounds, start);
    this.setRound(round);
    const wanted = this.callForRound('copiesPerRound');
    if (wanted !== undefined) {
      const what = `optimizer "${this.settings.optimizer.name}", copiesPerRound`;
      checkInteger(what, wanted, 1, Number.MAX_SAFE_INTEGER);
      round = { ...round, end: Math.min(start + Number(wanted), this.#options.copies) };
      this.setRound(round);
    }
    round = { ...round, end: Math.max(round.end, start + super.copiesOfNextStep()) };
    this.setRound(round);
    return round;
  }

  /** The most copies that the next round takes, or `Infinity` if there is none. */
  override copiesOfNextStep(): number {
    const { rounds, copies } = this.#options;
    if (this.#rounds >= rounds || this.copies >= copies) return Infinity;
    return this.#nextRound().end - this.copies;
  }

  /** Whether the rounds and the budget allow another round. */
  get hasNextRound(): boolean {
    return this.copies + this.copiesOfNextStep() <= this.#options.copies;
  }

  #refuse(cause: string): never {
    throw new OptimizerError(
      this.settings.optimizer.name,
      `cannot run in rounds: the circuits that it asks for depend on ${cause}, but all of a ` +
        "round's circuits are chosen before any is run. Run it step by step on our simulator, or " +
        'let it adapt between rounds, as the manual shows under "Training on a device"',
    );
  }

  /** Finds the requests of the next round, and passes each to a device. Call it once a round. */
  rehearse(createDevice: (options: DeviceOptions) => SamplingDevice): Transcript {
    const options = { ...this.#options, snapshot: this.snapshot() };
    const plain = { options, round: this.#nextRound() };
    const rehearsal = (this.#rehearsal = { ...plain, keepsRate: needsRate(plain) });
    const transcript = record(rehearsal, createDevice(this.#deviceOptions));
    if (!ignoresOutcomes(rehearsal, transcript)) this.#refuse(OUTCOMES);
    return transcript;
  }

  /** Plays the rehearsed round for real. Give the `outcomes` if the device had none at the time. */
  play(rehearsed: Transcript, outcomes?: readonly Outcome[]): void {
    const transcript = outcomes ? { ...rehearsed, outcomes } : rehearsed;
    if (outcomes && !asksFor(this.#rehearsal as Rehearsal, transcript)) this.#refuse(OUTCOMES);
    const { end } = this.#nextRound();
    this.#replayer.load(transcript, { inAngles: false });
    const playSteps = (): void => {
      while (this.copies < end && super.step(end));
    };
    if (!follows(this.#replayer, playSteps)) this.#refuse('how its parameters move within a round');
    this.callForRound('endRound');
    this.#rounds++;
    this.#rehearsal = undefined;
  }

  /** Plays one round on a device that answers at once, unless that could bring the copies past `budget`. */
  override step(budget = Infinity): boolean {
    const limit = Math.min(budget, this.#options.copies);
    if (this.copies + this.copiesOfNextStep() > limit) return false;
    const { createDevice = (given) => new SimulatedDevice(given) } = this.#options;
    this.play(this.rehearse((given) => (this.#device ??= createDevice(given))));
    return true;
  }

  override snapshot(): Snapshot {
    return this.#rehearsal?.options.snapshot ?? { ...super.snapshot(), usage: this.usage };
  }
}
