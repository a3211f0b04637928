import { checkDecay } from './decay';
import { momentum, type MomentumState } from './momentum';
import { power } from './power';

export interface AdamState {
  readonly first: MomentumState;
  readonly secondDecay: number;
  readonly second: Float64Array;
}

const EPSILON = 1e-8;

/** Adam's direction (Kingma and Ba, 2015): `m̂ / (√v̂ + 10⁻⁸)`, for running means of g and of g². */
export const adamScaling = {
  /** `decay` is β₁, by default 0.9, and `secondDecay` β₂, by default 0.999. */
  init(parameters: ArrayLike<number>, { decay = 0.9, secondDecay = 0.999 } = {}): AdamState {
    checkDecay('secondDecay', secondDecay);
    const first = momentum.init(parameters, { decay });
    return { first, secondDecay, second: new Float64Array(parameters.length) };
  },

  /** Overwrites the gradient with the direction, and returns it. */
  apply({ first, secondDecay, second }: AdamState, gradient: Float64Array): Float64Array {
    for (let k = 0; k < second.length; k++) {
      second[k] += (1 - secondDecay) * (gradient[k] ** 2 - second[k]);
    }
    momentum.apply(first, gradient);
    const filled = 1 - power(secondDecay, first.steps);
    for (let k = 0; k < second.length; k++) gradient[k] /= Math.sqrt(second[k] / filled) + EPSILON;
    return gradient;
  },
};
