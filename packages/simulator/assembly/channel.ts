import * as B from '../src/compiler/bytecode';
import { combine } from './combine';
import { applyDense, squaredNormAfter } from './dense';
import { IMPOSSIBLE } from './measure';

/**
 * One step of a trajectory: applies the Kraus operator K with probability ‖Kψ‖², and normalizes.
 * A multiple of a unitary has its probability stored, and the identity has no matrix.
 */
export function applyChannel<V>(
  program: usize,
  instruction: usize,
  state: usize,
  size: usize,
  uniform: f64,
): void {
  let branch = instruction + B.INSTRUCTION_SIZE;
  let chosen: usize = 0;
  let norm: f64 = 1;
  for (let n = load<i32>(instruction, B.COUNT); n > 0; n--, branch += B.BRANCH_SIZE) {
    const dense = load<usize>(branch, B.BRANCH_DENSE);
    const stored = load<f64>(branch, B.BRANCH_PROBABILITY);
    const probability = stored < 0 ? squaredNormAfter(program + dense, state, size) : stored;
    if (probability < IMPOSSIBLE) continue;
    chosen = dense;
    norm = stored < 0 ? probability : 1;
    uniform -= probability;
    if (uniform < 0) break;
  }
  if (chosen) applyDense<V>(program + chosen, state, size, 0);
  if (norm !== 1) combine<f64>(state, size, 0, 0, 0, 1 / sqrt(norm), 0, false);
}
