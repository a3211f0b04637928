import { outcomeCount, type Classifier } from '@qnscd/circuits';
import { hasGateNoise } from '@qnscd/circuits/internal';
import { DensityMatrix, StateVector } from '@qnscd/simulator';
import { lossOf } from './observable';
import { checkPoint, programOf, type Point } from './point';
import { addProjector, mirror } from './spectrum';

/** Calls `visit` for each state, with the exact probability of each outcome of the readout. */
export function forEachOutcomeDistribution(
  point: Point & { readonly model: Classifier },
  visit: (probabilities: number[], label: number, weight: number, index: number) => void,
): void {
  checkPoint(point);
  const { model, ensemble } = point;
  const { qubits } = ensemble;
  const outcomes = [...Array(outcomeCount(model.readout)).keys()];
  // The probability of an outcome is the expected loss when that outcome alone costs 1.
  const indicator = { ...model, loss: outcomes.map((k) => outcomes.map((l) => Number(k === l))) };
  const program = programOf(model);
  const options = { parameters: Float64Array.from(point.parameters) };
  const amplitudes = new Float64Array(2 << qubits);
  const state = hasGateNoise(model.noise) ? new DensityMatrix(qubits) : new StateVector(qubits);
  const projector = new Float64Array(state instanceof DensityMatrix ? 2 * 4 ** qubits : 0);
  const load = (): void => {
    if (state instanceof StateVector) return void state.loadInterleaved(amplitudes);
    addProjector(projector.fill(0), 2 ** qubits, amplitudes, 1);
    state.loadInterleaved(mirror(projector, 2 ** qubits));
  };
  for (let index = 0; index < ensemble.size; index++) {
    const weights = ensemble.weights(index);
    const weight = weights.reduce((a, b) => a + b, 0);
    const sums = outcomes.map(() => 0);
    let label = 0;
    weights.forEach((own, component) => {
      label = ensemble.read(index, amplitudes, component);
      load();
      state.run(program, options);
      const share = weight > 0 ? own / weight : 1 / weights.length;
      for (let k = 1; k < sums.length; k++) sums[k] += share * lossOf(state, indicator, k);
    });
    sums[0] = 1 - sums.reduce((a, b) => a + b);
    const probabilities = sums.map((sum) => Math.min(1, Math.max(0, sum)));
    visit(probabilities, label, weight, index);
  }
}
