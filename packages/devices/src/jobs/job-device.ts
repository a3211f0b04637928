import { createCircuit, type Circuit } from '@qnscd/circuits';
import { drawRecipe, isEnsemble, type ClassName, type Recipe } from '@qnscd/datasets';
import { gates, InputError, Random, type Counts, type RandomState } from '@qnscd/simulator';
import { bitsOf } from '../circuit-facts';
import { partsOf, type Copy, type SamplingDevice } from '../device';
import { swapTestSign } from '../noisy-swap-test';
import type { Outcome } from '../rounds/transcript';
import type { DeviceOptions } from '../simulated-device';
import { segmentsOf, type Batch } from './batch';

interface PlannedCopy extends Copy {
  readonly recipe: Recipe;
  /** Where the data stream stood when the state was drawn, if it can be prepared again. */
  readonly origin?: RandomState;
}

/** A Bell measurement of each qubit k with qubit `qubits + k`, into the bits 2k and 2k + 1. */
function bellMeasurements(qubits: number): Circuit {
  const operations = [...Array(qubits).keys()].flatMap((k) => [
    gates.cx(k, qubits + k),
    gates.h(k),
    gates.measure(k, 2 * k),
    gates.measure(qubits + k, 2 * k + 1),
  ]);
  return createCircuit({ operations });
}

const onlyShot = (counts: Counts): Uint8Array => Uint8Array.from(Object.keys(counts)[0], Number);

function total(parts: readonly Counts[]): Counts {
  const sum: Counts = {};
  for (const [bits, count] of parts.flatMap((counts) => Object.entries(counts)))
    sum[bits] = (sum[bits] ?? 0) + count;
  return sum;
}

/**
 * Runs nothing, but adds each request to a batch and answers with zeros. It stands behind a
 * `Recorder`, which checks the copies and keeps the parameters from changing.
 */
export class JobDevice implements SamplingDevice {
  readonly #options: DeviceOptions;
  readonly #batch: Batch;
  readonly #readers: (() => Outcome)[] = [];
  #bell: Circuit | undefined;

  constructor(options: DeviceOptions, batch: Batch) {
    this.#options = options;
    this.#batch = batch;
  }

  /** The real outcome of each request, once the batch has its answers. */
  outcomes(): Outcome[] {
    return this.#readers.map((read) => read());
  }

  #draw(random: Random, origin: RandomState | undefined): PlannedCopy {
    const recipe = drawRecipe(this.#options.dataset, random, this.#options.measurementRandom);
    return { label: recipe.label, recipe, origin };
  }

  take(): Copy {
    const { dataRandom, identicalCopies } = this.#options;
    return this.#draw(dataRandom, identicalCopies ? dataRandom.toJSON() : undefined);
  }

  takeIdentical(copy: Copy): Copy {
    const { recipe, origin } = copy as PlannedCopy;
    if (!origin)
      throw new InputError('a second copy of one state needs the access "identical-copies"');
    if (recipe.circuit) return this.#draw(new Random(origin), origin);
    throw new InputError(
      'it needs a second copy of one state, but a job can ask your own source only for a class',
    );
  }

  #add(
    copy: Copy,
    parts: readonly Circuit[],
    parameters: ArrayLike<number> = [],
    shots = 1,
  ): Counts {
    const { recipe } = copy as PlannedCopy;
    const { classes } = this.#options.dataset;
    const className: ClassName | undefined = recipe.circuit ? undefined : classes[recipe.label];
    return this.#batch.add(segmentsOf(recipe, parts, parameters), shots, className);
  }

  run(
    copy: Copy,
    circuits: Circuit | readonly Circuit[],
    parameters?: ArrayLike<number>,
  ): Uint8Array {
    const parts = partsOf(circuits);
    const counts = this.#add(copy, parts, parameters);
    this.#readers.push(() => onlyShot(counts));
    return new Uint8Array(bitsOf(parts));
  }

  sample(
    circuits: Circuit | readonly Circuit[],
    parameters: ArrayLike<number> | undefined,
    shots: number,
  ): Counts {
    const { dataset } = this.#options;
    const parts = partsOf(circuits);
    const isOneState = isEnsemble(dataset) && dataset.size === 1 && dataset.weights(0).length === 1;
    const tallies = isOneState
      ? [this.#add(this.take(), parts, parameters, shots)]
      : Array.from({ length: shots }, () => this.#add(this.take(), parts, parameters));
    this.#readers.push(() => total(tallies));
    return { ['0'.repeat(bitsOf(parts))]: shots };
  }

  /** The destructive swap test: the outcome is −1 for each pair of qubits that both read 1. */
  swapTest(
    copies: readonly [Copy, Copy],
    circuit: Circuit,
    parameters: readonly [ArrayLike<number>, ArrayLike<number>],
  ): number {
    const recipes = copies.map((copy) => (copy as PlannedCopy).recipe);
    if (recipes.some((recipe) => !recipe.circuit))
      throw new InputError('a swap test takes two states, but your own source feeds in one');
    const qubits = Math.max(circuit.qubits, this.#options.dataset.qubits);
    if (this.#bell?.qubits !== 2 * qubits) this.#bell = bellMeasurements(qubits);
    const [first, second] = recipes.map((recipe, k) =>
      segmentsOf(recipe, [circuit], parameters[k]),
    );
    const beside = second.map((part) => ({ ...part, name: `${part.name}2`, firstQubit: qubits }));
    const test = { circuit: this.#bell, values: [], name: 'theta' };
    const counts = this.#batch.add([...first, ...beside, test], 1);
    this.#readers.push(() => swapTestSign(onlyShot(counts)));
    return 1;
  }
}
