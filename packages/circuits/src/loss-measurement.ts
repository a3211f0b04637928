import { gates, type PauliString } from '@qnscd/simulator';
import { createCircuit, type Circuit } from './circuit';
import { lossObservable } from './loss-observable';
import { memoize } from './memoize';
import type { Model } from './model';
import { hasReadoutError } from './noise';

/** One way to measure the output state. */
export interface LossSetting {
  /** The measurements alone, to be run after the model's circuit. */
  readonly circuit: Circuit;
  /** From the measured bits, an unbiased estimate of the loss less its constant. */
  centredLoss(label: number, bits: ArrayLike<number>): number;
}

/**
 * How one shot estimates the loss: draw a setting by `probabilities`, run it, and add the label's
 * constant to its centred loss. A classifier has a single setting, and the result is ℓ(y, ŷ).
 */
export interface LossMeasurement {
  readonly settings: readonly LossSetting[];
  readonly probabilities: readonly number[];
  /** The loss averaged over all patterns of bits: ½ for the 0-1 loss of two classes. */
  constant(label: number): number;
}

/** Terms that ask for the same basis on every qubit they share. */
interface Group {
  readonly basis: Map<number, string>;
  readonly terms: number[];
}

function groupQubitwise(strings: readonly PauliString[]): Group[] {
  const groups: Group[] = [];
  strings.forEach(({ paulis, qubits }, term) => {
    let group = groups.find(({ basis }) =>
      qubits.every((q, k) => (basis.get(q) ?? paulis[k]) === paulis[k]),
    );
    if (!group) groups.push((group = { basis: new Map(), terms: [] }));
    for (const [k, qubit] of qubits.entries()) group.basis.set(qubit, paulis[k]);
    group.terms.push(term);
  });
  return groups.length > 0 ? groups : [{ basis: new Map(), terms: [] }];
}

function toSetting(model: Model, { basis, terms }: Group, probability: number): LossSetting {
  const { strings, rows } = lossObservable(model);
  // A lone string is measured as a whole, unless each of its qubits can be misread.
  const isWhole = terms.length === 1 && !hasReadoutError(model.noise);
  const qubits = [...basis.keys()];
  const measured = isWhole
    ? [strings[terms[0]]]
    : [...basis].map(([q, paulis]) => ({ paulis, qubits: [q] }));
  const factors = terms.map((term) =>
    isWhole ? [0] : strings[term].qubits.map((q) => qubits.indexOf(q)),
  );
  const weights = rows.map((row) => terms.map((term) => row.weights[term] / probability));
  return {
    circuit: createCircuit({
      qubits: model.circuit.qubits,
      operations: measured.map((string, bit) => gates.measurePauli(string, bit)),
    }),
    centredLoss(label, bits) {
      const row = weights[label] ?? weights[0];
      let loss = 0;
      for (let term = 0; term < row.length; term++) {
        let parity = 0;
        for (const bit of factors[term]) parity ^= bits[bit];
        loss += (1 - 2 * parity) * row[term];
      }
      return loss;
    },
  };
}

/** Splits the loss into groups of terms that one shot can measure, drawn by the size of their weights. */
export const lossMeasurement: (model: Model) => LossMeasurement = /* @__PURE__ */ memoize(
  (model) => {
    const { strings, rows } = lossObservable(model);
    const groups = groupQubitwise(strings);
    const sizes = groups.map(({ terms }) =>
      terms.reduce((sum, term) => sum + Math.abs(rows[0].weights[term]), 0),
    );
    const total = sizes.reduce((sum, size) => sum + size);
    const probabilities = sizes.map((size) => (groups.length === 1 ? 1 : size / total));
    return {
      settings: groups.map((group, k) => toSetting(model, group, probabilities[k])),
      probabilities,
      constant: (label) => (rows[label] ?? rows[0]).constant,
    };
  },
);
