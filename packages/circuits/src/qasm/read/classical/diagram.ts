/*
 * A value that depends on outcomes of measurements is a reduced, ordered decision diagram: each
 * fork asks for one outcome, earlier outcomes come first, and equal parts are one object. Diagrams
 * may be thousands of forks deep, so nothing here recurses.
 */
import type { Budget } from '../budget';
import type { Affine } from './affine';

export interface ComplexNumber {
  readonly re: number;
  readonly im: number;
}

/** An integer or a truth value, a real number, a real that follows inputs, or a complex number. */
export type Leaf = bigint | number | Affine | ComplexNumber;

export class Fork {
  constructor(
    readonly id: number,
    /** The number of the outcome that is asked for. */
    readonly outcome: number,
    readonly ifZero: Diagram,
    readonly ifOne: Diagram,
  ) {}
}

export type Diagram = Leaf | Fork;

export const isFork = (diagram: Diagram): diagram is Fork => diagram instanceof Fork;

/** The first outcome that the diagram asks for. */
export const topOf = (diagram: Diagram): number => (isFork(diagram) ? diagram.outcome : Infinity);

const MAX_FORKS = 2_000_000;
/** What one step through a diagram costs, in tokens. */
const STEP = 25;

/** Builds and combines the diagrams of one file. */
export class Diagrams {
  readonly #budget: Budget;
  readonly #forks = new Map<string, Fork>();
  readonly #leaves = new Map<Leaf, number>();
  #count = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  /** `outcome` must come before all that the two parts ask for. */
  fork(outcome: number, ifZero: Diagram, ifOne: Diagram): Diagram {
    if (ifZero === ifOne) return ifZero;
    const key = `${outcome} ${this.#idOf(ifZero)} ${this.#idOf(ifOne)}`;
    let fork = this.#forks.get(key);
    if (!fork) {
      if (this.#forks.size >= MAX_FORKS)
        throw this.#budget.past(MAX_FORKS, 'cases of measured values');
      this.#forks.set(key, (fork = new Fork(this.#count++, outcome, ifZero, ifOne)));
    }
    return fork;
  }

  /** The forks, each before its parts, and the leaves. */
  partsOf(diagram: Diagram): { forks: Fork[]; leaves: Leaf[] } {
    const seen = new Set([diagram]);
    for (const part of seen) if (isFork(part)) seen.add(part.ifOne).add(part.ifZero);
    this.#budget.spend(STEP * seen.size);
    const parts = [...seen];
    return {
      forks: parts.filter(isFork).sort((a, b) => a.outcome - b.outcome),
      leaves: parts.filter((part): part is Leaf => !isFork(part)),
    };
  }

  /**
   * Splits the operands by outcome after outcome, until `settle` gives a result for the parts. It
   * must do so at the latest when all of them are leaves.
   */
  combine(operands: Diagram[], settle: (parts: Diagram[]) => Diagram | undefined): Diagram {
    const direct = settle(operands);
    if (direct !== undefined) return direct;
    const known = new Map<string, Diagram>();
    const results: Diagram[] = [];
    const todo: (Diagram[] | { key: string; outcome: number })[] = [operands];
    for (let task = todo.pop(); task; task = todo.pop()) {
      this.#budget.spend(STEP);
      if (!Array.isArray(task)) {
        const [ifOne, ifZero] = [results.pop(), results.pop()] as Diagram[];
        results.push(this.fork(task.outcome, ifZero, ifOne));
        known.set(task.key, results[results.length - 1]);
        continue;
      }
      const key = task.map((part) => this.#idOf(part)).join();
      const result = known.get(key) ?? settle(task);
      if (result !== undefined) {
        known.set(key, result);
        results.push(result);
        continue;
      }
      const outcome = Math.min(...task.map(topOf));
      const [zeros, ones] = (['ifZero', 'ifOne'] as const).map((side) =>
        task.map((part) => (isFork(part) && part.outcome === outcome ? part[side] : part)),
      );
      todo.push({ key, outcome }, ones, zeros);
    }
    return results[0];
  }

  /** Applies a function to the values that the operands have together. */
  map(operands: Diagram[], apply: (...leaves: Leaf[]) => Leaf): Diagram {
    return this.combine(operands, (parts) =>
      parts.some(isFork) ? undefined : apply(...(parts as Leaf[])),
    );
  }

  /** `condition ? yes : no`, for a condition whose leaves are 0 and 1. */
  when(condition: Diagram, yes: Diagram, no: Diagram): Diagram {
    return this.combine([condition, yes, no], ([test, a, b]) => {
      if (!isFork(test)) return test ? a : b;
      return a === b ? a : a === 1n && b === 0n ? test : undefined;
    });
  }

  not(condition: Diagram): Diagram {
    return this.when(condition, 0n, 1n);
  }

  /** Whether all the conditions hold. From the last outcome up, each takes few steps. */
  all(conditions: readonly Diagram[]): Diagram {
    return conditions
      .toSorted((a, b) => topOf(b) - topOf(a) || 0)
      .reduce((rest: Diagram, condition) => this.when(condition, rest, 0n), 1n);
  }

  /** The selector, with a diagram in place of each of its leaves. */
  substitute(selector: Diagram, replace: (leaf: Leaf) => Diagram): Diagram {
    const { forks, leaves } = this.partsOf(selector);
    const results = new Map<Diagram, Diagram>(leaves.map((leaf) => [leaf, replace(leaf)]));
    const resultOf = (part: Diagram): Diagram => results.get(part) as Diagram;
    for (const fork of forks.reverse()) {
      const test = this.fork(fork.outcome, 0n, 1n);
      results.set(fork, this.when(test, resultOf(fork.ifOne), resultOf(fork.ifZero)));
    }
    return resultOf(selector);
  }

  #idOf(diagram: Diagram): number {
    if (isFork(diagram)) return diagram.id;
    if (!this.#leaves.has(diagram)) this.#leaves.set(diagram, this.#count++);
    return this.#leaves.get(diagram) as number;
  }
}
