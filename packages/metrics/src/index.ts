export { compressEnsemble } from './compress';
export {
  buresDistance,
  ensembleDistance,
  ensembleFidelity,
  uhlmannFidelity,
  type PointPair,
} from './distances';
export { moleculeOf, type Molecule } from './ground-energy';
export { lossGradient } from './gradient';
export { empiricalLoss, expectedAccuracy, expectedLoss, withZeroOneLoss } from './loss';
export { optimalAccuracy, optimalLoss, type Optimum } from './optimum';
export { forEachOutcomeDistribution } from './outcomes';
export type { CircuitPoint, Point } from './point';
export {
  APPROXIMATIONS,
  METRICS,
  metricTensor,
  type MetricName,
  type MetricOptions,
} from './tensors';
export {
  metricEntryCopies,
  plRatio,
  qgiRatio,
  qngdGapBound,
  qnscdCopiesBound,
  qnscdGapBound,
  regularizedQgiRatio,
  type QngdConstants,
  type QnscdConstants,
  type Slope,
} from './convergence';
export { trajectoryLoss } from './trajectories';
