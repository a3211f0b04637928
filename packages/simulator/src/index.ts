export { channels } from './channels';
export type { Complex, ComplexLike, MatrixLike, VectorLike } from './complex';
export type { Precision } from './compiler/encode';
export { DensityMatrix } from './density-matrix';
export { checkInteger, InputError } from './errors';
export { gates, parameter } from './gates';
export { adjointGradient, type GradientOptions, type ValueAndGradient } from './gradient';
export { MAX_QUBITS, NORM_TOLERANCE } from './limits';
export { withNoise, type NoiseModel } from './noise-model';
export {
  isGate,
  type Angle,
  type Barrier,
  type Channel,
  type Conditional,
  type Gate,
  type GateName,
  type Measurement,
  type NamedGate,
  type Nested,
  type Noise,
  type Operation,
  type ParameterAngle,
  type Reset,
  type Rotation,
  type Unitary,
} from './operation';
export {
  pauli,
  pauliSum,
  type Observable,
  type PauliLike,
  type PauliString,
  type PauliTerm,
} from './pauli';
export { compile, type Program, type RunOptions } from './program';
export { Random, type RandomState } from './random';
export { sortedCounts, type Counts, type SampleOptions } from './sampling';
export { splitFinalMeasurements } from './shots/final-measurements';
export { runShots, type ShotOptions } from './shots/run-shots';
export type { State } from './state';
export type { StoredState } from './state-text';
export { StateVector, type QubitOrder } from './state-vector';
export type { StateOptions } from './storage';
export { onQubits, qft, repeat, unitaryOf } from './tools/circuits';
export { blochVector, entropy, variance } from './tools/measures';
export { randomState, randomUnitary, tensor } from './tools/states';
export { bindParameters, decompose, inverse } from './transform';
export { requirementsOf, type Requirements } from './validate';
