// For states too large for a dense matrix: each gate's own textbook matrix, applied in plain loops.
import { gateMatrix, toInterleaved } from './dense.js';

function applyGate(state, qubits, gate, parameters) {
  const count = gate.qubits.length;
  const own = { ...gate, qubits: [...Array(count).keys()], controls: [] };
  const matrix = toInterleaved(gateMatrix(own, count, parameters));
  const maskOf = (list) => list.reduce((mask, qubit) => mask | (1 << (qubits - 1 - qubit)), 0);
  const [targets, controls] = [maskOf(gate.qubits), maskOf(gate.controls)];
  const size = 2 ** count;
  const offsets = Int32Array.from({ length: size }, (_, k) =>
    maskOf(gate.qubits.filter((_, place) => (k >> (count - 1 - place)) & 1)),
  );
  const old = new Float64Array(2 * size);
  for (let index = 0; index < 1 << qubits; index++) {
    if (index & targets || (index & controls) !== controls) continue;
    for (let k = 0; k < size; k++) {
      old[2 * k] = state[2 * (index | offsets[k])];
      old[2 * k + 1] = state[2 * (index | offsets[k]) + 1];
    }
    for (let row = 0, at = 0; row < size; row++) {
      let re = 0;
      let im = 0;
      for (let k = 0; k < 2 * size; k += 2, at += 2) {
        re += matrix[at] * old[k] - matrix[at + 1] * old[k + 1];
        im += matrix[at] * old[k + 1] + matrix[at + 1] * old[k];
      }
      state[2 * (index | offsets[row])] = re;
      state[2 * (index | offsets[row]) + 1] = im;
    }
  }
}

/** As `evolve`, in time and memory proportional to the state's size. */
export function evolveLarge(amplitudes, gates, parameters) {
  const state = Float64Array.from(amplitudes);
  for (const gate of gates) applyGate(state, Math.log2(state.length / 2), gate, parameters);
  return state;
}

/** The Euclidean distance of two interleaved vectors. */
export function distanceBetween(a, b) {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += (a[k] - b[k]) ** 2;
  return Math.sqrt(sum);
}
