import { InputError } from '@qnscd/simulator';
import { defineOptimizer } from '../../contract';
import { checkTrainable } from '../layer/asgd';
import { collect, obstacle, refit, startProgress, startSurvey, type Progress } from './collect';
import type { Survey } from './survey';

/** Step by step, any fit may be the last. From this many copies on, a quick one would waste them. */
const THOROUGH_FROM = 5000;

/**
 * Spends every copy on a classical shadow, and fits the parameters to it on a classical simulation
 * of the circuit. No measurement depends on the parameters, so few rounds cost it little: they only
 * serve to choose better bases.
 */
export const shadowFit = defineOptimizer<Record<never, never>, Progress & { survey: Survey }>({
  contract: 1,
  name: 'shadow-fit',
  description: 'Fits a simulation of the circuit to a classical shadow of all copies',
  access: 'single-copy',
  init(context) {
    checkTrainable(context.model);
    const reason = obstacle(context.model);
    if (reason) throw new InputError(`${reason}; set option \`optimizer\` to auto`);
    return { ...startProgress(), survey: startSurvey(context) };
  },
  copiesPerStep: () => 1,
  step(state, context) {
    collect(state.survey, state, context);
    const copies = context.copies + 1;
    if (context.round || copies < state.nextFit) return;
    refit(state.survey, state, { context, copies, isThorough: copies >= THOROUGH_FROM });
  },
  endRound(state, context) {
    const { copies, round } = context;
    const isLast = copies === round?.budget;
    if (isLast || copies >= state.nextFit)
      refit(state.survey, state, { context, copies, isThorough: isLast });
  },
});
