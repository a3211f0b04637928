import {
  concatenate,
  createCircuit,
  lossObservable,
  rotationForm,
  trotterCircuit,
  type Circuit,
  type EnergyModel,
  type Layer,
} from '@qnscd/circuits';
import { commonBasis, renumberParameters, toBits } from '@qnscd/circuits/internal';
import { shareShots } from '@qnscd/devices/internal';
import { gates, inverse, type Counts } from '@qnscd/simulator';
import type { Probe } from './probe';

/** The pulse starts this long, in units of one over the highest local frequency. */
const FIRST_PULSE = 2;

/** It begins to shorten after this many shots for each circuit. */
const LONG_PULSES = 2000;

/** Twice the total size of the terms on the busiest qubit: the most that flipping one qubit can cost. */
function localFrequency(model: EnergyModel): number {
  const { strings, rows } = lossObservable(model);
  const sizes = new Float64Array(model.circuit.qubits);
  strings.forEach(({ qubits }, k) => {
    for (const qubit of qubits) sizes[qubit] += Math.abs(rows[0].weights[k]);
  });
  return 2 * Math.max(...sizes);
}

/** The way back to a layer, and the joint measurement of its generators. */
interface Echo {
  readonly circuit: Circuit;
  readonly parameters: readonly number[];
  /** For each of those, the mean and the variance of `Σ scale · generator`. */
  moments(counts: Counts, shots: number): [number, number][];
}

function echoTo({ end, generators }: Layer, { qubits, operations }: Circuit): Echo {
  const { operations: turns, products } = commonBasis(generators.map(toBits));
  const measurements = Array.from({ length: qubits }, (_, qubit) => gates.measure(qubit));
  const parameters = [...new Set(generators.map(({ parameter }) => parameter))];
  const members = parameters.map((own) =>
    generators.flatMap(({ parameter, scale }, k) =>
      parameter === own ? { weight: scale * products[k].sign, qubits: products[k].qubits } : [],
    ),
  );
  return {
    circuit: createCircuit({
      qubits,
      operations: [...inverse(operations.slice(end)), ...turns, ...measurements],
    }),
    parameters,
    moments(counts, shots) {
      const outcomes = Object.entries(counts);
      return members.map((own) => {
        let [sum, squares] = [0, 0];
        for (const [bits, count] of outcomes) {
          let value = 0;
          for (const { weight, qubits: read } of own) {
            let parity = 0;
            for (const qubit of read) parity ^= bits.charCodeAt(qubit);
            value += parity & 1 ? -weight : weight;
          }
          sum += count * value;
          squares += count * value * value;
        }
        // One shot of the widest scatter is added, so that no variance is 0.
        const prior = own.reduce((total, { weight }) => total + weight * weight, 0);
        return [sum / shots, (Math.max(0, squares - (sum * sum) / shots) + prior) / shots];
      });
    },
  };
}

/**
 * Runs the circuit, then the pulse `exp(±itH)` as one symmetric Trotter step, and then the circuit
 * backwards to a layer, whose generators G it measures. The pulse moves `⟨G⟩` by `±2t · ∂E/∂θ`, so one
 * shot bears on a whole layer and on all terms at once. The error of order t² biases the final
 * energy as t⁴, and the noise costs `1 / (t² · shots)`; so t falls as the sixth root of the shots.
 */
export function echoProbe(model: EnergyModel): Probe {
  const { circuit, layers } = rotationForm(model.circuit);
  const { qubits, parameters: count } = circuit;
  const evolution = trotterCircuit({ generators: [model.hamiltonian], order: 2, qubits });
  const pulse = renumberParameters(evolution.operations, () => count);
  const forwards = concatenate([circuit, createCircuit({ qubits, operations: pulse })]);
  const echoes = layers.map((layer) => echoTo(layer, circuit));
  const frequency = localFrequency(model);
  const circuits = 2 * echoes.length;
  return {
    circuits,
    memory: 0,
    measure(point, { device, shots, copies }) {
      const age = (copies + shots) / (LONG_PULSES * circuits);
      const time = FIRST_PULSE / frequency / (1 + age) ** (1 / 6);
      const shares = shareShots(shots, new Array<number>(circuits).fill(1));
      const [gradient, variance, curvature] = [0, 0, 0].map(() => new Float64Array(count));
      [1, -1].forEach((sign, side) => {
        const values = Float64Array.from([...point, sign * time]);
        echoes.forEach((echo, layer) => {
          const own = shares[2 * layer + side];
          const counts = device.sample([forwards, echo.circuit], values, own);
          echo.moments(counts, own).forEach(([mean, spread], k) => {
            const parameter = echo.parameters[k];
            gradient[parameter] += (sign * mean) / (4 * time);
            variance[parameter] += spread / own / (4 * time) ** 2;
            // A generator's variance, times half the energy of a typical excitation, over two signs.
            curvature[parameter] += (spread * frequency) / 8;
          });
        });
      });
      return { gradient, variance, curvature };
    },
  };
}
