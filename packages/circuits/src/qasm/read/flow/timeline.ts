import type { Circuit } from '../../../circuit';
import type { Budget } from '../budget';
import { isFork, type Diagram, type Diagrams, type Leaf } from '../classical/diagram';
import { select, type Body } from './select';
import { toOperations, type Outcome, type Step } from './steps';

/** Scratch bits are numbered from here while a file is read, since it may yet declare more bits. */
const SCRATCH = 2 ** 20;
const MAX_SCRATCH = 500_000;
const MAX_DEPTH = 400;

export interface Block extends Body {
  readonly steps: Step[];
  size: number;
  depth: number;
  /** The flags of the jumps that may have been taken, and have not landed. Steps wait for all to be 0. */
  readonly jumps: Set<Outcome>;
  /** The list that new steps go to, while those flags stay as they are. */
  open?: Step[];
}

const newBlock = (): Block => ({ steps: [], size: 0, depth: 0, jumps: new Set() });

/** The steps of a file in their order, and the classical bits in which its outcomes lie. */
export class Timeline {
  readonly #budget: Budget;
  readonly #diagrams: Diagrams;
  /** What a declared bit holds at this point of the file. */
  readonly #contentOf: (bit: number) => Diagram;
  readonly #outcomes: Outcome[] = [];
  readonly #faults = new Map<string, number>();
  /** When each declared bit was last read or written. */
  readonly #lastUses = new Map<number, number>();
  #block = newBlock();
  #scratchBits = 0;
  #time = 0;

  constructor(budget: Budget, diagrams: Diagrams, contentOf: (bit: number) => Diagram) {
    this.#budget = budget;
    this.#diagrams = diagrams;
    this.#contentOf = contentOf;
  }

  add(step: Step, size: number): void {
    this.#budget.spend(1, size);
    this.#block.size += size;
    this.#openList().push(step);
  }

  /** The outcome as a value, which is 0 or 1. */
  name(outcome: Outcome): Diagram {
    this.#budget.spend(25);
    return this.#diagrams.fork(this.#outcomes.push(outcome) - 1, 0n, 1n);
  }

  measure(qubit: number): Diagram {
    const outcome = { made: { steps: this.#openList(), time: ++this.#time } };
    this.add({ kind: 'measure', qubit, outcome }, 1);
    return this.name(outcome);
  }

  /** A new name for whatever a declared bit holds now. */
  reread(bit: number): Diagram {
    const outcome = { bit };
    this.#lastUses.set(bit, ++this.#time);
    this.add({ kind: 'keep', outcome }, 0);
    return this.name(outcome);
  }

  /** Puts a value into a declared bit, and returns what the bit holds then. */
  store(bit: number, value: Diagram): Diagram {
    const isPlain = isFork(value) && value.ifZero === 0n && value.ifOne === 1n;
    const outcome = isPlain ? this.#outcomes[value.outcome] : undefined;
    const lastUse = this.#lastUses.get(bit) ?? 0;
    this.#lastUses.set(bit, ++this.#time);
    if (outcome?.made && outcome.bit === undefined && lastUse < outcome.made.time) {
      // The measurement can as well go to this bit at once.
      if (outcome.made.steps === this.#openList()) outcome.bit = bit;
      if (outcome.bit === bit) return value;
    }
    const set = (leaf: Leaf): void =>
      this.add({ kind: 'set', outcome: { bit }, value: Number(leaf) }, 1);
    if (!isFork(value)) return (set(value), value);
    this.choose(value, new Map([0n, 1n].map((leaf) => [leaf, this.record(() => set(leaf))])));
    return this.reread(bit);
  }

  /** Marks the runs that come here as failed. */
  fail(message: string): void {
    if (!this.#faults.has(message)) this.#faults.set(message, this.#scratch());
    this.add({ kind: 'set', outcome: { bit: this.#faults.get(message) }, value: 1 }, 1);
  }

  /** Sets a flag, which holds back the steps that follow until `land` is called with it. */
  jump(flag: Outcome): void {
    this.add({ kind: 'set', outcome: flag, value: 1 }, 0);
    this.#block.jumps.add(flag);
    this.#block.open = undefined;
  }

  land(flag: Outcome): void {
    if (this.#block.jumps.delete(flag)) this.#block.open = undefined;
  }

  /** The steps that `run` adds, set apart. */
  record(run: () => void): Block {
    const outer = this.#block;
    const block = (this.#block = newBlock());
    try {
      run();
    } finally {
      this.#block = outer;
    }
    return block;
  }

  /** Adds tests that run, of the recorded blocks, the one whose leaf the outcomes lead to. */
  choose(given: Diagram, blocks: ReadonlyMap<Leaf, Block>): void {
    const idle = new Set([...blocks.keys()].filter((leaf) => !blocks.get(leaf)?.steps.length));
    if (idle.size === blocks.size) return;
    const [firstIdle] = idle;
    const selector =
      idle.size < 2 ? given : this.#diagrams.map([given], (k) => (idle.has(k) ? firstIdle : k));
    const { steps, size, depth } = select({
      selector,
      forks: this.#diagrams.partsOf(selector).forks,
      bodies: blocks,
      bitOf: (outcome) => this.#bitOf(outcome),
      scratch: () => this.#scratch(),
    });
    if (depth > MAX_DEPTH) throw this.#budget.past(MAX_DEPTH, 'nested conditions');
    const block = this.#block;
    for (const step of steps) this.add(step, 0);
    block.size += size;
    block.depth = Math.max(block.depth, depth + Number(block.jumps.size > 0));
    let counted = 0;
    for (const inner of blocks.values()) {
      counted += inner.size;
      for (const flag of inner.jumps) block.jumps.add(flag);
      if (inner.jumps.size > 0) block.open = undefined;
    }
    this.#budget.spend(0, size - counted);
  }

  /** Expands every step. The scratch bits follow the declared ones. */
  finish(declared: number): Pick<Circuit, 'operations' | 'bits' | 'scratchBits' | 'faults'> {
    let unread: number | undefined;
    const place = (given: number | undefined): number => {
      const bit = given ?? (unread ??= this.#scratch());
      return bit < SCRATCH ? bit : bit - SCRATCH + declared;
    };
    this.#budget.restart();
    return {
      operations: toOperations(this.#block.steps, this.#budget, place),
      bits: declared + this.#scratchBits,
      scratchBits: this.#scratchBits,
      faults: [...this.#faults].map(([message, bit]) => ({ bit: place(bit), message })),
    };
  }

  #openList(): Step[] {
    const block = this.#block;
    if (block.jumps.size === 0) return block.steps;
    if (block.open) return block.open;
    const wanted = [...block.jumps].map((flag) => [(flag.bit ??= this.#scratch()), 0] as const);
    block.steps.push({ kind: 'if', wanted, then: (block.open = []), otherwise: [] });
    block.size++;
    this.#budget.spend(wanted.length, 1);
    return block.open;
  }

  #bitOf(number: number): number {
    const outcome = this.#outcomes[number];
    const bit = (outcome.bit ??= this.#scratch());
    if (bit >= SCRATCH) return bit;
    const content = this.#contentOf(bit);
    if (!isFork(content) || content.outcome !== number) return (outcome.copy ??= this.#scratch());
    this.#lastUses.set(bit, ++this.#time);
    return bit;
  }

  #scratch(): number {
    if (this.#scratchBits === MAX_SCRATCH) throw this.#budget.past(MAX_SCRATCH, 'scratch bits');
    return SCRATCH + this.#scratchBits++;
  }
}
