import type { Circuit } from '@qnscd/circuits';
import { hasGateNoise, hasReadoutError, memoize } from '@qnscd/circuits/internal';
import { isEnsemble, type Dataset } from '@qnscd/datasets';
import {
  checkInteger,
  compile,
  InputError,
  isGate,
  Random,
  StateVector,
  withNoise,
  type Counts,
  type NoiseModel,
  type Program,
  type RandomState,
  type RunOptions,
} from '@qnscd/simulator';
import { checkCircuit, partsOf, type Copy, type SamplingDevice } from './device';
import { NoisySwapTest } from './noisy-swap-test';
import { open, originOf, SealedCopy } from './sealed-copy';
import { StateSampler } from './state-sampler';

export interface DeviceOptions {
  readonly dataset: Dataset;
  /** Chooses the states. Nothing else draws from it, so all optimizers see the same ones. */
  readonly dataRandom: Random;
  /** Decides measurements, noise and the component of a mixed state. */
  readonly measurementRandom: Random;
  readonly noise?: NoiseModel;
  /** Whether a state can be prepared more than once. By default it cannot. */
  readonly identicalCopies?: boolean;
  /** Called before copies are handed out, with their number. It may throw to refuse them. */
  readonly beforeCopy?: (count: number) => void;
}

interface Register {
  readonly state: StateVector;
  readonly compiled: (circuit: Circuit) => { program: Program; gates: number };
}

/** A device on the simulator. */
export class SimulatedDevice implements SamplingDevice {
  readonly #options: DeviceOptions;
  readonly #spareArrays: Float64Array[] = [];
  readonly #registers: (Register | undefined)[] = [];
  readonly #run: RunOptions & { bits: Uint8Array };
  readonly #single: Circuit[] = [];
  #partner: StateVector | undefined;
  #noisyTest: NoisySwapTest | undefined;
  #sampler: StateSampler | null | undefined;
  #copies = 0;
  #gates = 0;

