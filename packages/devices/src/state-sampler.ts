import type { Circuit } from '@qnscd/circuits';
import { memoize } from '@qnscd/circuits/internal';
import {
  compile,
  isGate,
  splitFinalMeasurements,
  StateVector,
  withNoise,
  type Counts,
  type Measurement,
  type NoiseModel,
  type Program,
  type Random,
} from '@qnscd/simulator';

/** A circuit as its gates and the measurements that follow them all. */
interface Plan {
  readonly program: Program;
  readonly gates: number;
  readonly final: readonly Measurement[];
}

function isSame(first: Float64Array, second: ArrayLike<number>): boolean {
  return first.length === second.length && first.every((value, k) => value === second[k]);
}

/**
 * Measures many copies of one pure state by simulating one. It also keeps the state after the first
 * circuit of a list, since an energy measures that same state in many bases.
 */
export class StateSampler {
  readonly #input: Float64Array;
  readonly #state: StateVector;
  readonly #random: Random;
  /** `null` for a circuit in which something is drawn before the final measurements. */
  readonly #planOf: (circuit: Circuit) => Plan | null;
  #kept?: { circuit: Circuit; parameters: Float64Array; amplitudes: Float64Array };

  constructor(input: Float64Array, { random, noise }: { random: Random; noise?: NoiseModel }) {
    const qubits = Math.log2(input.length / 2);
    this.#input = input;
    this.#state = new StateVector(qubits);
    this.#random = random;
    this.#planOf = memoize((circuit) => {
      const { body, final } = splitFinalMeasurements(withNoise(circuit.operations, noise ?? {}));
      if (circuit.qubits > qubits || !body.every(isGate)) return null;
      return { program: compile(body, { qubits }), gates: body.length, final };
    });
  }

  /** The gates of one shot; or nothing, if each shot needs a simulation of its own. */
  gatesOf(circuits: readonly Circuit[]): number | undefined {
    let gates = 0;
    for (let k = 0; k < circuits.length; k++) {
      const plan = this.#planOf(circuits[k]);
      if (!plan || (plan.final.length > 0 && k < circuits.length - 1)) return undefined;
      gates += plan.gates;
    }
    return gates;
  }

  /** The counts of circuits for which {@link gatesOf} gives a number. */
  sample(circuits: readonly Circuit[], parameters: ArrayLike<number>, shots: number): Counts {
    const state = this.#state;
    const plans = circuits.map((circuit) => this.#planOf(circuit) as Plan);
    const kept = this.#kept;
    if (kept?.circuit === circuits[0] && isSame(kept.parameters, parameters)) {
      state.loadInterleaved(kept.amplitudes);
    } else {
      state.loadInterleaved(this.#input).run(plans[0].program, { parameters });
      const amplitudes = state.toInterleaved(kept?.amplitudes);
      this.#kept = { circuit: circuits[0], parameters: Float64Array.from(parameters), amplitudes };
    }
    for (const { program, gates } of plans.slice(1)) if (gates) state.run(program, { parameters });
    const width = Math.max(...circuits.map(({ bits }) => bits));
    return this.#readOut(plans[plans.length - 1].final, width, shots);
  }

  #readOut(final: readonly Measurement[], width: number, shots: number): Counts {
    const random = this.#random;
    const states = this.#state.counts({ shots, random });
    const isMisread = final.some(({ readoutError }) => readoutError);
    const isInOrder = final.every(({ qubits, bit }, k) => qubits[0] === k && bit === k);
    if (!isMisread && isInOrder && width === final.length && width === this.#state.qubits)
      return states;
    const counts: Counts = {};
    const bits = new Uint8Array(width);
    for (const [basisState, count] of Object.entries(states)) {
      const together = isMisread ? 1 : count;
      for (let done = 0; done < count; done += together) {
        for (const { qubits, bit, readoutError } of final) {
          const value = Number(basisState[qubits[0]]);
          bits[bit] = readoutError && random.uniform() < readoutError[value] ? 1 - value : value;
        }
        const key = bits.join('');
        counts[key] = (counts[key] ?? 0) + together;
      }
    }
    return counts;
  }
}
