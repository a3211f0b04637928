export { assess, evaluationStates, type Assessment } from './assessment';
export type { Curve, CurvePoint } from './curve';
export type { HistoryRow } from './history';
export {
  train,
  Training,
  trainOnDevice,
  type Checkpoint,
  type TrainingOptions,
  type TrainingResult,
} from './training';
export {
  compare,
  type CompareOptions,
  type Comparison,
  type ComparisonRow,
  type Contender,
  type TrialRequest,
} from './comparison/compare';
export type { Spread } from './comparison/statistics';
export type { Difference, Outcome, RunSummary, Summary } from './comparison/summary';
export {
  curveCopies,
  runTrial,
  type FailedTrial,
  type Trial,
  type TrialOptions,
} from './comparison/trial';
export type { TriedRate, TuningGoal } from './comparison/tuning';
export { PAPER_EXPERIMENTS, type PaperExperiment, type PublishedAccuracy } from './experiments';
export { totalJobCost } from './jobs/dry-run';
export {
  predict,
  type Prediction,
  type Predictions,
  type PredictOptions,
} from './prediction/predict';
export { predictionJobs, type PredictionJobs } from './prediction/on-device';
export type { RunSettings } from './run';
export { splitEnsemble } from './validation';
