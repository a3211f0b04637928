import { InputError } from '@qnscd/simulator';
import { bitsOf } from '../circuit-facts';
import type { Copy, SamplingDevice } from '../device';
import { RoundDevice } from './round-device';
import { sameValues, type Outcome, type Request, type Transcript } from './transcript';

/** A round is held in memory, at about a kilobyte a copy. The shots of `sample` take none. */
const MAX_COPIES = 1_000_000;

/** Passes each use on to another device, and keeps a transcript. */
export class Recorder extends RoundDevice {
  readonly transcript = {
    labels: [] as number[],
    originals: [] as number[],
    requests: [] as Request[],
    outcomes: [] as Outcome[],
  } satisfies Transcript;
  readonly #device: SamplingDevice;
  readonly #copies: Copy[] = [];
  #lastValues = new Float64Array(0);

  constructor(device: SamplingDevice, spend: (copies: number) => void) {
    super(spend);
    this.#device = device;
  }

  protected labelOf(number: number, original: number): number {
    if (number === MAX_COPIES) {
      throw new InputError(
        `a round holds at most ${MAX_COPIES} single shots; set option \`rounds\` higher`,
      );
    }
    const device = this.#device;
    const copy = original < 0 ? device.take() : device.takeIdentical(this.#copies[original]);
    this.#copies.push(copy);
    this.transcript.labels.push(copy.label);
    this.transcript.originals.push(original);
    return copy.label;
  }

  /** Most requests of a round have the same values, and share one array. */
  #kept(values: ArrayLike<number>): Float64Array {
    if (!sameValues(values, this.#lastValues)) this.#lastValues = new Float64Array(values);
    return this.#lastValues;
  }

  #ask({ kind, copies, circuits, parameters, shots }: Request): Outcome {
    const device = this.#device;
    const [first, second] = copies.map((number) => this.#copies[number]);
    if (kind === 'run')
      return device.run(first, circuits, parameters[0]).slice(0, bitsOf(circuits));
    if (kind === 'sample') return device.sample(circuits, parameters[0], shots);
    return device.swapTest([first, second], circuits[0], [parameters[0], parameters[1]]);
  }

  protected answer(given: Request): Outcome {
    const request = { ...given, parameters: given.parameters.map((values) => this.#kept(values)) };
    const outcome = this.#ask(request);
    this.transcript.requests.push(request);
    this.transcript.outcomes.push(outcome);
    return outcome;
  }
}
