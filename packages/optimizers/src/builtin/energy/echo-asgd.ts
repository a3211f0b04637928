import { defineOptimizer } from '../../contract';
import { descend, shotsOfStep, startDescent, type Descent } from './descent';
import { echoProblem } from './problem';

/** {@link descend} on gradients from echoes, which give a whole layer's derivatives from each shot. */
export const echoAsgd = defineOptimizer<Record<never, never>, Descent>({
  contract: 1,
  name: 'echo-asgd',
  description: "Averaged SGD on each layer's response to a short pulse of the Hamiltonian",
  access: 'single-copy',
  only: 'energies',
  init: ({ model, parameters }) => startDescent(echoProblem(model), parameters),
  copiesPerStep: (_, context) => shotsOfStep(echoProblem(context.model), context),
  step: (state, context) => descend(echoProblem(context.model), state, context),
});
