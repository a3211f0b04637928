import { lossObservable, rotationForm, type Model } from '@qnscd/circuits';
import { memoize } from '@qnscd/circuits/internal';
import { lightConeCircuit } from '@qnscd/estimators';
import { InputError } from '@qnscd/simulator';
import { defineOptimizer, type Context, type OptionSpec } from '../../contract';
import { iterateAveraging, type AveragingState } from '../../parts/iterate-averaging';

export interface Descent {
  readonly average: AveragingState;
  /** Each parameter's factor on the learning rate. */
  readonly gains: Float64Array;
}

/** `Σ scale²` over each parameter's rotations in the light cone. It is 1 for a plain rotation. */
export const squaredScales: (model: Model) => Float64Array = memoize((model) =>
  Float64Array.from(rotationForm(lightConeCircuit(model)).generators, (own) =>
    own.reduce((sum, { scale }) => sum + scale * scale, 0),
  ),
);

/**
 * `1 / (2W · Σ scale²)`, where W is the total size of the loss's Pauli terms. It is 1 for the 0-1
 * loss and a plain rotation, and it makes a run the same whatever the units of the loss and of each
 * parameter.
 */
function gainsOf(model: Model): Float64Array {
  const sizes = lossObservable(model).rows.map(({ weights }) =>
    weights.reduce((sum, weight) => sum + Math.abs(weight), 0),
  );
  return squaredScales(model).map((squares) =>
    squares === 0 ? 0 : 1 / (2 * Math.max(...sizes) * squares),
  );
}

const layersOf = (model: Model): number => rotationForm(lightConeCircuit(model)).layers.length;

export const averagingOption: OptionSpec<number> = {
  type: 'number',
  min: 0,
  default: 3,
  description: 'The average weights step t by t to this power',
};

export function checkTrainable(model: Model): void {
  if (layersOf(model) === 0)
    throw new InputError('no parameter can change the loss; choose another circuit or readout');
}

export function startDescent(context: Context<{ averaging: number }>): Descent {
  const { model, parameters, options } = context;
  checkTrainable(model);
  const average = iterateAveraging.init(parameters, { power: options.averaging });
  return { average, gains: gainsOf(model) };
}

export function descend({ average, gains }: Descent, context: Context<unknown>): undefined {
  const { parameters, estimators, random, learningRate } = context;
  const { lightCone } = estimators;
  const { iterate } = average;
  const gradient = lightCone.gradient(iterate, random.integer(lightCone.layers.length));
  for (let k = 0; k < iterate.length; k++) iterate[k] -= learningRate * gains[k] * gradient[k];
  iterateAveraging.apply(average, parameters);
}

/**
 * Averaged SGD on layer gradients. A noisy iterate takes large steps, `x −= η · g`, on one random
 * layer of the readout's light cone at a time, and the parameters are its running average.
 */
export const layerAsgd = defineOptimizer<{ averaging: number }, Descent>({
  contract: 1,
  name: 'layer-asgd',
  description: "Averaged SGD on layer gradients, within the readout's light cone",
  access: 'single-copy',
  learningRate: 0.4,
  schedule: (model) => `inverse-sqrt:${6 * Math.max(1, layersOf(model))}`,
  options: { averaging: averagingOption },
  init: startDescent,
  copiesPerStep: () => 1,
  step: descend,
});
