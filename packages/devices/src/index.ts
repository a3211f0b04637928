export type { Backend, CompiledSize, JobHandle, Limits } from './backend';
export type { Copy, Device, SamplingDevice } from './device';
export type { JobCost } from './jobs/batch';
export { checkAnswer, type Answer, type Job, type JobCircuit, type JobRow } from './jobs/job';
export { SimulatedDevice, type DeviceOptions } from './simulated-device';
