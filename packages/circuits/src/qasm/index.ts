export { toClassifier, withReadout } from './classifier';
export { finalCounts } from './counts';
export { withoutIdleQubits } from './idle-qubits';
export { finalProbabilities } from './probabilities';
export { parseQasm, readQasm, type QasmFile, type ReadQasmOptions } from './read/parse';
export type { QasmFormat } from './write/spell';
export { toQasm, type QasmOptions } from './write/write';
