import type { Circuit } from '@qnscd/circuits';
import { checkInteger, InputError, type Counts } from '@qnscd/simulator';
import { partsOf, type Copy, type SamplingDevice } from '../device';
import type { Outcome, Request } from './transcript';

/** A device that numbers and counts its copies, and turns each use of them into a request. */
export abstract class RoundDevice implements SamplingDevice {
  readonly #spend: (copies: number) => void;
  #numbers = new WeakMap<Copy, number>();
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
    this.#numbers = new WeakMap();
    this.#isUsed = [];
  }

  #numberOf(copy: Copy): number {
    const number = this.#numbers.get(copy);
    if (number !== undefined) return number;
    throw new InputError('expected a copy from device.take(), taken in this round');
  }

  #take(original: number): Copy {
    this.#spend(1);
    const copy = { label: this.labelOf(this.taken, original) };
    this.#numbers.set(copy, this.#isUsed.push(false) - 1);
    return copy;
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
