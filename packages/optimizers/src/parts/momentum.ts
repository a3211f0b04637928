import { checkDecay } from './decay';
import { power } from './power';

export interface MomentumState {
  readonly decay: number;
  readonly mean: Float64Array;
  steps: number;
}

/**
 * Replaces each gradient by a running mean, `m ← β·m + (1 − β)·g`, divided by `1 − βᵗ` so that it
 * has the size of a gradient from the first step on.
 */
export const momentum = {
  /** `decay` is β, by default 0.9. */
  init(parameters: ArrayLike<number>, { decay = 0.9 } = {}): MomentumState {
    checkDecay('decay', decay);
    return { decay, mean: new Float64Array(parameters.length), steps: 0 };
  },

  /** Overwrites the gradient with the running mean, and returns it. */
  apply(state: MomentumState, gradient: Float64Array): Float64Array {
    const { decay, mean } = state;
    const filled = 1 - power(decay, ++state.steps);
    for (let k = 0; k < mean.length; k++) {
      mean[k] += (1 - decay) * (gradient[k] - mean[k]);
      gradient[k] = mean[k] / filled;
    }
    return gradient;
  },
};
