/* For qnscd's own packages only. Any of this may change in any release. */
export { BUILT_IN } from './builtin';
export { RoundStepper } from './round-stepper';
export { hasRate } from './contract';
export { rateFunction } from './settings';
export { startOf } from './stepper';
export { coneQubits } from './builtin/shadow/replica';
export { placeOf } from './errors';
