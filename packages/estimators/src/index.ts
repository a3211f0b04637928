export { SimulatedDevice, type Copy, type Device, type DeviceOptions } from '@qnscd/devices';
export { gradientCircuit, metricCircuits } from './circuits';
export { Estimators } from './estimators';
export type { DerivativeOptions } from './gradient';
export type { LightCone } from './layer';
export { lightConeCircuit } from './light-cone';
export type { Estimate, ShotOptions } from './many-shots';
export type { Block } from './metric';
export { betaThreshold, regularizeBlock } from './regularization';
