// How far single precision strays from double as a circuit gets deeper.
import { distanceBetween, randomUnitary, shuffled } from '@qnscd/oracle';
import { gates, Random, StateVector } from '@qnscd/simulator';
import { figure, printHead, printRow } from '../table.js';
import { range } from './workloads.js';

const DEPTHS = [1, 10, 100, 1000];

const LAYERS = {
  rotations: (qubits, random) => [
    range(qubits).map((q) => [
      gates.ry(q, 7 * random.uniform()),
      gates.rz(q, 7 * random.uniform()),
    ]),
    range(qubits).map((q) => gates.cx(q, (q + 1) % qubits)),
  ],
  dense(qubits, random) {
    const order = shuffled(qubits, random);
    return range(qubits >> 1).map((k) => ({
      kind: 'unitary',
      qubits: order.slice(2 * k, 2 * k + 2),
      controls: [],
      matrix: randomUnitary(2, random),
    }));
  },
  // The same angles in every layer make the same rounding errors, which then add up.
  repeated: (qubits) => LAYERS.rotations(qubits, new Random(2)),
};

export function precision({ qubits: [qubits] = [16] }) {
  const columns = ['Random rotations', 'Random dense gates', 'One layer repeated'];
  printHead(`The distance from double precision on ${qubits} qubits`, 'Layers', ...columns);
  const random = new Random(1);
  for (const depth of DEPTHS) {
    const distances = Object.values(LAYERS).map((layer) => {
      const circuit = range(depth).map(() => layer(qubits, random));
      const [single, double] = ['single', 'double'].map((precision) =>
        new StateVector(qubits, { precision }).apply(circuit).toInterleaved(),
      );
      return distanceBetween(single, double).toExponential(1);
    });
    printRow(figure(depth), ...distances);
  }
}
