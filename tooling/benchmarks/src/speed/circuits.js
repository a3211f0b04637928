// Whole circuits on one thread, against Qulacs, PennyLane Lightning and Qiskit Aer.
import { compile, StateVector } from '@qnscd/simulator';
import { sharedFile, tasksByOthers } from './others.js';
import { withPythonPeers } from './python-peers.js';
import { local, race } from './race.js';
import { bestOf, duration, figure, printHead, printRow } from '../table.js';
import { operationBuilder, workload, WORKLOAD_NAMES } from './workloads.js';

const PEERS = ['Qulacs', 'Lightning', 'Aer'];
const QASMBENCH = ['qaoa_n6', 'adder_n10', 'ising_n10'];

/** `timed` is where the clock starts: at 'running', at 'compiling' or at 'building' the gates. */
export function ourContender({ qubits, gates, indices, timed = 'running' }, options) {
  const build = operationBuilder(gates);
  const circuit = timed === 'running' ? compile(build(), { qubits }) : build();
  const state = new StateVector(qubits, options);
  const run = timed === 'building' ? () => state.run(build()) : () => state.run(circuit);
  // A large state writes its zeros only when it is read, so reading it is timed too.
  const runAndRead = () => {
    if (timed === 'compiling') state.reset();
    run();
    state.amplitude(0);
  };
  return local({
    name: 'qnscd',
    reset: () => state.reset(),
    run: qubits > 12 ? runAndRead : run,
    result: () => indices.flatMap((index) => Object.values(state.amplitude(index))),
  });
}

async function table(title, tasks, timed) {
  printHead(title, 'Circuit', 'Qubits', 'qnscd', ...PEERS, 'Ratio');
  await withPythonPeers(1, async (prepare) => {
    for (const circuit of tasks) {
      const task = { ...circuit, threads: 1, timed };
      const { ours, peers } = await race([ourContender(task), ...(await prepare('circuit', task))]);
      const times = [duration(ours.seconds), ...PEERS.map((peer) => bestOf(peers, peer))];
      printRow(`\`${task.name}\``, task.qubits, ...times, figure(peers[0].seconds / ours.seconds));
    }
  });
}

const ownTasks = (isWanted, sizes) =>
  WORKLOAD_NAMES.filter(isWanted).flatMap((name) => sizes.map((qubits) => workload(name, qubits)));

export const circuits = ({ isWanted, qubits = [6, 12, 16] }) =>
  table('One run of a prepared circuit', ownTasks(isWanted, qubits), 'running');

export function once({ isWanted, qubits = [6, 12] }) {
  const files = QASMBENCH.filter(isWanted)
    .map((name) => ({ name, path: sharedFile(`qasm/${name}.qasm`) }))
    .filter(({ path }) => path);
  const tasks = [...ownTasks(isWanted, qubits), ...tasksByOthers(files)];
  return table('Building, compiling and one run', tasks, 'building');
}
