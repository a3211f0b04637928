export type { Backend, CompiledSize, JobHandle, Limits } from './backend';
export type { Copy, Device, SamplingDevice } from './device';
export { checkAnswer, type Answer, type Job, type JobCircuit, type JobRow } from './job';
export { SimulatedDevice, type DeviceOptions } from './simulated-device';
