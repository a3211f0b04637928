import type { SamplingDevice } from '@qnscd/devices';

/** What one pass over a probe's circuits shows of each parameter. */
export interface Slopes {
  readonly gradient: Float64Array;
  /** The variance of each entry of the gradient. */
  readonly variance: Float64Array;
  /** About the second derivative. */
  readonly curvature: Float64Array;
}

export interface Pass {
  readonly device: SamplingDevice;
  /** It takes exactly this many. */
  readonly shots: number;
  /** The shots of the run before it. */
  readonly copies: number;
  /** How much an error in each derivative matters. */
  readonly importance: Float64Array;
  /** What the probe keeps between passes. It starts as zeros. */
  readonly memory: Float64Array;
}

/** A way to measure the whole gradient of a model. */
export interface Probe {
  /** The circuits of one pass, and so the fewest shots that it takes. */
  readonly circuits: number;
  /** The length of {@link Pass.memory}. */
  readonly memory: number;
  measure(point: Float64Array, pass: Pass): Slopes;
}
