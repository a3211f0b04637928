/*
 * Control flow that depends on measurements. A file is run once, for all outcomes together: each
 * branch is run in turn, its steps go under a test, and where branches meet their variables become
 * diagrams of the outcomes.
 */
import { InputError } from '@qnscd/simulator';
import { LimitError } from '../budget';
import { ERROR_WORK } from '../classical/convert';
import { isFork, type Diagram, type Leaf } from '../classical/diagram';
import { BIT, chosen, type Arithmetic, type Scalar, type Value } from '../classical/value';
import { Memory, type Changes, type Slot } from './memory';
import type { Outcome } from './steps';
import { Timeline, type Block } from './timeline';

/** One way of coming to a point where several meet. */
interface Arrival {
  readonly changes: Changes;
  readonly result: Value | undefined;
}

/** The end of a loop, of one round, of a subroutine or of the file, as a place to jump to. */
export interface Label {
  /** How many jumps have come to it so far. */
  readonly jumps: number;
  jump(result?: Value): void;
}

/** What a piece of a file gives, which for a statement is nothing. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type
type Result = Value | void;

/** Thrown by `known`, and caught by `byCases`. */
class Undecided {
  constructor(readonly diagram: Diagram) {}
}

export const bitIn = (slot: Slot): Diagram => (slot.value as Scalar).data;

export class Flow {
  readonly memory = new Memory();
  readonly timeline: Timeline;
  /** The circuit's classical bits. */
  readonly bits: Slot[] = [];
  /** False after a jump, until a place where other ways arrive. */
  isReachable = true;
  readonly #context: Arithmetic;
  readonly #assumed = new Map<Diagram, Leaf>();
  /** The first value of each of the circuit's bits, which is 0 in any run from the start. */
  readonly #untouched = new Set<Diagram>();
  /** How many subroutines have been called. */
  #calls = 0;

  constructor(context: Arithmetic) {
    this.#context = context;
    this.timeline = new Timeline(context.budget, context.diagrams, (bit) => bitIn(this.bits[bit]));
  }

  declareBit(): Slot {
    const bit = this.bits.length;
    const data = this.timeline.name({ bit });
    this.#untouched.add(data);
    return (this.bits[bit] = this.memory.create({ type: BIT, data }, bit));
  }

  writeBit(slot: Slot, value: Diagram): void {
    if (!this.isReachable || value === bitIn(slot)) return;
    const { bit } = slot;
    const needsNoStep = bit === undefined || (value === 0n && this.#untouched.has(bitIn(slot)));
    const data = needsNoStep ? value : this.timeline.store(bit, value);
    this.memory.write(slot, { type: BIT, data });
  }

  /** Runs `run` for each value that the selector can have, and gives the result that goes with it. */
  branch(selector: Diagram, run: (leaf: Leaf) => Result): Value | undefined {
    if (!isFork(selector)) return run(selector) ?? undefined;
    const { diagrams, budget } = this.#context;
    budget.spend(100);
    const wasReachable = this.isReachable;
    const blocks = new Map<Leaf, Block>();
    const places = new Map<Leaf, number>();
    const arrivals: Arrival[] = [];
    const { leaves } = diagrams.partsOf(selector);
    // The branch for "true" stands first in the file, and so its faults are told first.
    if (leaves.length === 2 && leaves[0] === 0n) leaves.reverse();
    for (const leaf of leaves) {
      this.isReachable = wasReachable;
      const block = this.timeline.record(() =>
        this.memory.tentatively((changes) => {
          const result = run(leaf) ?? undefined;
          if (this.isReachable) places.set(leaf, arrivals.push({ changes: changes(), result }) - 1);
        }),
      );
      blocks.set(leaf, block);
    }
    this.timeline.choose(selector, blocks);
    return this.#join(arrivals, () => diagrams.map([selector], (leaf) => places.get(leaf) ?? 0));
  }

  /** Runs something that may jump to its own end, and gives the result of the way that it took. */
  labelled(run: (label: Label) => Result): Value | undefined {
    const { diagrams, budget } = this.#context;
    const flag: Outcome = {};
    budget.spend(100);
    const arrivals: Arrival[] = [];
    const taken: Diagram[] = [];
    this.memory.tentatively((changes) => {
      const arrive = (result: Value | undefined): void => {
        arrivals.push({ changes: changes(), result });
        budget.spend(5 + 5 * arrivals[arrivals.length - 1].changes.size);
      };
      const last = run({
        get jumps() {
          return taken.length;
        },
        jump: (result) => {
          if (!this.isReachable) return;
          const outcome: Outcome = {};
          this.timeline.add({ kind: 'set', outcome, value: 1 }, 0);
          taken.push(this.timeline.name(outcome));
          this.timeline.jump(flag);
          arrive(result);
          this.isReachable = false;
        },
      });
      if (this.isReachable) arrive(last ?? undefined);
    });
    this.timeline.land(flag);
    const lastWay = arrivals.length - 1;
    return this.#join(arrivals, () =>
      taken.slice(0, lastWay).reduceRight((rest, test, k) => diagrams.when(test, k, rest), lastWay),
    );
  }

