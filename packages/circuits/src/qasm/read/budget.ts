import { InputError } from '@qnscd/simulator';
import { MAX_OPERATIONS } from '../../circuit';
import { quoted, type Token, type Tokens } from './syntax/tokens';

/** The most tokens that expanding a file may go through, each counted as often as it is used. */
const MAX_WORK = 50 * MAX_OPERATIONS;

/** How deep blocks, expressions and calls of subroutines may nest in all, as a file runs. */
const MAX_DEPTH = 400;

/** What expanding something will take. */
export interface Cost {
  readonly size: number;
  readonly work: number;
}

/** A file is past a limit. Unlike a division by zero, that does not depend on any outcome. */
export class LimitError extends InputError {}

/** Counts the gates of a file, and the work of reading it, against the limits. */
export class Budget {
  size = 0;
  /** The statement that is blamed when a limit is passed. */
  place: Token;
  #work = 0;
  #depth = 0;
  readonly #tokens: Tokens;

  constructor(tokens: Tokens) {
    this.#tokens = tokens;
    this.place = tokens.current;
  }

  /** Refuses what would not fit in what is left, before any of it is done. */
  check({ size, work }: Cost, token = this.place): void {
    if (!(this.size + size <= MAX_OPERATIONS)) throw this.past(MAX_OPERATIONS, 'gates', token);
    if (!(this.#work + work <= MAX_WORK)) throw this.past(MAX_WORK, 'tokens', token);
  }

  spend(work: number, size = 0): void {
    this.#work += work;
    this.size += size;
    if (!(this.#work <= MAX_WORK && this.size <= MAX_OPERATIONS)) this.check({ size: 0, work: 0 });
  }

  /** Starts the count again, for the expansion of the gates that have been counted. */
  restart(): void {
    this.size = this.#work = 0;
  }

  /** Runs something that may hold more of its kind. */
  nested<Result>(run: () => Result): Result {
    if (this.#depth >= MAX_DEPTH) throw this.past(MAX_DEPTH, 'nested blocks and calls');
    this.#depth++;
    try {
      return run();
    } finally {
      this.#depth--;
    }
  }

  past(limit: number, noun: string, token = this.place): LimitError {
    const text = `the circuit expands past the limit of ${limit.toLocaleString('en-US')} ${noun}`;
    return new LimitError(this.#tokens.placed(`with this ${quoted(token)}, ${text}`, token));
  }
}
