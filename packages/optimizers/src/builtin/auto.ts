import { isClassifier, type Model } from '@qnscd/circuits';
import type { Dataset } from '@qnscd/datasets';
import { isZeroState } from '@qnscd/datasets/internal';
import { InputError } from '@qnscd/simulator';
import type { AnyOptimizer } from '../contract';
import { layerAsgd } from './layer/asgd';
import { layerMomentum } from './layer/momentum';
import { shadowAsgd } from './shadow/asgd';
import { obstacle } from './shadow/collect';
import { shadowFit } from './shadow/shadow-fit';
import { energyChoice } from './energy/choice';

/** What the choice of an optimizer depends on. The options of a run will do. */
export interface OptimizationProblem {
  readonly model: Model;
  readonly dataset: Dataset;
  /** Left out if the run goes step by step. */
  readonly rounds?: number;
  /** Left out for our simulator. */
  readonly device?: unknown;
  readonly singleUse?: boolean;
}

export interface Recommendation {
  readonly optimizer: AnyOptimizer;
  /** Why, as a clause that can follow "since". */
  readonly reason: string;
}

/** The built-in optimizer that the name `auto` stands for. */
export function recommendOptimizer({
  model,
  dataset,
  device,
  rounds,
}: OptimizationProblem): Recommendation {
  if (!isClassifier(model) && isZeroState(dataset)) return energyChoice(model, Boolean(device));
  const reason = obstacle(model);
  if (reason) return { optimizer: rounds ? layerMomentum : layerAsgd, reason };
  return {
    optimizer: rounds ? shadowFit : shadowAsgd,
    reason: "the readout's light cone is small enough to simulate",
  };
}

function refuse(): never {
  throw new InputError('it only stands for another optimizer; ask recommendOptimizer for that');
}

/** A stand-in, which a run replaces by {@link recommendOptimizer}'s choice before it starts. */
export const auto: AnyOptimizer = {
  contract: 1,
  name: 'auto',
  description: 'Picks the method that suits the problem and the device, and names it',
  access: 'single-copy',
  learningRate: 1,
  init: refuse,
  copiesPerStep: refuse,
  step: refuse,
};
