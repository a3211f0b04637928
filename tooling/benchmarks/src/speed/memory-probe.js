// Does one job in a process of its own, and prints its peak resident memory in bytes: before the
// job and after it.
import { paperModel } from '@qnscd/circuits';
import { paperDataset } from '@qnscd/datasets';
import { gates, Random, StateVector } from '@qnscd/simulator';
import { train } from '@qnscd/training';
import { peakBytes } from '../peak.js';

function largeState(qubits, precision) {
  const all = [...Array(qubits).keys()];
  const random = new Random(1);
  const state = new StateVector(qubits, { precision, threads: 2 }).apply(
    all.map((q) => [gates.ry(q, 1 + q), gates.rz(q, 2 + q)]),
    all.map((q) => gates.cx(q, (q + 1) % qubits)),
    all.slice(0, qubits >> 1).map((q) => gates.swap(q, qubits - 1 - q)),
  );
  state.expectation('X0 Y1');
  state.counts({ shots: 1000, random });
  state.measure(0, { random });
}

const JOBS = {
  double: (qubits) => largeState(qubits, 'double'),
  single: (qubits) => largeState(qubits, 'single'),
  states(count) {
    for (let k = 0; k < count; k++) new StateVector(1 + (k % 8)).apply(gates.h(0));
  },
  copies(copies) {
    train({ model: paperModel('6q-2'), dataset: paperDataset({ qubits: 6 }), copies, logEvery: 0 });
  },
};

const [job, size] = process.argv.slice(2);
const before = peakBytes();
JOBS[job](Number(size));
console.log(JSON.stringify([before, peakBytes()]));
