import { hasAmplitudes, isEnsemble, type Dataset } from './dataset';

/** Whether every copy is |0…0⟩, as for an energy that is given no data. */
export function isZeroState(dataset: Dataset): boolean {
  if (!isEnsemble(dataset) || dataset.size > 1 || dataset.weights(0).length > 1) return false;
  if (dataset.recipe?.(0).circuit?.operations.length === 0) return true;
  if (!hasAmplitudes(dataset)) return false;
  const amplitudes = new Float64Array(2 << dataset.qubits);
  dataset.read(0, amplitudes);
  return amplitudes.every((part, k) => k < 2 || part === 0);
}
