/* Rough costs, in passes of three rotations over the state, by which to choose between plans. */
import type { Pass } from './passes';
import type { Stage } from './stages';
import { bitCount, moved, union } from './steps';

/** What copying a tile adds to the passes that it joins. */
const COPY_COST = 1.5;

function passCost(pass: Pass, phaseCost: number): number {
  if (pass.kind === 'ry') return Math.ceil(pass.steps.length / 3);
  if (pass.kind !== 'phase') return 1;
  return pass.terms.length > 0 ? phaseCost : phaseCost / 2;
}

/** On a whole state a permutation writes to memory, and in a tile mostly to the cache. */
export const wideCost = (passes: readonly Pass[]): number =>
  passes.reduce((sum, pass) => sum + passCost(pass, 3), 0);

/** From |0…0⟩, a stage runs only on the tiles that earlier stages have reached. */
export function stagedCost(
  stages: readonly { stage: Stage; passes: readonly Pass[] }[],
  qubits: number,
  isFresh: boolean,
): number {
  let reached = isFresh ? 0 : 2 ** qubits - 1;
  let total = 0;
  for (const { stage, passes } of stages) {
    const share = 2 ** (bitCount(reached | stage.tile) - qubits);
    total += share * passes.reduce((sum, pass) => sum + passCost(pass, 2.2), COPY_COST);
    reached |= union(stage.steps.map(moved));
  }
  return total;
}
