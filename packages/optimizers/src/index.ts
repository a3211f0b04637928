export { findOptimizer, OPTIMIZERS } from './builtin';
export { recommendOptimizer, type OptimizationProblem, type Recommendation } from './builtin/auto';
export {
  defineOptimizer,
  type Access,
  type AnyOptimizer,
  type Context,
  type Default,
  type Objective,
  type Optimizer,
  type OptimizerDefinition,
  type OptionSpec,
  type OptionValue,
  type OptionValues,
  type Round,
} from './contract';
export { OptimizerError } from './errors';
export { oneQubitExample, polarExample, type Landscape } from './examples';
export { minimize, type Minimization, type MinimizeOptions } from './minimize';
export { describeOption } from './options';
export { adamScaling, type AdamState } from './parts/adam-scaling';
export { iterateAveraging, type AveragingState } from './parts/iterate-averaging';
export { momentum, type MomentumState } from './parts/momentum';
export { fitShots, type ShotFit, type ShotFitOptions, type ShotScore } from './recorded/fit';
export { SCHEDULES, type Schedule } from './schedules';
export type { OptimizerSettings } from './settings';
export type { Json } from './state-codec';
export { Stepper, type Snapshot, type StepperOptions, type Usage } from './stepper';
export { validateOptimizer } from './validate';
