/* The published methods. Each export is an optimizer, which makes this package a plugin. */
export { gcans } from './gcans';
export { icans } from './icans';
export { nft } from './nft';
export { qsgd } from './qsgd';
export { refoqus } from './refoqus';
export { rosalin } from './rosalin';
export { rotosolve } from './rotosolve';
