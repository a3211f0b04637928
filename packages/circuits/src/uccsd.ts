import { checkInteger, gates, InputError, MAX_QUBITS, type PauliTerm } from '@qnscd/simulator';
import { createCircuit, type Circuit } from './circuit';
import { unknownName } from './names';
import { range } from './templates';
import { trotterCircuit } from './trotter';

/**
 * `(T − T†) / 2i` under Jordan–Wigner, where `T = a†ᵣ aₚ` or `T = a†ᵣ a†ₛ a_q aₚ` empties the modes
 * `from` into the modes `to`. Each ladder operator is `(X ± iY)/2`, so the strings
 * are those with an odd number of Y.
 */
function excitation(from: readonly number[], to: readonly number[]): PauliTerm[] {
  const modes = [...from, ...to].sort((a, b) => a - b);
  const between = range(modes.length / 2).flatMap((k) =>
    range(modes[2 * k + 1]).slice(modes[2 * k] + 1),
  );
  return range(2 ** modes.length).flatMap((pattern) => {
    const ys = range(modes.length).filter((k) => (pattern >> k) & 1);
    if (ys.length % 2 === 0) return [];
    const signs = (ys.length - 1) / 2 + ys.filter((k) => to.includes(modes[k])).length;
    return {
      paulis:
        modes.map((_, k) => (ys.includes(k) ? 'Y' : 'X')).join('') + 'Z'.repeat(between.length),
      qubits: [...modes, ...between],
      coefficient: (-1) ** signs / 2 ** modes.length,
    };
  });
}

const pairsOf = (modes: readonly number[]): number[][] =>
  modes.flatMap((first, k) => modes.slice(k + 1).map((second) => [first, second]));

const spinOf = (modes: readonly number[]): number => modes.filter((mode) => mode % 2).length;

/** How the spin orbitals lie on the qubits: up and down in turn, or all up spins first. */
export type SpinOrder = 'interleaved' | 'blocks';

/** The qubit of the spin orbital `2·orbital + spin`. */
export const qubitOfMode = (mode: number, qubits: number, spins: SpinOrder): number =>
  spins === 'blocks' ? (mode >> 1) + ((mode % 2) * qubits) / 2 : mode;

/**
 * Unitary coupled cluster with singles and doubles: the Hartree–Fock state, and then
 * `exp(Σ θ·(T − T†)/2)` over the excitations T that keep the spin, singles first, in `steps` Trotter
 * steps. Each qubit is a spin orbital under Jordan–Wigner.
 */
export function uccsd(options: {
  qubits: number;
  /** By default half the qubits. They start in the lowest orbitals. */
  electrons?: number;
  /** By default 1. */
  steps?: number;
  /** By default `interleaved`, as in OpenFermion and PennyLane. Qiskit Nature has `blocks`. */
  spins?: SpinOrder;
}): Circuit {
  const { qubits, electrons = Math.floor(qubits / 2), steps, spins = 'interleaved' } = options;
  checkInteger('UCCSD, number of qubits', qubits, 4, MAX_QUBITS);
  checkInteger('UCCSD, electrons', electrons, 1, qubits - 1);
  if (spins !== 'interleaved' && spins !== 'blocks')
    throw unknownName('order of spins', spins, ['interleaved', 'blocks']);
  if (spins === 'blocks' && qubits % 2)
    throw new InputError(`UCCSD: spins in blocks need an even number of qubits, got ${qubits}`);
  const placed = (modes: number[]): number[] =>
    modes.map((mode) => qubitOfMode(mode, qubits, spins));
  const [occupied, empty] = [range(electrons), range(qubits).slice(electrons)];
  const generators = [(modes: number[]) => modes.map((mode) => [mode]), pairsOf].flatMap((choose) =>
    choose(occupied).flatMap((from) =>
      choose(empty)
        .filter((to) => spinOf(to) === spinOf(from))
        .map((to) => excitation(placed(from), placed(to))),
    ),
  );
  const { operations } = trotterCircuit({ generators, steps });
  return createCircuit({ qubits, operations: [...placed(occupied).map(gates.x), ...operations] });
}
