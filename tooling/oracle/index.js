export * from './dense.js';
export * from './random-circuit.js';
export * from './statistics.js';
export * from './enumerate.js';
export * from './large.js';
