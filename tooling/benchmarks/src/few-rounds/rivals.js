// Other ways to make one step of a round's layer gradients, each built from the public parts.
import { solveSymmetric } from '@qnscd/linalg';
import { metricTensor } from '@qnscd/metrics';
import { adamScaling, iterateAveraging } from '@qnscd/optimizers';

/** Added to the E-QFIM, whose diagonal is at most ¼. */
const REGULARIZATION = 0.3;

/** The share of a round's copies that a measured metric takes. */
const METRIC_SHARE = 0.1;

const table = (size) => Array.from({ length: size }, () => new Array(size).fill(0));

/** The running sums of a round: of the gradient, and of the outcomes that estimate the metric. */
const emptySums = (size) => ({
  gradient: new Float64Array(size),
  means: new Float64Array(size),
  products: table(size),
  counts: table(size),
});

/** Each copy measures all generators of one layer. Their covariance is that layer's block. */
const measuredBlocks = {
  measure({ means, products, counts }, point, { estimators, copies }) {
    const outcome = estimators.layerGenerators(point, copies % estimators.layers);
    const own = [...outcome.keys()].filter((k) => outcome[k] !== 0);
    for (const k of own) {
      means[k] += outcome[k];
      for (const l of own) {
        products[k][l] += outcome[k] * outcome[l];
        counts[k][l]++;
      }
    }
  },
  tensor: ({ means, products, counts }) =>
    products.map((row, k) =>
      row.map((sum, l) => {
        const count = counts[k][l];
        return count && sum / count - (means[k] * means[l]) / count ** 2;
      }),
    ),
};

/** The paper's estimator, on random pairs. Each entry is shrunk as if four more outcomes were typical. */
const measuredPairs = {
  copies: 4,
  measure({ products, counts }, point, { estimators }) {
    const [k, l] = estimators.coordinates(2);
    const { first, second, cross } = estimators.metricBlock(point, k, l);
    for (const [i, j, value] of [
      [k, k, first],
      [l, l, second],
      [k, l, cross],
      [l, k, cross],
    ]) {
      // prettier-ignore
      products[i][j] += value;
      counts[i][j]++;
    }
  },
  tensor: ({ products, counts }) =>
    products.map((row, k) => row.map((sum, l) => (sum + (k === l ? 1 : 0)) / (counts[k][l] + 4))),
};

/** The whole metric without error and without copies, which no device could give. */
const exactMetric = (ensemble) => ({
  tensor: (_, parameters, { model }) =>
    metricTensor({ circuit: model.circuit, ensemble, parameters }),
});

/** `(F + λ)⁻¹ · gradient`, on the parameters of the light cone. */
function preconditioned(gradient, tensor, { estimators }) {
  const own = estimators.lightCone.layers.flatMap(({ generators }) =>
    generators.map(({ parameter }) => parameter),
  );
  const solution = solveSymmetric(
    own.map((k) => own.map((l) => tensor[k][l])),
    own.map((k) => gradient[k]),
    { regularization: REGULARIZATION },
  );
  const direction = gradient.map(() => 0);
  own.forEach((k, place) => (direction[k] = solution[place]));
  return direction;
}

function withMomentum(state, gradient) {
  state.velocity = gradient.map((value, k) => 0.4 * (state.velocity?.[k] ?? 0) + value);
  return state.velocity;
}

/** The step of layer-momentum. */
function unitStep(state, gradient) {
  const velocity = withMomentum(state, gradient);
  const size = Math.hypot(...velocity);
  return velocity.map((value) => value / size);
}

function adamStep(state, gradient) {
  state.adam ??= adamScaling.init(gradient, { decay: 0.4, secondDecay: 0.8 });
  return adamScaling.apply(state.adam, gradient);
}

/** Over the run, the rate falls by the share `fall`. */
function rival({ direction = unitStep, learningRate = 2, fall = 0.9, metric }) {
  const cost = metric?.copies ?? 1;
  const isForMetric = ({ copies, round }) =>
    metric?.measure && copies + cost <= round.start + METRIC_SHARE * (round.end - round.start);
  return {
    contract: 1,
    name: 'rival',
    description: 'One step for each round',
    access: 'single-copy',
    learningRate,
    init: ({ parameters }) => ({
      average: iterateAveraging.init(parameters, { power: 5 }),
      sums: emptySums(parameters.length),
    }),
    copiesPerStep: (_, context) => (isForMetric(context) ? cost : 1),
    step({ average, sums }, context) {
      if (isForMetric(context)) return metric.measure(sums, average.iterate, context);
      const { copies, round, estimators } = context;
      const { length } = estimators.lightCone.layers;
      const part = estimators.lightCone.gradient(average.iterate, copies % length);
      const weight = length / (round.end - round.start);
      for (let k = 0; k < part.length; k++) sums.gradient[k] += weight * part[k];
    },
    endRound(state, context) {
      const { average, sums } = state;
      const { round, parameters } = context;
      const gradient = metric
        ? preconditioned(sums.gradient, metric.tensor(sums, average.iterate, context), context)
        : sums.gradient;
      const rate = context.learningRate * (1 - (fall * round.index) / round.count);
      direction(state, gradient).forEach((value, k) => (average.iterate[k] -= rate * value));
      iterateAveraging.apply(average, parameters);
      state.sums = emptySums(parameters.length);
    },
  };
}

/** Each takes the exact states of the data, which only `exact E-QFIM` looks at. */
export const RIVALS = {
  'plain momentum': () => rival({ direction: withMomentum, learningRate: 5, fall: 0.7 }),
  Adam: () => rival({ direction: adamStep, learningRate: 0.6 }),
  'E-QFIM by layers': () => rival({ metric: measuredBlocks }),
  'E-QFIM by pairs': () => rival({ metric: measuredPairs }),
  'exact E-QFIM': (ensemble) => rival({ metric: exactMetric(ensemble) }),
};
