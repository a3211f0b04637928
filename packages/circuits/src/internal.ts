/* For qnscd's own packages only. Any of this may change in any release. */
export { linearForm, type LinearForm } from './bind';
export { checkParameters } from './circuit';
export { lossMeasurement, type LossMeasurement, type LossSetting } from './loss-measurement';
export { memoize } from './memoize';
export { checkModel } from './model';
export { templateSize } from './named';
export { nameSettings, unknownName } from './names';
export { hasGateNoise, hasReadoutError, readoutErrorOf } from './noise';
