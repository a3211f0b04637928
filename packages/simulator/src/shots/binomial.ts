import type { Random } from '../random';

/** Up to this many trials, drawing each is faster than halving. */
const FEW = 24;

/** A gamma variate of shape 1 or more, by the method of Marsaglia and Tsang. */
function gamma(shape: number, random: Random): number {
  const offset = shape - 1 / 3;
  for (;;) {
    const normal = random.normal();
    const cube = (1 + normal / Math.sqrt(9 * offset)) ** 3;
    const logDensity = (normal * normal) / 2 + offset * (1 - cube + Math.log(cube));
    if (cube > 0 && Math.log(random.uniform()) < logDensity) return offset * cube;
  }
}

/**
 * How many of `trials` uniforms fall below `probability`, exactly and in time O(log trials). The
 * middle one of them is a beta variate, and it tells which half is still undecided.
 */
export function binomial(trials: number, probability: number, random: Random): number {
  if (probability <= 0) return 0;
  if (probability >= 1) return trials;
  let below = 0;
  while (trials > FEW) {
    const rank = trials >>> 1;
    const lower = gamma(rank, random);
    const middle = lower / (lower + gamma(trials + 1 - rank, random));
    if (middle < probability) {
      below += rank;
      trials -= rank;
      probability = (probability - middle) / (1 - middle);
    } else {
      trials = rank - 1;
      probability /= middle;
    }
  }
  for (; trials > 0; trials--) if (random.uniform() < probability) below++;
  return below;
}

/** Shares trials among outcomes that have these weights. An outcome of weight 0 gets none. */
export function multinomial(trials: number, weights: readonly number[], random: Random): number[] {
  return weights.map((weight, k) => {
    let rest = 0;
    for (let later = k; later < weights.length; later++) rest += weights[later];
    const count = weight > 0 ? binomial(trials, weight / rest, random) : 0;
    trials -= count;
    return count;
  });
}
