// The circuits and shots of a run on LiH, on our simulator and on PennyLane Lightning.
import { SimulatedDevice } from '@qnscd/estimators';
import { findOptimizer, Stepper } from '@qnscd/optimizers';
import { runPeer } from '@qnscd/peers';
import { bindParameters, isGate } from '@qnscd/simulator';
import { duration, figure, printHead, printRow, verdict } from '../table.js';
import { molecule } from './problems.js';

/** Lightning runs one in this many of the run's states, with all their circuits. Its time is scaled up. */
const STRIDE = 300;

const plain = (operations) =>
  operations.filter(isGate).map(({ name, paulis, qubits, controls, angle }) => ({
    name: name ?? paulis,
    wires: [...controls, ...qubits],
    angle,
  }));

export function speed() {
  const { model, dataFor } = molecule('lih', 'all');
  const kept = [];
  let [states, circuits, last] = [0, 0, undefined];
  class Recorder extends SimulatedDevice {
    sample(parts, values, shots) {
      if (values !== last && states++ % STRIDE === 0) kept.push({ values, parts, groups: [] });
      if (kept.at(-1).values === values) kept.at(-1).groups.push({ basis: parts[1], shots });
      [circuits, last] = [circuits + 1, values];
      return super.sample(parts, values, shots);
    }
  }
  const began = process.cpuUsage();
  const stepper = new Stepper({
    optimizer: findOptimizer('shift-asgd'),
    model,
    dataset: dataFor().dataset,
    createDevice: (options) => new Recorder(options),
  });
  while (stepper.step(1e7));
  const { user, system } = process.cpuUsage(began);
  const ours = (user + system) / 1e6;
  const job = kept.map(({ values, parts, groups }) => ({
    gates: plain(bindParameters(parts[0].operations, values)),
    groups: groups.map(({ basis, shots }) => ({ gates: plain(basis.operations), shots })),
  }));
  const seconds = runPeer(
    new URL('on_lightning.py', import.meta.url),
    { qubits: model.circuit.qubits, states: job },
    { OMP_NUM_THREADS: '1' },
  );
  printHead(
    `LiH: ${figure(circuits)} circuits, 10⁷ shots, processor time`,
    'Simulator',
    'Time',
    'Ratio',
  );
  printRow('qnscd, with the optimizer', duration(ours), 1);
  for (const [way, own] of Object.entries(seconds)) {
    const whole = (own * states) / kept.length;
    const ratio = whole / ours;
    printRow(`Lightning, ${way}`, duration(whole), `${figure(ratio)} (${verdict(5, ratio >= 5)})`);
  }
}
