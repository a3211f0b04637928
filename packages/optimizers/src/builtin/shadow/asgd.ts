import { InputError } from '@qnscd/simulator';
import { defineOptimizer, type Context } from '../../contract';
import { averagingOption, descend, layerAsgd, startDescent, type Descent } from '../layer/asgd';
import { collect, obstacle, refit, startProgress, startSurvey, type Progress } from './collect';
import type { Survey } from './survey';

interface Options {
  shadowCopies: number;
  averaging: number;
}

interface State extends Progress {
  readonly descent: Descent;
  /** `null` once the descent has taken over. */
  survey: Survey | null;
}

/** Fits if that is due, and hands over to the descent once the shadow has its copies. */
function afterShadowCopies(state: State, context: Context<Options>, copies: number): void {
  const { survey, descent } = state;
  const { parameters, options, round } = context;
  const isFull = copies >= options.shadowCopies;
  const isThorough = isFull || copies === round?.budget;
  if (!survey || (copies < state.nextFit && !isThorough)) return;
  refit(survey, state, { context, copies, isThorough });
  if (!isFull) return;
  state.survey = null;
  descent.average.iterate.set(parameters);
  // The average gives the fit the weight of the copies that it rests on.
  descent.average.steps = copies;
}

/**
 * A round's gradients are all measured where it began, so its steps add up to one. After a fit, the
 * rates of each layer's steps add up to at most 1, since a longer step overshoots.
 */
function withinRound(context: Context<Options>): Context<Options> {
  const { round, options, estimators, learningRate } = context;
  if (!round || options.shadowCopies === 0) return context;
  const limit = estimators.lightCone.layers.length / (round.end - round.start);
  return { ...context, learningRate: Math.min(learningRate, limit) };
}

/**
 * `layer-asgd` from a fitted start. The first copies are measured as they arrive, in product bases
 * chosen by the outcomes so far. That classical shadow estimates which Pauli strings go with the
 * label, and the parameters are fitted to it on a classical simulation of the circuit. Every
 * outcome then serves at all parameters, so plateaus and local optima cost time instead of copies.
 */
export const shadowAsgd = defineOptimizer<Options, State>({
  contract: 1,
  name: 'shadow-asgd',
  description: 'Fits a simulation of the circuit to a classical shadow, then runs layer-asgd',
  access: 'single-copy',
  learningRate: (model) => (obstacle(model) ? 0.4 : 0.12),
  schedule: layerAsgd.schedule,
  options: {
    shadowCopies: {
      type: 'integer',
      min: 0,
      default: (model) => (obstacle(model) ? 0 : 2000),
      description:
        'The copies that go to the shadow: by default 2000, or 0 where no fit is possible',
    },
    averaging: averagingOption,
  },
  init(context) {
    const state = { descent: startDescent(context), survey: null, ...startProgress() };
    if (context.options.shadowCopies === 0) return state;
    const reason = obstacle(context.model);
    if (reason) throw new InputError(`${reason}; set option \`shadowCopies\` to 0`);
    return { ...state, survey: startSurvey(context) };
  },
  copiesPerStep: () => 1,
  step(state, context) {
    if (!state.survey) return descend(state.descent, withinRound(context));
    collect(state.survey, state, context);
    if (!context.round) afterShadowCopies(state, context, context.copies + 1);
  },
  endRound: (state, context) => afterShadowCopies(state, context, context.copies),
});