  /** A value that must be one number, such as an index. It must be asked for within `byCases`. */
  known(diagram: Diagram): Leaf {
    const leaf = isFork(diagram) ? this.#assumed.get(diagram) : diagram;
    if (leaf === undefined) throw new Undecided(diagram);
    return leaf;
  }

  /** Must be told of each call of a subroutine, which `byCases` cannot run a second time. */
  noteCall(): void {
    this.#calls++;
  }

  /**
   * Runs something that asks for `known` values before it acts. If one depends on outcomes, it is
   * run anew for each case. A case that is wrong, such as an index out of range, fails only the
   * runs that come to it.
   */
  byCases(run: () => Result): Value | undefined {
    const { budget, tokens } = this.#context;
    const calls = this.#calls;
    let selector: Diagram;
    try {
      return run() ?? undefined;
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      selector = error.diagram;
    }
    if (this.#calls > calls) {
      throw tokens.error(
        'an index here depends on measurements, beside a measurement or a call; assign the result of that to a variable first',
        budget.place,
      );
    }
    let failure: InputError | undefined;
    let hasSound = false;
    const result = this.branch(selector, (leaf) => {
      this.#assumed.set(selector, leaf);
      try {
        const value = budget.nested(() => this.byCases(run));
        hasSound = true;
        return value;
      } catch (error) {
        if (!(error instanceof InputError) || error instanceof LimitError) throw error;
        budget.spend(ERROR_WORK);
        this.timeline.fail((failure = error).message);
        this.isReachable = false;
        return undefined;
      } finally {
        this.#assumed.delete(selector);
      }
    });
    if (!hasSound) throw failure;
    return result;
  }

  /** `wayOf` gives the index of the arrival that the outcomes lead to. */
  #join(arrivals: readonly Arrival[], wayOf: () => Diagram): Value | undefined {
    const context = this.#context;
    this.isReachable = arrivals.length > 0;
    let way: Diagram | undefined;
    const merged = (values: Value[]): Value =>
      values.length === 1 ? values[0] : chosen(context, (way ??= wayOf()), values);
    for (const slot of new Set(arrivals.flatMap(({ changes }) => [...changes.keys()]))) {
      context.budget.spend(5 * arrivals.length);
      const values = arrivals.map(({ changes }) => changes.get(slot) ?? slot.value);
      const [first] = values as Scalar[];
      if (slot.bit === undefined) this.memory.write(slot, merged(values));
      else if (values.every((value) => (value as Scalar).data === first.data))
        this.memory.write(slot, first);
      else this.memory.write(slot, { type: BIT, data: this.timeline.reread(slot.bit) });
    }
    const results = arrivals.flatMap(({ result }) => result ?? []);
    return results.length > 0 && results.length === arrivals.length ? merged(results) : undefined;
  }
}
