/* For qnscd's own packages only. Any of this may change in any release. */
export { labelsOf } from './dataset';
export { preparationCost, type PreparationCost } from './preparation/recipes';
export { MAX_PREPARED_QUBITS } from './preparation/state-preparation';
export { toList } from './labels';
export { isNpy } from './npy';
export { checkShots } from './recorded-shots';
export { decodeText } from './text/decode';
export { parseJson } from './text/json';
export { isZeroState } from './zero-state';
