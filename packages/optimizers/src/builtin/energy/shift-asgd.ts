import type { Model } from '@qnscd/circuits';
import { defineOptimizer } from '../../contract';
import { descend, shotsOfStep, startDescent, type Descent } from './descent';
import { allowedProblem, isChemistry, shiftProblem, type Problem } from './problem';

interface State extends Descent {
  readonly skipsForbidden: boolean;
}

const problemOf = (model: Model, skipsForbidden: boolean): Problem =>
  (skipsForbidden ? allowedProblem : shiftProblem)(model);

/** {@link descend} on gradients by the shift rule. A chemistry circuit starts at Hartree–Fock. */
export const shiftAsgd = defineOptimizer<{ skipForbidden: boolean }, State>({
  contract: 1,
  name: 'shift-asgd',
  description: 'Averaged SGD by the shift rule, with measured curvatures; made for molecules',
  access: 'single-copy',
  options: {
    skipForbidden: {
      type: 'boolean',
      default: isChemistry,
      description:
        'Leave out the excitations that symmetry forbids, if they start at 0 (default: true for a chemistry circuit)',
    },
  },
  initialParameters: (model) =>
    isChemistry(model) ? new Float64Array(model.circuit.parameters) : undefined,
  init({ model, parameters, options }) {
    const skipsForbidden =
      options.skipForbidden &&
      parameters.every((value, k) => value === 0 || allowedProblem(model).kept.includes(k));
    return { ...startDescent(problemOf(model, skipsForbidden), parameters), skipsForbidden };
  },
  copiesPerStep: (state, context) =>
    shotsOfStep(problemOf(context.model, state.skipsForbidden), context),
  step: (state, context) => descend(problemOf(context.model, state.skipsForbidden), state, context),
});
