export { clusterHamiltonian, isingHamiltonian, xxzHamiltonian, type ChainOptions } from './chains';
export { hydrogenHamiltonian } from './hydrogen';
export { maxCutHamiltonian, type Edge } from './maxcut';
export { HAMILTONIANS, namedHamiltonian } from './named';
export { parseHamiltonian } from './text/parse';
export { qubitsOf } from './terms';
