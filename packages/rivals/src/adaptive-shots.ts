/* What iCANS, gCANS, Rosalin and Refoqus share: SGD that chooses each derivative's shots. */
import { lossObservable, type Model } from '@qnscd/circuits';
import type { ShotOptions } from '@qnscd/estimators';
import { defineOptimizer, type Context, type Optimizer } from '@qnscd/optimizers';
import { InputError } from '@qnscd/simulator';

export interface Options {
  minShots: number;
  memory: number;
  lipschitz: number;
  groupTerms: boolean;
}

export interface State {
  shots: number[];
  /** Running means of each derivative and of its variance, before their bias is removed. */
  readonly gradient: Float64Array;
  readonly variance: Float64Array;
  steps: number;
}

/** What the next step's shots are chosen from. */
export interface Evidence {
  /** The running means χ and ξ of the papers. */
  readonly gradient: number[];
  readonly variance: number[];
  readonly rate: number;
  readonly lipschitz: number;
  /** `b · μ^k`, which keeps a gradient of 0 from asking for endless shots. */
  readonly floor: number;
}

/** The total size of the loss's Pauli terms, which bounds the second derivative by a rotation. */
const sizeOf = (model: Model): number =>
  Math.max(
    ...lossObservable(model).rows.map(({ weights }) =>
      weights.reduce((sum, weight) => sum + Math.abs(weight), 0),
    ),
  );

/** A round is one step, whose shots are scaled to fill it. */
function shotsOf({ shots }: State, { round }: Context<Options>): number[] {
  if (!round) return shots;
  const spare = Math.max(0, (round.end - round.start) / 2 - 2 * shots.length);
  const total = shots.reduce((a, b) => a + b);
  return shots.map((own) => 2 + Math.floor((spare * own) / total));
}

export function adaptiveShots(method: {
  name: string;
  description: string;
  sharing: ShotOptions['sharing'];
  nextShots(evidence: Evidence): number[];
}): Optimizer<Options, State> {
  return defineOptimizer<Options, State>({
    contract: 1,
    name: method.name,
    description: method.description,
    access: 'single-copy',
    learningRate: (model) => 1 / sizeOf(model),
    options: {
      minShots: {
        type: 'integer',
        min: 2,
        default: 10,
        description: 'The fewest shots for a derivative',
      },
      memory: {
        type: 'number',
        min: 0,
        max: 0.9999,
        default: 0.99,
        description: 'The share μ that a running mean keeps',
      },
      lipschitz: {
        type: 'number',
        min: 0,
        default: sizeOf,
        description: "The bound L on the loss's curvature (default: the total size of its terms)",
      },
      groupTerms: {
        type: 'boolean',
        default: true,
        description: 'Measure commuting terms together',
      },
    },
    init({ parameters, options, learningRate }) {
      if (learningRate * options.lipschitz >= 2)
        throw new InputError(
          `its learning rate must be below 2/L = ${2 / options.lipschitz}; lower it, or option \`lipschitz\``,
        );
      const [gradient, variance] = [parameters.map(() => 0), parameters.map(() => 0)];
      return {
        shots: Array.from(parameters, () => options.minShots),
        gradient,
        variance,
        steps: 0,
      };
    },
    copiesPerStep: (state, context) => 2 * shotsOf(state, context).reduce((a, b) => a + b),
    step(state, context) {
      const { parameters, estimators, options, learningRate: rate } = context;
      const { memory, lipschitz, minShots } = options;
      const sharing = options.groupTerms ? method.sharing : 'terms';
      const estimates = shotsOf(state, context).map((shots, k) =>
        estimators.shiftDerivative(parameters, k, { shots, sharing }),
      );
      if (context.round?.rehearsal) return;
      estimates.forEach(({ mean, variance }, k) => {
        parameters[k] -= rate * mean;
        state.gradient[k] += (1 - memory) * (mean - state.gradient[k]);
        state.variance[k] += (1 - memory) * (variance - state.variance[k]);
      });
      const floor = 1e-6 * memory ** state.steps++;
      const [gradient, variance] = [state.gradient, state.variance].map((means) =>
        Array.from(means, (mean) => mean / (1 - memory ** state.steps)),
      );
      state.shots = method
        .nextShots({ gradient, variance, rate, lipschitz, floor })
        .map((shots) => Math.min(Math.max(minShots, shots || 0), 1e12));
    },
  });
}
