// The same circuits against the simulators on npm, through their documented interfaces.
import jsqubits from 'jsqubits';
import { complex } from 'mathjs';
import QuantumCircuit from 'quantum-circuit';
import { ourContender } from './circuits.js';
import { local, race } from './race.js';
import { duration, figure, printHead, printRow, verdict } from '../table.js';
import { range, rowsOf, workload, WORKLOAD_NAMES } from './workloads.js';

const TARGET = 1000;

/** Both count qubits from the least significant bit. */
const reversed = ({ qubits, gates }) =>
  gates.map((gate) => ({ ...gate, qubits: gate.qubits.map((q) => qubits - 1 - q) }));

/** Every gate is given as a matrix of numbers, which spares it parsing formulas in each run. */
function quantumCircuit(task) {
  const circuit = new QuantumCircuit(task.qubits);
  reversed(task).forEach(({ name, qubits, angles: [angle] = [], matrix }, k) => {
    const known = circuit.basicGates[name === 'cp' ? 'cu1' : name];
    const rows = matrix
      ? rowsOf(matrix, complex)
      : circuit.getRawGate(known, { params: known.params.map(() => angle) });
    // Its RZ is the phase gate, which differs by a global phase.
    if (name === 'rz') {
      [rows[0][0], rows[1][1]] = [-angle / 2, angle / 2].map((phi) => complex({ r: 1, phi }));
    }
    circuit.basicGates[`matrix${k}`] = { matrix: rows, params: [] };
    circuit.appendGate(`matrix${k}`, qubits);
  });
  return local({
    name: 'quantum-circuit',
    run: () => circuit.run(),
    result: () =>
      task.indices.flatMap((k) => [circuit.state[k]?.re ?? 0, circuit.state[k]?.im ?? 0]),
  });
}

const JSQUBITS_METHODS = {
  x: 'x',
  h: 'hadamard',
  ry: 'rotateY',
  rz: 'rotateZ',
  cx: 'cnot',
  cp: 'controlledR',
  swap: 'swap',
};

function jsqubitsContender(task) {
  const calls = reversed(task).map(({ name, qubits, angles = [] }) => [
    JSQUBITS_METHODS[name],
    [...qubits, ...angles],
  ]);
  const start = new jsqubits.QState(task.qubits);
  let state;
  return local({
    name: 'jsqubits',
    // It rounds amplitudes under 1e-7 to zero.
    tolerance: 1e-6,
    run: () => (state = calls.reduce((now, [method, values]) => now[method](...values), start)),
    result: () =>
      task.indices.flatMap((k) => [state.amplitude(k).real, state.amplitude(k).imaginary]),
  });
}

/** A Fourier transform also runs on a state without zeros, where storing only the others saves nothing. */
function tasksOf(name, qubits) {
  const task = workload(name, qubits);
  if (name !== 'qft') return { [name]: task };
  const spread = range(qubits).map((q) => ({ name: 'ry', qubits: [q], angles: [1 + q / qubits] }));
  return { qft: task, 'RY layer, then qft': { ...task, gates: [...spread, ...task.gates] } };
}

export async function npm({ isWanted, qubits: sizes = [6, 12] }) {
  const columns = ['qnscd', 'quantum-circuit', 'Ratio', 'Target', 'jsqubits', 'Ratio'];
  printHead('One run of a prepared circuit, against npm', 'Work', 'Qubits', ...columns);
  for (const name of WORKLOAD_NAMES.filter(isWanted)) {
    for (const [label, task] of sizes.flatMap((qubits) => Object.entries(tasksOf(name, qubits)))) {
      // jsqubits has no dense two-qubit gate.
      const second = name === 'dense' ? [] : [jsqubitsContender(task)];
      const { ours, peers } = await race([ourContender(task), quantumCircuit(task), ...second]);
      const [first, other] = ['quantum-circuit', 'jsqubits'].map(
        (wanted) => peers.find((peer) => peer.name === wanted)?.seconds,
      );
      const cells = (time) =>
        time ? [duration(time), figure(time / ours.seconds)] : ['none', 'none'];
      const target = verdict(figure(TARGET), first / ours.seconds >= TARGET);
      printRow(
        label,
        task.qubits,
        duration(ours.seconds),
        ...cells(first),
        target,
        ...cells(other),
      );
    }
  }
}
