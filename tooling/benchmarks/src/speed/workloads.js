// The circuits that are timed, as plain gates that every simulator can read. Qubit 0 is the most
// significant bit, and a matrix is given row by row with real and imaginary parts interleaved.
import { randomUnitary, shuffled } from '@qnscd/oracle';
import { gates, Random } from '@qnscd/simulator';

const DEPTH = 4;

export const range = (count) => [...Array(count).keys()];

const WORKLOADS = {
  layers: (qubits, random) =>
    range(DEPTH).flatMap(() => [
      ...['ry', 'rz'].flatMap((name) =>
        range(qubits).map((q) => ({ name, qubits: [q], angles: [2 * Math.PI * random.uniform()] })),
      ),
      ...range(qubits).map((q) => ({ name: 'cx', qubits: [q, (q + 1) % qubits] })),
    ]),
  // The input is a basis state other than |0…0⟩, on which wrong phases would go unnoticed.
  qft: (qubits) => [
    { name: 'x', qubits: [qubits - 1] },
    ...range(qubits).flatMap((q) => [
      { name: 'h', qubits: [q] },
      ...range(qubits - q - 1).map((k) => ({
        name: 'cp',
        qubits: [q + k + 1, q],
        angles: [Math.PI / 2 ** (k + 1)],
      })),
    ]),
    ...range(qubits >> 1).map((q) => ({ name: 'swap', qubits: [q, qubits - 1 - q] })),
  ],
  dense: (qubits, random) =>
    range(DEPTH).flatMap(() => {
      const order = shuffled(qubits, random);
      const pairs = range(qubits >> 1).map((k) => order.slice(2 * k, 2 * k + 2));
      return [...range(qubits).map((q) => [q]), ...pairs].map((targets) => ({
        name: 'unitary',
        qubits: targets,
        matrix: randomUnitary(targets.length, random),
      }));
    }),
};

export const WORKLOAD_NAMES = Object.keys(WORKLOADS);

/** The basis states at which results are compared: all, or the ends and 4,096 drawn at random. */
export function indicesFor(qubits) {
  const random = new Random(2);
  const drawn = range(4096).map(() => random.integer(2 ** qubits));
  return qubits <= 12 ? range(2 ** qubits) : [0, 2 ** qubits - 1, ...drawn];
}

export function workload(name, qubits) {
  return {
    name,
    qubits,
    gates: WORKLOADS[name](qubits, new Random(1)),
    indices: indicesFor(qubits),
  };
}

/** A matrix as rows of `entry(re, im)`. */
export function rowsOf(matrix, entry) {
  const size = Math.sqrt(matrix.length / 2);
  return range(size).map((row) =>
    range(size).map((column) => entry(...matrix.slice(2 * (row * size + column)).slice(0, 2))),
  );
}

/** A function that builds our operations. Each matrix is laid out beforehand, as for the peers. */
export function operationBuilder(list) {
  const calls = list.map(({ name, qubits, angles = [], matrix }) => ({
    name,
    values: matrix ? [qubits, rowsOf(matrix, (re, im) => ({ re, im }))] : [...qubits, ...angles],
  }));
  return () => calls.map(({ name, values }) => gates[name](...values));
}
