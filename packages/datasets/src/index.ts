export {
  forEachState,
  hasAmplitudes,
  isEnsemble,
  type ClassName,
  type Dataset,
  type Ensemble,
  type Recipe,
} from './dataset';
export { createEnsemble, sampleEnsemble, selectStates, zeroState } from './ensemble';
export { ensembleFromArray, ensembleFromDensityMatrices, ensembleFromStates } from './from-array';
export type { EnsembleOptions } from './stored-states';
export { readNpy, writeNpy } from './npy';
export type { NumericArray, TextArray } from './numeric-array';
export { paperDataset } from './paper';
export { ENCODINGS, namedEncoding, type Encoding } from './preparation/encodings';
export { ensembleFromCircuits } from './preparation/from-circuits';
export { ownSource } from './preparation/own-source';
export { drawRecipe, recipeOf } from './preparation/recipes';
export { applyScaling, fitScaling, type Scaling } from './preparation/scaling';
export type { RecordedShots, Shot } from './recorded-shots';
export type { Layout } from './state-table';
export * from './physics';
