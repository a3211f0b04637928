import { gates, isGate, type Counts } from '@qnscd/simulator';
import { createCircuit, type Circuit } from './circuit';
import { commonBasis } from './common-basis';
import { lossObservable } from './loss-observable';
import { memoize } from './memoize';
import type { EnergyModel } from './model';
import { clashes, isOdd, toBits, type PauliBits } from './pauli-bits';

/** The sum of a value over some shots, and the sum of its square. */
export interface Tally {
  readonly sum: number;
  readonly squares: number;
}

/** Terms of a Hamiltonian that one shot measures together. */
export interface TermGroup {
  /** The change of basis and the measurements, to be run after the model's circuit. */
  readonly circuit: Circuit;
  /** `√Σ coefficient²`: the deviation of one shot on a state that says nothing of these terms. */
  readonly weight: number;
  /** Adds up the group's energy over some shots. */
  tally(counts: Counts): Tally;
}

interface Term extends PauliBits {
  readonly coefficient: number;
}

/** A change of basis may add this share to the two-qubit gates of the model's circuit. */
const AFFORDABLE_SHARE = 1 / 4;

/** Groups that need such gates are taken if they leave at most this share of the total weight. */
const WORTHWHILE_SHARE = 0.9;

/** A group remembers the energies of this many outcomes. */
const MAX_KNOWN = 4096;

function termsOf(model: EnergyModel): Term[] {
  const { strings, rows } = lossObservable(model);
  return strings.map((string, k) => ({ ...toBits(string), coefficient: rows[0].weights[k] }));
}

const weightOf = (terms: readonly Term[]): number =>
  Math.sqrt(terms.reduce((sum, { coefficient }) => sum + coefficient ** 2, 0));

/** The CNOTs of a circuit, roughly. A rotation about k qubits takes 2(k − 1). */
function twoQubitGatesOf({ operations }: Circuit): number {
  return operations.filter(isGate).reduce((sum, { kind, qubits, controls }) => {
    const width = qubits.length + controls.length;
    return sum + Math.max(0, width - 1) * (kind === 'rotation' ? 2 : 1);
  }, 0);
}

/** Sorted insertion (Crawford and others, 2021): from the largest term down, each joins the first group that it fits. */
function sortedInsertion(
  terms: readonly Term[],
  fits: (term: Term, group: readonly Term[]) => boolean,
): Term[][] {
  const groups: Term[][] = [];
  for (const term of terms.toSorted((a, b) => Math.abs(b.coefficient) - Math.abs(a.coefficient))) {
    const group = groups.find((members) => fits(term, members));
    if (group) group.push(term);
    else groups.push([term]);
  }
  return groups;
}

function toGroup(terms: readonly Term[], qubits: number): TermGroup {
  const { operations, products } = commonBasis(terms);
  const measurements = Array.from({ length: qubits }, (_, qubit) => gates.measure(qubit));
  const weights = products.map(({ sign }, k) => sign * terms[k].coefficient);
  const known = new Map<string, number>();
  const energyOf = (bits: string): number => {
    let energy = 0;
    for (let k = 0; k < weights.length; k++) {
      let parity = 0;
      for (const qubit of products[k].qubits) parity ^= bits.charCodeAt(qubit);
      energy += parity & 1 ? -weights[k] : weights[k];
    }
    if (known.size < MAX_KNOWN) known.set(bits, energy);
    return energy;
  };
  return {
    circuit: createCircuit({ qubits, operations: [...operations, ...measurements] }),
    weight: weightOf(terms),
    tally(counts) {
      let [sum, squares] = [0, 0];
      for (const bits in counts) {
        const energy = known.get(bits) ?? energyOf(bits);
        sum += counts[bits] * energy;
        squares += counts[bits] * energy * energy;
      }
      return { sum, squares };
    },
  };
}

/**
 * The Hamiltonian, less its constant, in few groups. They are fully commuting where the gates for
 * that are cheap beside the circuit's own, and otherwise ask for one basis on each qubit.
 */
export const termGroups: (model: EnergyModel) => readonly TermGroup[] = /* @__PURE__ */ memoize(
  (model) => {
    const { qubits } = model.circuit;
    const terms = termsOf(model);
    const allowance = AFFORDABLE_SHARE * twoQubitGatesOf(model.circuit);
    const qubitwise = sortedInsertion(terms, (term, group) =>
      group.every((other) => !clashes(term, other)),
    );
    const commuting = sortedInsertion(
      terms,
      (term, group) =>
        group.every((other) => !isOdd(clashes(term, other))) &&
        // No common basis takes more CNOTs than there are pairs of qubits.
        (allowance >= (qubits * (qubits - 1)) / 2 ||
          commonBasis([...group, term]).twoQubitGates <= allowance),
    );
    const total = (groups: Term[][]): number => groups.reduce((sum, own) => sum + weightOf(own), 0);
    const chosen = total(commuting) < WORTHWHILE_SHARE * total(qubitwise) ? commuting : qubitwise;
    return chosen.map((group) => toGroup(group, qubits));
  },
);

/** Each term as a group of its own. */
export const singleTerms: (model: EnergyModel) => readonly TermGroup[] = /* @__PURE__ */ memoize(
  (model) => termsOf(model).map((term) => toGroup([term], model.circuit.qubits)),
);
