import { createCircuit, lossTable, type Circuit, type Classifier } from '@qnscd/circuits';
import { createEnsemble } from '@qnscd/datasets';
import { lossGradient } from '@qnscd/metrics';
import { defineOptimizer, type Context } from '@qnscd/optimizers';
import { gates, InputError, parameter } from '@qnscd/simulator';

/** A snapshot is a sum of 2^qubits states, each of which is simulated. */
const MAX_QUBITS = 8;

/** The polar angle and the azimuth of the axes X, Y and Z. */
const AXES = [
  [Math.PI / 2, 0],
  [Math.PI / 2, Math.PI / 2],
  [0, 0],
];

const circuits = new Map<number, Circuit>();

/** Measures each qubit along the axis that its two parameters give. */
function measurement(qubits: number): Circuit {
  const operations = [...Array(qubits).keys()].flatMap((qubit) => [
    gates.rz(qubit, parameter(2 * qubit + 1, { scale: -1 })),
    gates.ry(qubit, parameter(2 * qubit, { scale: -1 })),
    gates.measure(qubit),
  ]);
  const circuit = createCircuit({ operations });
  circuits.set(qubits, circuit);
  return circuit;
}

/** Writes the product state that gives the bits of `outcome` along these axes. */
function writeEigenstate(amplitudes: Float64Array, axes: number[][], outcome: number): void {
  amplitudes.set([1, 0]);
  axes.forEach(([polar, azimuth], qubit) => {
    const half = (polar + Math.PI * ((outcome >> qubit) & 1)) / 2;
    const [zero, re, im] = [
      Math.cos(half),
      Math.sin(half) * Math.cos(azimuth),
      Math.sin(half) * Math.sin(azimuth),
    ];
    for (let k = (2 << qubit) - 2; k >= 0; k -= 2) {
      const [a, b] = [amplitudes[k], amplitudes[k + 1]];
      amplitudes[2 * k] = zero * a;
      amplitudes[2 * k + 1] = zero * b;
      amplitudes[2 * k + 2] = re * a - im * b;
      amplitudes[2 * k + 3] = re * b + im * a;
    }
  });
}

/** The gradient on the snapshot `⊗ (3|b⟩⟨b| − I)` of one copy, which is unbiased. */
export function shadowGradient(context: Context<unknown>): Float64Array {
  const { parameters, device, random } = context;
  const given = context.model as Classifier;
  const model = given.noise ? { ...given, noise: undefined } : given;
  const { qubits } = model.circuit;
  const axes = Array.from({ length: qubits }, () => AXES[random.integer(3)]);
  const copy = device.take();
  const bits = device.run(copy, circuits.get(qubits) ?? measurement(qubits), axes.flat());
  if (context.round?.rehearsal) return new Float64Array(parameters.length);
  // The snapshot's eigenvalues are products of 2 and −1. Adding a multiple of I, whose gradient
  // is 0, makes them probabilities.
  const size = 2 ** qubits;
  const total = 1 + size * size;
  const eigenvalue = (outcome: number): number =>
    axes.reduce((product, _, q) => product * (((outcome >> q) & 1) === bits[q] ? 2 : -1), 1);
  const ensemble = createEnsemble({
    qubits,
    classes: [...lossTable(model).keys()],
    size,
    read: (outcome, amplitudes) => (writeEigenstate(amplitudes, axes, outcome), copy.label),
    weights: (outcome) => [(eigenvalue(outcome) + size) / total],
  });
  return lossGradient({ model, ensemble, parameters }).map((slope) => total * slope);
}

/**
 * Quantum shadow gradient descent (Heidari and others, 2023, arXiv 2310.06935). One copy is measured
 * in random Pauli bases, and that snapshot gives every derivative. The paper prepares the snapshot
 * again on the device; this takes the limit of many such shots, by simulation.
 */
export const qsgd = defineOptimizer({
  contract: 1,
  name: 'qsgd',
  description: 'SGD on the whole gradient of a classical snapshot of each copy',
  access: 'single-copy',
  only: 'classifiers',
  learningRate: 0.1,
  schedule: 'inverse-time:500',
  init({ model }) {
    if (model.circuit.qubits > MAX_QUBITS)
      throw new InputError(`it simulates each snapshot, and takes at most ${MAX_QUBITS} qubits`);
    return undefined;
  },
  copiesPerStep: () => 1,
  step(_, context) {
    const { parameters, learningRate } = context;
    shadowGradient(context).forEach((slope, k) => (parameters[k] -= learningRate * slope));
  },
});
