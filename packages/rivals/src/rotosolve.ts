import { defineOptimizer } from '@qnscd/optimizers';
import { linesOf, minimizeAlong, shotsOption, shotsPerValue } from './line-search';

interface State {
  readonly lines: ReturnType<typeof linesOf>;
  steps: number;
}

const lineOf = ({ lines, steps }: State): State['lines'][number] => lines[steps % lines.length];

const valuesOf = (state: State): number => 2 * lineOf(state).count + 1;

/**
 * Rotosolve (Ostaszewski, Grant and Benedetti, 2021, arXiv 1905.09692): each parameter in turn goes
 * to the minimum of the sine through three values of the loss.
 */
export const rotosolve = defineOptimizer<{ shots: number }, State>({
  contract: 1,
  name: 'rotosolve',
  description: 'Moves one parameter at a time to the minimum of a fitted sine',
  access: 'single-copy',
  options: { shots: shotsOption },
  init: ({ model }) => ({ lines: linesOf(model), steps: 0 }),
  copiesPerStep: (state, context) => valuesOf(state) * shotsPerValue(valuesOf(state), context),
  step(state, context) {
    const shots = shotsPerValue(valuesOf(state), context);
    const here = context.estimators.meanLoss(context.parameters, { shots }).mean;
    minimizeAlong(lineOf(state), { here, shots }, context);
    state.steps++;
  },
});
