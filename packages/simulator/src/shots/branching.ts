/*
 * Shots that have had the same outcomes so far share one simulation. At each draw the group is
 * shared out among the outcomes. The smaller parts go first, each from a saved copy of the state,
 * and the largest goes on in place, so at most log₂(shots) copies are held at a time.
 */
import type { DensityMatrix } from '../density-matrix';
import type { Random } from '../random';
import type { StateVector } from '../state-vector';
import { binomial, multinomial } from './binomial';
import type { Draw } from './outcomes';
import type { Plan } from './plan';

/** Past this many saved amplitudes (1 GiB), shots run one by one from the last copy. */
const MOST_SAVED = 2 ** 26;

/** Up to this many amplitudes over all its shots, a group is faster to run one by one. */
const TINY_GROUP = 256;

/** A place in a plan, and where to go on when that plan ends. */
interface Place {
  readonly plan: Plan;
  readonly index: number;
  readonly outer?: Place;
}

export interface Walk {
  readonly state: StateVector | DensityMatrix;
  /** How many complex numbers the state holds. */
  readonly size: number;
  readonly random: Random;
  readonly parameters?: ArrayLike<number>;
  /** Called for each group that reaches the end, with `state` its final state. */
  readonly finish: (bits: Uint8Array, shots: number) => void;
}

interface Part {
  readonly outcome: number;
  /** What a measurement writes, which a readout error may make other than its outcome. */
  readonly reading: number;
  readonly shots: number;
}

/** The parts of a group that are not empty, the largest last. */
function share(draw: Draw, probabilities: number[], shots: number, random: Random): Part[] {
  const errors = draw.kind === 'measure' ? draw.readoutError : undefined;
  const parts: Part[] = [];
  multinomial(shots, probabilities, random).forEach((count, outcome) => {
    const misread = errors ? binomial(count, errors[outcome], random) : 0;
    if (misread > 0) parts.push({ outcome, reading: 1 - outcome, shots: misread });
    if (misread < count) parts.push({ outcome, reading: outcome, shots: count - misread });
  });
  return parts.sort((a, b) => a.shots - b.shots);
}

/** Takes `shots` shots of the plan from the walk's state. */
export function walkPlan(start: Plan, register: Uint8Array, total: number, walk: Walk): void {
  const { state, size, random, parameters, finish } = walk;
  const saved: Float64Array[] = [];
  const save = (depth: number): Float64Array => (saved[depth] = state.toInterleaved(saved[depth]));

  const oneByOne = (from: Place, given: Uint8Array, shots: number, depth: number): void => {
    const copy = shots > 1 ? save(depth) : undefined;
    for (let shot = 0; shot < shots; shot++) {
      if (copy && shot > 0) state.loadInterleaved(copy);
      const options = { parameters, random, bits: given.slice() };
      for (let place: Place | undefined = from; place; place = place.outer) {
        place.plan.rest(place.index, (program) => state.run(program, options));
      }
      finish(options.bits, 1);
    }
  };

  const together = (from: Place, bits: Uint8Array, shots: number, depth: number): void => {
    for (let place: Place | undefined = from; place;) {
      const { plan, index, outer }: Place = place;
      const stage = plan.stages[index];
      const next: Place = { plan, index: index + 1, outer };
      if (!stage) place = outer;
      else if (stage.kind === 'certain') {
        state.run(plan.program(index), { parameters, bits });
        place = next;
      } else if (shots === 1 || shots * size <= TINY_GROUP || (depth + 1) * size >= MOST_SAVED) {
        return oneByOne(place, bits, shots, depth);
      } else if (stage.kind === 'if') {
        const { bits: tested, values } = stage.condition;
        const holds = tested.every((bit, k) => bits[bit] === values[k]);
        place = { plan: stage.arms[holds ? 0 : 1], index: 0, outer: next };
      } else {
        const outcomes = plan.outcomes(stage);
        const probabilities = outcomes.probabilities(state);
        const parts = share(stage.draw, probabilities, shots, random);
        if (parts.length > 1) save(depth);
        parts.forEach((part, k) => {
          if (k > 0) state.loadInterleaved(saved[depth]);
          outcomes.apply(state, part.outcome, probabilities[part.outcome], random);
          if (stage.draw.kind === 'measure') bits[stage.draw.bit] = part.reading;
          if (k < parts.length - 1) together(next, bits.slice(), part.shots, depth + 1);
          else shots = part.shots;
        });
        place = next;
      }
    }
    finish(bits, shots);
  };

  together({ plan: start, index: 0 }, register, total, 0);
}
