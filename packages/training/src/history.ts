import { isClassifier, type Model } from '@qnscd/circuits';
import { isEnsemble, sampleEnsemble, type Dataset } from '@qnscd/datasets';
import { empiricalLoss, expectedLoss, optimalLoss, trajectoryLoss } from '@qnscd/metrics';
import type { Random } from '@qnscd/simulator';
import { needsTrajectories } from './assessment';

/**
 * Diagnostics on 600 states of their own; above 10 qubits on half as many for each further qubit,
 * down to 32. Only a simulator can afford them, and they cost no copies.
 */
export interface HistoryRow {
  readonly copies: number;
  /** Under gate noise above 7 qubits, it is a mean over as many trajectories as there are states. */
  readonly expectedLoss: number;
  /** From one shot on each state. */
  readonly empiricalLoss: number;
  /** The ground energy, or up to 7 qubits the Helstrom loss of these states. Otherwise `null`. */
  readonly optimalLoss: number | null;
  /**
   * Where the states cannot be simulated, both losses are the mean of shots on the device, which
   * do cost copies, and this is its 95% interval.
   */
  readonly lossInterval?: readonly [number, number];
}

/**
 * Above this, a density matrix costs more than the training between two rows; and so few states are
 * nearly always told apart perfectly, which makes their optimum useless.
 */
export const MAX_QUBITS_FOR_DENSITY = 7;

export const statesPerRow = (qubits: number): number =>
  Math.max(32, Math.ceil(600 / 2 ** Math.max(0, qubits - 10)));

/** A row depends on the seed and on its own count of copies, and not on the rows before it. */
export function historyRow(
  { model, dataset, diagnostics }: { model: Model; dataset: Dataset; diagnostics: Random },
  { copies, parameters }: { copies: number; parameters: Float64Array },
): HistoryRow {
  const random = diagnostics.split(copies);
  const size = statesPerRow(dataset.qubits);
  const sample = sampleEnsemble(dataset, { size, random });
  // VQE and QAOA have one state, of which the sample holds nothing but repeats.
  const ensemble = isEnsemble(dataset) && dataset.size === 1 ? dataset : sample;
  const point = { model, ensemble, parameters, random };
  const hasOptimum = !isClassifier(model) || dataset.qubits <= MAX_QUBITS_FOR_DENSITY;
  return {
    copies,
    expectedLoss: needsTrajectories(model, MAX_QUBITS_FOR_DENSITY)
      ? trajectoryLoss({ ...point, dataset, trajectories: size }).value
      : expectedLoss(point),
    empiricalLoss: empiricalLoss({ ...point, ensemble: sample }),
    optimalLoss: hasOptimum ? optimalLoss(point).value : null,
  };
}
