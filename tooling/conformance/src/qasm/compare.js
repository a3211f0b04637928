// How far our results lie from a peer's.
import { finalCounts } from '@qnscd/circuits/qasm';
import { largestDifference } from '@qnscd/oracle';
import { runPeer } from '@qnscd/peers';
import { Random, splitFinalMeasurements, StateVector } from '@qnscd/simulator';

export const TOLERANCE = 1e-10;
export const SHOTS = 10_000;

/** One thread each, since the test files already run side by side. */
export const PYTHON = {
  PYTHONDONTWRITEBYTECODE: '1',
  OMP_NUM_THREADS: '1',
  RAYON_NUM_THREADS: '1',
};

/** Qiskit's `{ state }`, `{ counts }` or `{ error }` for each `{ source, parameters?, shots?, strict? }`. */
export const qiskitReads = (jobs) =>
  runPeer(new URL('qiskit_reads.py', import.meta.url), jobs, PYTHON);

/** Our amplitudes before the final measurements. */
export function stateOf({ qubits, operations }, parameters) {
  const state = new StateVector(qubits);
  state.run(splitFinalMeasurements(operations).body, { parameters, random: new Random(1) });
  return state.toInterleaved();
}

/** The largest difference of amplitudes, once the global phases agree. */
export function distanceUpToPhase(ours, theirs) {
  if (ours.length !== theirs.length) return NaN;
  const load = (values) =>
    new StateVector(Math.log2(values.length) - 1).loadInterleaved(Float64Array.from(values));
  const { re, im } = load(ours).overlap(load(theirs));
  const [cos, sin] = [re / Math.hypot(re, im), im / Math.hypot(re, im)];
  const turned = ours.map((value, k) => cos * value + sin * (k % 2 ? ours[k - 1] : -ours[k + 1]));
  return largestDifference(turned, theirs);
}

/** Runs as many shots, and returns the most standard deviations between two counts of one key. */
export function countSigmas(circuit, theirs, parameters) {
  const shots = Object.values(theirs).reduce((a, b) => a + b);
  const ours = finalCounts(circuit, { shots, parameters, random: new Random(1) });
  const sigmas = Object.keys({ ...ours, ...theirs }).map((key) => {
    const [a, b] = [ours[key] ?? 0, theirs[key] ?? 0];
    return a === b ? 0 : Math.abs(a - b) / Math.sqrt((a + b) * (1 - (a + b) / (2 * shots)));
  });
  return Math.max(...sigmas);
}
