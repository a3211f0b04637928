import type { Copy } from '@qnscd/estimators';
import { solveSymmetric } from '@qnscd/linalg';
import { defineOptimizer, type Context } from '../../contract';
import { regularizationOption } from '../regularization';
import { copiesOfOneState, meanOfShots, shotsOption } from './shots';
import { perturbationOption, randomShift, spsaGradient, type SpsaOptions } from './spsa';

interface Options extends SpsaOptions {
  regularization: number;
}

interface State {
  /** The mean of the identity and of every estimate so far. */
  readonly metric: Float64Array[];
  steps: number;
}

/**
 * One estimate of the Fubini-Study metric, `−δF/(8ε²) · (Δ₁Δ₂ᵀ + Δ₂Δ₁ᵀ)`, where δF is a second
 * difference of four fidelities with the output at θ.
 */
function metricEstimate(
  context: Context<Options>,
  nextCopy: () => Copy,
): (i: number, j: number) => number {
  const { parameters, device, model, options } = context;
  const first = randomShift(context);
  const second = randomShift(context);
  const fidelity = (a: number, b: number): number => {
    const moved = parameters.map((value, k) => value + a * first[k] + b * second[k]);
    return meanOfShots(options.shots, () =>
      device.swapTest([nextCopy(), nextCopy()], model.circuit, [parameters, moved]),
    );
  };
  const difference = fidelity(1, 1) - fidelity(1, 0) - fidelity(-1, 1) + fidelity(-1, 0);
  const factor = -difference / (8 * (options.perturbation ** 2) ** 2);
  return (i, j) => factor * (first[i] * second[j] + second[i] * first[j]);
}

/**
 * QN-SPSA (Gacon, Zoufal, Carleo and Woerner, 2021): `θ −= η · (|F̄| + λI)⁺ · g`, with SPSA's
 * gradient and a running mean F̄ of estimates of the metric. The state that is given cannot be
 * unprepared, so each fidelity comes from a swap test, at two copies a shot.
 */
export const qnSpsa = defineOptimizer<Options, State>({
  contract: 1,
  name: 'qn-spsa',
  description: 'QN-SPSA: SPSA with a running estimate of the Fubini-Study metric',
  access: 'identical-copies',
  learningRate: 0.1,
  schedule: 'inverse-time:100000',
  options: {
    shots: shotsOption(10),
    perturbation: perturbationOption,
    regularization: regularizationOption(0.1),
  },
  init: ({ parameters }) => ({
    metric: Array.from(parameters, (_, i) => parameters.map((_, j) => Number(i === j))),
    steps: 0,
  }),
  copiesPerStep: (_, { options }) => 10 * options.shots,
  step(state, context) {
    const { parameters, device, options, learningRate } = context;
    const nextCopy = copiesOfOneState(device);
    const gradient = spsaGradient(context, nextCopy);
    const estimate = metricEstimate(context, nextCopy);
    const share = 1 / (++state.steps + 1);
    state.metric.forEach((row, i) => {
      for (let j = 0; j < row.length; j++) row[j] += share * (estimate(i, j) - row[j]);
    });
    const direction = solveSymmetric(state.metric, gradient, options);
    for (let k = 0; k < parameters.length; k++) parameters[k] -= learningRate * direction[k];
  },
});
