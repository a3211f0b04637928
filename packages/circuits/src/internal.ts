/* For qnscd's own packages only. Any of this may change in any release. */
export { linearForm, type LinearForm } from './bind';
export { basisEnergy, keepsCount, occupiedQubits, withoutForbidden } from './chemistry';
export { chemistryHints } from './chemistry-hints';
export { checkParameters } from './circuit';
export { checkPlaces } from './drawing/layout';
export { lossMeasurement, type LossMeasurement, type LossSetting } from './loss-measurement';
export { memoize } from './memoize';
export { checkModel } from './model';
export { templateSize } from './named';
export { valuesByName } from './named-values';
export { nameSettings, unknownName } from './names';
export { hasGateNoise, hasReadoutError, readoutErrorOf } from './noise';
export { shiftForm, type ShiftForm, type ShiftRule } from './shift-rules';
export { singleTerms, termGroups, type Tally, type TermGroup } from './term-groups';
export { commonBasis } from './common-basis';
export { toBits } from './pauli-bits';
export { renumberParameters } from './renumber';
