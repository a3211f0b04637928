import { InputError } from '@qnscd/simulator';
import { gateCounts } from '../circuit-facts';
import { RoundDevice } from './round-device';
import { sameRequest, type Outcome, type Request, type Transcript } from './transcript';

/** Answers from a transcript, and throws at a request that is not the next in it. */
export class Replayer extends RoundDevice {
  /** What the requests so far have cost, without the preparation of their states. */
  readonly cost = { shots: 0, gates: 0, twoQubitGates: 0 };
  #transcript: Transcript = { labels: [], originals: [], requests: [], outcomes: [] };
  #inAngles = false;
  #next = 0;
  /** Stays set, so that an optimizer cannot hide a departure by catching the error. */
  #hasDeparted = false;

  get gates(): number {
    return this.cost.gates;
  }

  /** Starts a round. With `inAngles`, a request must match in its angles too. */
  load(transcript: Transcript, { inAngles }: { inAngles: boolean }): void {
    this.forgetCopies();
    this.#transcript = transcript;
    this.#inAngles = inAngles;
    this.#next = 0;
  }

  get hasDeparted(): boolean {
    return this.#hasDeparted;
  }

  /** Whether the whole transcript has been played. */
  get isFinished(): boolean {
    const { labels, requests } = this.#transcript;
    return this.taken === labels.length && this.#next === requests.length;
  }

  #depart(): never {
    this.#hasDeparted = true;
    throw new InputError('it asked for another circuit than in its rehearsal');
  }

  protected labelOf(number: number, original: number): number {
    if (this.#transcript.originals[number] !== original) this.#depart();
    return this.#transcript.labels[number];
  }

  protected answer(request: Request): Outcome {
    const recorded = this.#transcript.requests[this.#next];
    if (!recorded || !sameRequest(request, recorded, this.#inAngles)) this.#depart();
    const { cost } = this;
    const { kind, parameters, circuits, shots } = request;
    cost.shots += shots;
    const { gates, twoQubitGates } = gateCounts(circuits);
    // The destructive swap test takes a CNOT and a Hadamard gate for each pair of qubits.
    const pairs = kind === 'swapTest' ? circuits[0].qubits : 0;
    cost.gates += shots * parameters.length * gates + 2 * pairs;
    cost.twoQubitGates += shots * parameters.length * twoQubitGates + pairs;
    return this.#transcript.outcomes[this.#next++];
  }
}
