export { bindCircuit } from './bind';
export { concatenate, createCircuit, type Circuit } from './circuit';
export type { Formula } from './formula';
export * from './hamiltonians';
export { layeredCircuit, type TemplateLayer } from './layered';
export { lossObservable, type LossObservable } from './loss-observable';
export {
  isClassifier,
  lossTable,
  type Classifier,
  type EnergyModel,
  type LossTable,
  type Model,
} from './model';
export { CIRCUITS, namedModel } from './named';
export { NOISES, parseNoise } from './noise';
export { PAPER_CIRCUITS, paperModel } from './paper-circuits';
export { qaoa } from './qaoa';
export { qcnn } from './qcnn';
export { createReadout, outcomeCount, parseReadout, READOUTS, type Readout } from './readout';
export { frequenciesOf, type Frequencies } from './shift-rules';
export { brickwork, hardwareEfficient, type TemplateShape } from './templates';
export { uccsd, type SpinOrder } from './uccsd';
export { trotterCircuit, type TrotterOptions } from './trotter';
export { rotationForm, type PauliGenerator, type Layer, type RotationForm } from './rotation-form';
