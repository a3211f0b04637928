import { checkInteger, checkQubits, InputError, shown } from './errors';
import { checkRandom, type Random } from './random';

/** The most shots of one call. */
const MAX_SHOTS = 100_000_000;

export interface SampleOptions {
  shots: number;
  random: Random;
  /** The qubits to read, the most significant first. By default all, in order. */
  qubits?: readonly number[];
}

/** How often each bit string came up. Strings that never did are absent. */
export type Counts = Record<string, number>;

/**
 * The bit strings with their counts, in the order of the strings. A plain object cannot keep that
 * order, since JavaScript lists keys such as `'10'` before `'01'`.
 */
export function sortedCounts(counts: Counts): [bits: string, count: number][] {
  return Object.entries(counts).sort(([a], [b]) => (a < b ? -1 : 1));
}

/** The probability of each basis state of some qubits, which need not be stored. */
export interface Distribution {
  readonly qubits: number;
  probability(index: number): number;
}

/** The bits of `index` that stand for `chosen`, among `qubits` qubits. */
function project(index: number, chosen: readonly number[], qubits: number): number {
  let result = 0;
  for (const qubit of chosen) result = (result << 1) | ((index >> (qubits - 1 - qubit)) & 1);
  return result;
}

export function marginal(distribution: Distribution, chosen?: readonly number[]): Float64Array {
  const { qubits } = distribution;
  if (chosen !== undefined) checkQubits('probabilities', chosen, qubits);
  const result = new Float64Array(1 << (chosen?.length ?? qubits));
  for (let index = 0; index < 1 << qubits; index++) {
    result[chosen ? project(index, chosen, qubits) : index] += distribution.probability(index);
  }
  return result;
}

export function checkShots(options: { shots: number; random: Random }): void {
  if (typeof options !== 'object' || options === null) {
    throw new InputError(`expected { shots, random: new Random(seed) }, got ${shown(options)}`);
  }
  checkInteger('shots', options.shots, 1, MAX_SHOTS);
  checkRandom('sampling', options.random);
}

/**
 * Calls `visit` for each basis state that is drawn, with how often. Sorted uniforms are drawn one
 * by one and walked along the distribution: time O(2^d + shots), and no memory.
 */
function drawSorted(
  distribution: Distribution,
  { shots, random }: { shots: number; random: Random },
  visit: (index: number, count: number) => void,
): void {
  let total = 0;
  let last = 0;
  for (let index = 0; index < 1 << distribution.qubits; index++) {
    const probability = distribution.probability(index);
    total += probability;
    if (probability > 0) last = index;
  }
  let left = shots;
  let logAbove = Math.log1p(-random.uniform()) / left;
  let next = -total * Math.expm1(logAbove);
  let cumulative = 0;
  for (let index = 0; index < last && left > 0; index++) {
    cumulative += distribution.probability(index);
    const before = left;
    while (next < cumulative && --left > 0) {
      logAbove += Math.log1p(-random.uniform()) / left;
      next = -total * Math.expm1(logAbove);
    }
    if (left < before) visit(index, before - left);
  }
  if (left > 0) visit(last, left);
}

function drawOutcomes(
  distribution: Distribution,
  options: SampleOptions,
  visit: (outcome: number, count: number) => void,
): void {
  checkShots(options);
  const chosen = options.qubits;
  if (chosen !== undefined) checkQubits('sampling', chosen, distribution.qubits);
  drawSorted(distribution, options, (index, count) =>
    visit(chosen ? project(index, chosen, distribution.qubits) : index, count),
  );
}

export function sample(distribution: Distribution, options: SampleOptions): Uint32Array {
  checkShots(options);
  const outcomes = new Uint32Array(options.shots);
  let filled = 0;
  drawOutcomes(distribution, options, (outcome, count) =>
    outcomes.fill(outcome, filled, (filled += count)),
  );
  for (let k = outcomes.length - 1; k > 0; k--) {
    const other = options.random.integer(k + 1);
    const kept = outcomes[k];
    outcomes[k] = outcomes[other];
    outcomes[other] = kept;
  }
  return outcomes;
}

export function bitString(index: number, width: number): string {
  return index.toString(2).padStart(width, '0');
}

export function counts(distribution: Distribution, options: SampleOptions): Counts {
  const result: Counts = {};
  drawOutcomes(distribution, options, (outcome, count) => {
    const key = bitString(outcome, options.qubits?.length ?? distribution.qubits);
    result[key] = (result[key] ?? 0) + count;
  });
  return result;
}
