// The exact gradient of an Ising chain's energy after the RY, RZ and CNOT-ring layers.
import { adjointGradient, compile, parameter, pauliSum, StateVector } from '@qnscd/simulator';
import { withPythonPeers } from './python-peers.js';
import { local, race } from './race.js';
import { duration, figure, printHead, printRow } from '../table.js';
import { operationBuilder, range, workload } from './workloads.js';

const isingChain = (qubits) => [
  ...range(qubits - 1).map((q) => ({ paulis: 'ZZ', qubits: [q, q + 1], coefficient: -1 })),
  ...range(qubits).map((q) => ({ paulis: 'X', qubits: [q], coefficient: -0.7 })),
];

/** The gradient, and a forward run alone. */
function ourContenders({ qubits, gates, hamiltonian }) {
  const values = [];
  const free = gates.map((gate) => ({
    ...gate,
    angles: gate.angles?.map((angle) => parameter(values.push(angle) - 1)),
  }));
  const program = compile(operationBuilder(free)());
  const [observable, state] = [pauliSum(hamiltonian), new StateVector(qubits)];
  // Two points in turn, as in training: no run can keep the tables of the one before.
  const points = [0, 0.1].map((shift) => ({
    parameters: Float64Array.from(values, (it) => it + shift),
  }));
  let runs = 0;
  return [
    local({
      name: 'qnscd',
      run: () => adjointGradient(program, observable, points[runs++ % 2]),
      result: () => Array.from(adjointGradient(program, observable, points[0]).gradient),
    }),
    local({
      name: 'forward',
      run: () => state.reset().run(program, points[runs++ % 2]),
      result() {},
    }),
  ];
}

export async function adjoint({ qubits: sizes = [12, 20] }) {
  const columns = ['Qubits', 'Parameters', 'qnscd', 'In forward runs', 'Lightning', 'Ratio'];
  printHead('The adjoint gradient, forward run included', ...columns);
  await withPythonPeers(1, async (prepare) => {
    for (const qubits of sizes) {
      const task = { ...workload('layers', qubits), hamiltonian: isingChain(qubits) };
      const { ours, peers } = await race(
        [...ourContenders(task), ...(await prepare('adjoint', task))],
        { seconds: 4 },
      );
      const [forward, lightning] = ['forward', 'Lightning'].map(
        (name) => peers.find((peer) => peer.name === name).seconds,
      );
      const own = [duration(ours.seconds), figure(ours.seconds / forward)];
      printRow(
        qubits,
        ours.result.length,
        ...own,
        duration(lightning),
        figure(lightning / ours.seconds),
      );
    }
  });
}
