import { addScaled, dot } from '@qnscd/linalg';
import { defineOptimizer, type Context, type Round } from '../../contract';
import { iterateAveraging, type AveragingState } from '../../parts/iterate-averaging';
import { checkTrainable, squaredScales } from './asgd';

interface State {
  readonly average: AveragingState;
  readonly velocity: Float64Array;
  /** The sum of the layer gradients since the last update. */
  readonly sum: Float64Array;
}

const DECAY = 0.4;

const AVERAGING = 5;

/** The copies between updates where the run has no rounds. */
const BATCH = 200;

/** More than this many updates have fewer copies each, and so take shorter steps. */
const FEW_UPDATES = 20;

const shortening = (updates: number): number => Math.min(1, Math.sqrt(FEW_UPDATES / updates));

const factorOf = ({ start, budget, count }: Round): number =>
  (1 - (0.9 * start) / budget) * shortening(count);

function update(state: State, context: Context<unknown>, factor: number): void {
  const { average, velocity, sum } = state;
  const squares = squaredScales(context.model);
  for (let k = 0; k < sum.length; k++) velocity[k] = DECAY * velocity[k] + sum[k];
  // Lengths are taken in the angles of the rotations, whatever the parameters' units.
  const direction = velocity.map((value, k) => (squares[k] === 0 ? 0 : value / squares[k]));
  const size = Math.sqrt(dot(direction, velocity));
  if (size > 0) addScaled(average.iterate, direction, (-context.learningRate * factor) / size);
  iterateAveraging.apply(average, context.parameters);
  sum.fill(0);
}

/**
 * One update for each round, whose copies go to the light cone's layers in turn. With their summed
 * gradient g, it does `m ← 0.4·m + g` and `x ← x − η·m/‖m‖`, and reports a running average of x.
 * Dividing by ‖m‖ makes η a length in radians, so that a plateau is crossed as fast as a slope. Over
 * the run, η falls to a tenth.
 */
export const layerMomentum = defineOptimizer<Record<never, never>, State>({
  contract: 1,
  name: 'layer-momentum',
  description: 'One long step on layer gradients for each round, with momentum',
  access: 'single-copy',
  learningRate: 2,
  init({ model, parameters }) {
    checkTrainable(model);
    return {
      average: iterateAveraging.init(parameters, { power: AVERAGING }),
      velocity: new Float64Array(parameters.length),
      sum: new Float64Array(parameters.length),
    };
  },
  copiesPerStep: () => 1,
  step(state, context) {
    const { estimators, copies, round } = context;
    const { lightCone } = estimators;
    const layer = copies % lightCone.layers.length;
    addScaled(state.sum, lightCone.gradient(state.average.iterate, layer), 1);
    if (!round && (copies + 1) % BATCH === 0)
      update(state, context, 1 / Math.sqrt(state.average.steps + 1));
  },
  endRound: (state, context) => update(state, context, context.round ? factorOf(context.round) : 1),
});