  constructor(options: DeviceOptions) {
    this.#options = options;
    this.#run = {
      parameters: undefined,
      random: options.measurementRandom,
      bits: new Uint8Array(16),
    };
  }

  /** How many copies it has handed out. */
  get copies(): number {
    return this.#copies;
  }

  /** How many gates it has run. Measurements are not gates. */
  get gates(): number {
    return this.#gates;
  }

  take(): Copy {
    const { dataRandom, identicalCopies } = this.#options;
    return this.#prepare(dataRandom, identicalCopies ? dataRandom.toJSON() : undefined);
  }

  takeIdentical(copy: Copy): Copy {
    const origin = originOf(copy);
    if (origin) return this.#prepare(new Random(origin), origin);
    throw new InputError('a second copy of one state needs the access "identical-copies"');
  }

  #prepare(random: Random, origin: RandomState | undefined): Copy {
    const { dataset, measurementRandom, beforeCopy } = this.#options;
    beforeCopy?.(1);
    const amplitudes = this.#spareArrays.pop() ?? new Float64Array(2 << dataset.qubits);
    const label = dataset.draw(amplitudes, random, measurementRandom);
    this.#copies++;
    return new SealedCopy(label, amplitudes, origin);
  }

  #register(qubits: number): Register {
    return (this.#registers[qubits] ??= {
      state: new StateVector(qubits),
      compiled: memoize(({ operations }) => ({
        program: compile(withNoise(operations, this.#options.noise ?? {}), { qubits }),
        gates: operations.filter(isGate).length,
      })),
    });
  }

  run(
    copy: Copy,
    circuits: Circuit | readonly Circuit[],
    parameters?: ArrayLike<number>,
  ): Uint8Array {
    const parts: readonly Circuit[] = Array.isArray(circuits) ? circuits : this.#single;
    if (parts === this.#single) this.#single[0] = circuits as Circuit;
    const run = this.#run;
    const dataQubits = this.#options.dataset.qubits;
    let qubits = dataQubits;
    let bits = 0;
    for (let k = 0; k < parts.length; k++) {
      checkCircuit(parts[k]);
      qubits = Math.max(qubits, parts[k].qubits);
      bits = Math.max(bits, parts[k].bits);
    }
    if (bits > run.bits.length) run.bits = new Uint8Array(bits);
    for (let k = 0; k < bits; k++) run.bits[k] = 0;
    run.parameters = parameters;

    const { state, compiled } = this.#register(qubits);
    const amplitudes = open(copy);
    state.loadInterleaved(
      qubits === dataQubits ? amplitudes : withAncillas(amplitudes, qubits - dataQubits),
    );
    this.#spareArrays.push(amplitudes);
    for (let k = 0; k < parts.length; k++) {
      if (parts[k].operations.length === 0) continue;
      const { program, gates } = compiled(parts[k]);
      state.run(program, run);
      this.#gates += gates;
    }
    return run.bits;
  }

  sample(
    circuits: Circuit | readonly Circuit[],
    parameters: ArrayLike<number> | undefined,
    shots: number,
  ): Counts {
    checkInteger('shots', shots, 1, Number.MAX_SAFE_INTEGER);
    const parts = partsOf(circuits);
    if (this.#sampler === undefined) this.#sampler = samplerFor(this.#options);
    const gates = this.#sampler?.gatesOf(parts);
    if (this.#sampler && gates !== undefined) {
      this.#options.beforeCopy?.(shots);
      this.#copies += shots;
      this.#gates += gates * shots;
      return this.#sampler.sample(parts, parameters ?? [], shots);
    }
    const width = Math.max(...parts.map(({ bits }) => bits));
    const counts: Counts = {};
    for (let shot = 0; shot < shots; shot++) {
      const key = this.run(this.take(), parts, parameters).subarray(0, width).join('');
      counts[key] = (counts[key] ?? 0) + 1;
    }
    return counts;
  }

  swapTest(
    copies: readonly [Copy, Copy],
    circuit: Circuit,
    parameters: readonly [ArrayLike<number>, ArrayLike<number>],
  ): number {
    const { dataset, measurementRandom, noise } = this.#options;
    const { state } = this.#register(Math.max(circuit.qubits, dataset.qubits));
    if (this.#partner?.qubits !== state.qubits) this.#partner = new StateVector(state.qubits);
    this.run(copies[0], circuit, parameters[0]);
    this.#partner.loadInterleaved(state.toInterleaved());
    this.run(copies[1], circuit, parameters[1]);
    // The destructive swap test takes a CNOT and a Hadamard gate for each pair of qubits.
    this.#gates += 2 * state.qubits;
    if (noise && (hasGateNoise(noise) || hasReadoutError(noise))) {
      if (this.#noisyTest?.qubits !== state.qubits)
        this.#noisyTest = new NoisySwapTest(state.qubits, noise);
      return this.#noisyTest.run(this.#partner, state, measurementRandom);
    }
    return 2 * measurementRandom.uniform() < 1 + state.fidelity(this.#partner) ? 1 : -1;
  }
}

/** `null` unless every copy is the same pure state. */
function samplerFor({ dataset, measurementRandom, noise }: DeviceOptions): StateSampler | null {
  if (!isEnsemble(dataset) || dataset.size > 1 || dataset.weights(0).length > 1) return null;
  const input = new Float64Array(2 << dataset.qubits);
  dataset.read(0, input);
  return new StateSampler(input, { random: measurementRandom, noise });
}

function withAncillas(amplitudes: Float64Array, ancillas: number): Float64Array {
  const wide = new Float64Array(amplitudes.length << ancillas);
  for (let k = 0; k < amplitudes.length; k += 2) {
    wide[k << ancillas] = amplitudes[k];
    wide[(k << ancillas) + 1] = amplitudes[k + 1];
  }
  return wide;
}
