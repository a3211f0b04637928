/* What can be read off a circuit and a Hamiltonian whose qubits are spin orbitals. */
import { pauliSum, type Observable, type PauliTerm } from '@qnscd/simulator';
import { createCircuit, type Circuit } from './circuit';
import { memoize } from './memoize';
import { bitOf, isOdd, qubitsIn, Span, toBits } from './pauli-bits';
import { gateSequence, isTrained, type TrainedGate } from './shift-rules';

/** A coefficient this far below the largest is taken for rounding error. */
const NEGLIGIBLE = 1e-6;

function sizeOf(terms: readonly PauliTerm[]): number {
  return terms.reduce(
    (most, { paulis, coefficient }) => Math.max(most, paulis ? Math.abs(coefficient) : 0),
    0,
  );
}

/** Whether a Pauli sum keeps the number of ones among some qubits: whether it commutes with their ΣZ. */
export function keepsCount(terms: readonly PauliTerm[], qubits: readonly number[]): boolean {
  const counted = qubits.reduce((set, qubit) => set | bitOf(qubit), 0n);
  const commutator = new Map<string, number>();
  for (const term of terms) {
    const { x, z } = toBits(term);
    for (const qubit of qubitsIn(x & counted)) {
      // Z turns X into iY, and Y into −iX.
      const key = `${x} ${z ^ bitOf(qubit)}`;
      const part = z & bitOf(qubit) ? -term.coefficient : term.coefficient;
      commutator.set(key, (commutator.get(key) ?? 0) + part);
    }
  }
  const rounding = 10 * NEGLIGIBLE * sizeOf(terms);
  return [...commutator.values()].every((value) => Math.abs(value) <= rounding);
}

/** The Pauli sum that a trained gate turns about. */
export const generatorOf = ({ rotations }: TrainedGate): PauliTerm[] =>
  rotations.map(({ paulis, qubits, angle }) => ({ paulis, qubits, coefficient: angle.scale }));

/**
 * The qubits that hold an electron at the start of a chemistry circuit, and `null` for any other
 * circuit. A chemistry circuit is X gates and then excitations: gates that move ones without changing
 * their number, and do nothing at the angle 0. So at zero it makes the Hartree–Fock state.
 */
export const occupiedQubits: (circuit: Circuit) => readonly number[] | null =
  /* @__PURE__ */ memoize((circuit) => {
    const all = [...Array(circuit.qubits).keys()];
    let occupied = 0n;
    let hasBegun = false;
    for (const gate of gateSequence(circuit)) {
      if (isTrained(gate)) {
        const isExcitation =
          gate.rotations.every(({ paulis, angle }) => /[XY]/.test(paulis) && angle.offset === 0) &&
          keepsCount(generatorOf(gate), all);
        if (!isExcitation) return null;
        hasBegun = true;
      } else if (hasBegun || gate.kind !== 'gate' || gate.name !== 'x' || gate.controls.length) {
        return null;
      } else occupied ^= bitOf(gate.qubits[0]);
    }
    return hasBegun && occupied ? qubitsIn(occupied) : null;
  });

/** The energy of the basis state that has ones on these qubits. */
export function basisEnergy(hamiltonian: Observable, occupied: readonly number[]): number {
  const ones = occupied.reduce((set, qubit) => set | bitOf(qubit), 0n);
  return pauliSum(hamiltonian).reduce((sum, term) => {
    const { x, z } = toBits(term);
    return x ? sum : sum + (isOdd(z & ones) ? -term.coefficient : term.coefficient);
  }, 0);
}

/**
 * A chemistry circuit without the excitations that a symmetry of the Hamiltonian forbids, and the
 * parameters that it keeps. An excitation is forbidden if no product of terms flips the same qubits.
 * Some product of Z then commutes with the Hamiltonian, and the excitation would change its value. From
 * the Hartree–Fock state, the derivatives of all such excitations stay 0 while their angles do.
 */
export function withoutForbidden(
  circuit: Circuit,
  hamiltonian: Observable,
): { circuit: Circuit; kept: readonly number[] } {
  const terms = pauliSum(hamiltonian);
  const least = NEGLIGIBLE * sizeOf(terms);
  const flips = new Span();
  for (const term of terms) if (Math.abs(term.coefficient) > least) flips.add(toBits(term).x);
  const sequence = gateSequence(circuit);
  const allowed = sequence
    .filter(isTrained)
    .filter(({ rotations }) => rotations.some((rotation) => flips.has(toBits(rotation).x)));
  const kept = [...new Set(allowed.map(({ parameter }) => parameter))].sort((a, b) => a - b);
  const operations = sequence.flatMap((gate) => {
    if (!isTrained(gate)) return gate;
    const parameter = kept.indexOf(gate.parameter);
    if (parameter < 0) return [];
    return gate.rotations.map((own) => ({ ...own, angle: { ...own.angle, parameter } }));
  });
  return { circuit: createCircuit({ qubits: circuit.qubits, operations }), kept };
}
