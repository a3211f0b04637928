import { isClassifier, qubitsOf, type EnergyModel, type Model } from '@qnscd/circuits';
import { basisEnergy, keepsCount, memoize, occupiedQubits } from '@qnscd/circuits/internal';
import { groundState, type Ensemble } from '@qnscd/datasets';
import { isZeroState } from '@qnscd/datasets/internal';
import { pauliSum } from '@qnscd/simulator';

/** An optimum, or why there is none to give. */
export type Optimum = { value: number; reason?: undefined } | { value: null; reason: string };

/** The most terms times amplitudes of a Hamiltonian whose ground energy is found: half a minute. */
const MAX_ENTRIES = 2 ** 26;

function lowest({ hamiltonian, circuit }: EnergyModel, electrons?: number): Optimum {
  const terms = pauliSum(hamiltonian);
  const qubits = electrons === undefined ? qubitsOf(terms) : circuit.qubits;
  if (Math.max(terms.length, 16) * 2 ** qubits <= MAX_ENTRIES) {
    return { value: groundState(terms, { qubits, electrons }).energy };
  }
  const reason = `a Hamiltonian of ${terms.length} terms on ${qubits} qubits is too large to diagonalize`;
  return { value: null, reason };
}

/** The lowest energy of any state. */
export const groundEnergy = /* @__PURE__ */ memoize((model: EnergyModel) => lowest(model));

/** A chemistry circuit, with a Hamiltonian that keeps the number of electrons. */
export interface Molecule {
  readonly electrons: number;
  /** The energy with all parameters at zero, without noise. */
  readonly hartreeFockEnergy: number;
  /** The lowest energy with this number of electrons. */
  ground(): Optimum;
  /** The lowest energy with any number, which may be that of another charge. */
  overallGround(): Optimum;
}

const molecules = /* @__PURE__ */ memoize((model: EnergyModel): Molecule | null => {
  const { circuit, hamiltonian } = model;
  const occupied = occupiedQubits(circuit);
  if (!occupied || !keepsCount(pauliSum(hamiltonian), [...Array(circuit.qubits).keys()]))
    return null;
  let ground: Optimum | undefined;
  return {
    electrons: occupied.length,
    hartreeFockEnergy: basisEnergy(hamiltonian, occupied),
    ground: () => (ground ??= lowest(model, occupied.length)),
    overallGround: () => groundEnergy(model),
  };
});

/** The molecule that a model describes, if it is one and runs on |0…0⟩. */
export function moleculeOf({
  model,
  ensemble,
}: {
  model: Model;
  ensemble: Ensemble;
}): Molecule | null {
  const molecule = isClassifier(model) ? null : molecules(model);
  return molecule && isZeroState(ensemble) ? molecule : null;
}
