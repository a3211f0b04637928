import {
  createCircuit,
  createReadout,
  lossObservable,
  rotationForm,
  type Circuit,
  type Classifier,
  type Model,
} from '@qnscd/circuits';
import { memoize } from '@qnscd/circuits/internal';
import { createEnsemble } from '@qnscd/datasets';
import { lightConeCircuit } from '@qnscd/estimators';
import { addScaled, normalize } from '@qnscd/linalg';
import { lossGradient } from '@qnscd/metrics';
import {
  compile,
  gates,
  inverse,
  isGate,
  StateVector,
  type Program,
  type Random,
} from '@qnscd/simulator';
import { pauliCoefficients, pauliOperator } from './pauli-basis';

/** The qubits of the readout's light cone, in order. */
export function coneQubits(model: Model): number[] {
  const used = [
    ...lightConeCircuit(model)
      .operations.filter(isGate)
      .flatMap((gate) => [...gate.controls, ...gate.qubits]),
    ...lossObservable(model).strings.flatMap((string) => string.qubits),
  ];
  return [...new Set(used)].sort((a, b) => a - b);
}

/** The largest size of each term's weight in the loss, over the labels. */
export const termSizes: (model: Model) => number[] = memoize((model) => {
  const { strings, rows } = lossObservable(model);
  return strings.map((_, term) => Math.max(...rows.map(({ weights }) => Math.abs(weights[term]))));
});

interface Term {
  /** The light cone, read out by this term's string O. */
  readonly model: Classifier;
  /** U†OU. */
  readonly observable: Program;
  /** The term's size, over that of the largest. */
  readonly share: number;
}

/**
 * Estimates the gradient of one term. With `Γ = Σ γ_P · P` and a random vector r, the projectors on
 * `r ± Γr` differ on average by a multiple of Γ, so two states stand in for Γ's 2^d eigenvectors.
 */
function termGradient(
  model: Classifier,
  correlations: Float64Array,
  random: Random,
): (at: Float64Array) => Float64Array {
  const apply = pauliOperator(correlations);
  const { qubits } = model.circuit;
  // The estimate's variance is about 1 / (vectors · 2^d).
  const vectors = Math.ceil(16 / 2 ** qubits);
  return (parameters) => {
    const states: Float64Array[] = [];
    for (let n = 0; n < vectors; n++) {
      const probe = new Float64Array(2 << qubits).map(() => random.sign());
      const image = apply(probe);
      for (const sign of [-1, 1]) {
        const state = probe.slice();
        addScaled(state, image, sign);
        states.push(state);
      }
    }
    const weights = states.map((state) => [normalize(state) ** 2 / (2 * vectors * state.length)]);
    const ensemble = createEnsemble({
      qubits,
      classes: [1, -1],
      size: states.length,
      weights: (index) => weights[index],
      read: (index, amplitudes) => (amplitudes.set(states[index]), index % 2),
    });
    return lossGradient({ model, ensemble, parameters });
  };
}

/**
 * The light cone of a model, simulated classically and without noise. It knows the circuit, and
 * nothing of the data. The loss is a constant plus terms `w(label) · ⟨O⟩`. For `U†OU = Σ c_P · P`, a
 * term is `Σ c_P · γ_P`, where γ_P is the mean of `w(label) · ⟨P⟩` over the data. Tables of c and γ
 * hold all strings of the first term, then those of the second, and so on. In them, each term's w
 * has the largest size 1, and its true size is a factor of c.
 */
export class Replica {
  /** The model's qubits that the replica's qubits 0, 1, … stand for. */
  readonly qubits: readonly number[];
  readonly #circuit: Circuit;
  readonly #terms: readonly Term[];

  constructor(model: Model) {
    const own = (this.qubits = coneQubits(model));
    const place = (qubits: readonly number[]): number[] => qubits.map((q) => own.indexOf(q));
    const cone = lightConeCircuit(model);
    const operations = cone.operations
      .filter(isGate)
      .map((gate) => ({ ...gate, qubits: place(gate.qubits), controls: place(gate.controls) }));
    const circuit = (this.#circuit = createCircuit({ ...cone, qubits: own.length, operations }));
    const letters = { X: gates.x, Y: gates.y, Z: gates.z };
    const sizes = termSizes(model);
    this.#terms = lossObservable(model).strings.map(({ paulis, qubits }, term) => {
      const readout = { paulis, qubits: place(qubits) };
      const factors = readout.qubits.map((q, k) => letters[paulis[k] as 'X' | 'Y' | 'Z'](q));
      return {
        model: { circuit, readout: createReadout({ measurements: [readout] }) },
        observable: compile([...operations, ...factors, ...inverse(operations)], circuit),
        share: sizes[term] / Math.max(...sizes),
      };
    });
  }

  /** The parameters, with each that can change the loss drawn anew from [0, 2π). */
  randomPoint(parameters: Float64Array, random: Random): Float64Array {
    const { generators } = rotationForm(this.#circuit);
    return parameters.map((value, k) =>
      generators[k].length > 0 ? 2 * Math.PI * random.uniform() : value,
    );
  }

  /** c_P for every term and string. */
  coefficients(parameters: Float64Array): Float64Array {
    const size = 2 ** this.qubits.length;
    const state = new StateVector(this.qubits.length);
    const table = new Float64Array(this.#terms.length * size * size);
    this.#terms.forEach(({ observable, share }, term) => {
      const columns = Array.from({ length: size }, (_, index) => {
        const column = new Float64Array(2 * size);
        column[2 * index] = 1;
        state.loadInterleaved(column).run(observable, { parameters });
        return state.toInterleaved(column);
      });
      table.set(
        pauliCoefficients(columns).map((c) => share * c),
        term * size * size,
      );
    });
    return table;
  }

  /** Returns a function that estimates the gradient of `Σ c_P · γ_P / ‖γ‖`. */
  gradientOf(correlations: Float64Array, random: Random): (at: Float64Array) => Float64Array {
    const strings = 4 ** this.qubits.length;
    const whole = normalize(correlations.slice());
    const parts = this.#terms.map(({ model, share }, term) => {
      const unit = correlations.slice(term * strings, (term + 1) * strings);
      const factor = whole > 0 ? (share * normalize(unit)) / whole : 0;
      return { factor, gradientAt: termGradient(model, unit, random) };
    });
    return (parameters) => {
      const gradient = new Float64Array(parameters.length);
      for (const { factor, gradientAt } of parts) {
        if (factor > 0)
          gradientAt(parameters).forEach((value, k) => (gradient[k] += factor * value));
      }
      return gradient;
    };
  }
}

export const replicaOf: (model: Model) => Replica = memoize((model) => new Replica(model));
