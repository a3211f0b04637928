import type { Circuit } from '@qnscd/circuits';
import { checkInteger, InputError, type Counts } from '@qnscd/simulator';
import { partsOf, type Copy, type SamplingDevice } from '../device';
import type { Outcome, Request } from './transcript';

/** A copy that knows its place in the round that it was taken in. */
class NumberedCopy implements Copy {
  readonly #round: object;
  readonly #number: number;

  constructor(
    readonly label: number,
    round: object,
    number: number,
  ) {
    this.#round = round;
    this.#number = number;
  }

  static numberOf(copy: Copy, round: object): number {
    if (copy instanceof NumberedCopy && copy.#round === round) return copy.#number;
    throw new InputError('expected a copy from device.take(), taken in this round');
  }
}

/** A device that numbers and counts its copies, and turns each use of them into a request. */
export abstract class RoundDevice implements SamplingDevice {
  readonly #spend: (copies: number) => void;
  /** Each round has a new list, which also tells its copies from those of others. */
  #isUsed: boolean[] = [];

  /** `spend` is called before copies are handed out, and may throw to refuse them. */
  constructor(spend: (copies: number) => void) {
    this.#spend = spend;
  }

  /** The label of copy `number`, which repeats the state of copy `original` unless that is −1. */
  protected abstract labelOf(number: number, original: number): number;

  /** The parameters of the request are the caller's own arrays, and may change afterwards. */
  protected abstract answer(request: Request): Outcome;

  /** How many copies it has handed out in this round. */
  protected get taken(): number {
    return this.#isUsed.length;
  }

  protected forgetCopies(): void {
    this.#isUsed = [];
  }

  #numberOf(copy: Copy): number {
    return NumberedCopy.numberOf(copy, this.#isUsed);
  }

  #take(original: number): Copy {
    this.#spend(1);
    const label = this.labelOf(this.taken, original);
    return new NumberedCopy(label, this.#isUsed, this.#isUsed.push(false) - 1);
  }

  #use(
    kind: Request['kind'],
    given: readonly Copy[],
    circuits: Circuit | readonly Circuit[],
    parameters: Request['parameters'],
    shots = 1,
  ): Outcome {
    const copies = given.map((copy) => {
      const number = this.#numberOf(copy);
      if (this.#isUsed[number])
        throw new InputError('this copy has been measured already; a copy can be used only once');
      this.#isUsed[number] = true;
      return number;
    });
    return this.answer({ kind, copies, circuits: [...partsOf(circuits)], parameters, shots });
  }

  take(): Copy {
    return this.#take(-1);
  }

  takeIdentical(copy: Copy): Copy {
    return this.#take(this.#numberOf(copy));
  }

  run(
    copy: Copy,
    circuits: Circuit | readonly Circuit[],
    parameters: ArrayLike<number> = [],
  ): Uint8Array {
    return (this.#use('run', [copy], circuits, [parameters]) as Uint8Array).slice();
  }

  sample(
    circuits: Circuit | readonly Circuit[],
    parameters: ArrayLike<number> | undefined,
    shots: number,
  ): Counts {
    checkInteger('shots', shots, 1, Number.MAX_SAFE_INTEGER);
    this.#spend(shots);
    return { ...(this.#use('sample', [], circuits, [parameters ?? []], shots) as Counts) };
  }

  swapTest(
    copies: readonly [Copy, Copy],
    circuit: Circuit,
    parameters: readonly [ArrayLike<number>, ArrayLike<number>],
  ): number {
    return this.#use('swapTest', copies, circuit, parameters) as number;
  }
}
