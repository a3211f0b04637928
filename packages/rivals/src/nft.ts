import { defineOptimizer, type Context } from '@qnscd/optimizers';
import { linesOf, minimizeAlong, shotsOption, shotsPerValue } from './line-search';

interface Options {
  shots: number;
  resetInterval: number;
}

interface State {
  readonly lines: ReturnType<typeof linesOf>;
  steps: number;
  /** The loss that the last fit predicts for the current parameters. */
  predicted: number;
}

function planOf(
  { lines, steps }: State,
  context: Context<Options>,
): { line: State['lines'][number]; isReset: boolean; values: number; shots: number } {
  const line = lines[steps % lines.length];
  const isReset = steps % context.options.resetInterval === 0;
  const values = 2 * line.count + Number(isReset);
  return { line, isReset, values, shots: shotsPerValue(values, context) };
}

/**
 * The method of Nakanishi, Fujii and Todo (2020, arXiv 1903.12166). It is Rotosolve, but takes the
 * loss at the current point from the last fit, and measures it only now and then.
 */
export const nft = defineOptimizer<Options, State>({
  contract: 1,
  name: 'nft',
  description: "Rotosolve that reuses the last fit's minimum, and so measures two values a step",
  access: 'single-copy',
  options: {
    shots: shotsOption,
    resetInterval: {
      type: 'integer',
      min: 1,
      default: 32,
      description: 'The steps after which the loss at the current point is measured again',
    },
  },
  init: ({ model }) => ({ lines: linesOf(model), steps: 0, predicted: 0 }),
  copiesPerStep(state, context) {
    const { values, shots } = planOf(state, context);
    return values * shots;
  },
  step(state, context) {
    const { line, isReset, shots } = planOf(state, context);
    const { estimators, parameters } = context;
    const here = isReset ? estimators.meanLoss(parameters, { shots }).mean : state.predicted;
    state.predicted = minimizeAlong(line, { here, shots }, context);
    state.steps++;
  },
});
