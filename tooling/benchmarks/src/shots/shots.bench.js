// Shots with noise, resets or mid-circuit measurements, beside Aer at its best method.
import { existsSync, readFileSync } from 'node:fs';
import { parseQasm } from '@qnscd/circuits/qasm';
import { channels, Random, runShots, withNoise } from '@qnscd/simulator';
import { withPythonPeers } from '../speed/python-peers.js';
import { local, race } from '../speed/race.js';
import { writeTable } from '../page.js';
import { bestOf, duration, figure, printHead, printRow, takeRows, verdict } from '../table.js';
import { SHOT_TASKS } from './circuits.js';

const SHARED = new URL('../../../../../shared/qasm/', import.meta.url);

function publishedTasks() {
  if (!existsSync(SHARED)) console.log('Without ../shared, the files of QASMBench are skipped.');
  return (existsSync(SHARED) ? ['ipea_n2', 'inverseqft_n4'] : []).map((name) => ({
    name: `QASMBench's ${name}`,
    text: readFileSync(new URL(`${name}.qasm`, SHARED), 'utf8'),
    shots: 10_000,
  }));
}

/** Its result is how often each bit was 1. */
function ourContender({ text, shots, noise }) {
  const { operations, qubits, bits } = parseQasm(text);
  const afterGates = noise ? [channels.depolarizing(noise)] : [];
  const random = new Random(1);
  let counts;
  const shareOfOnes = (bit) =>
    Object.entries(counts).reduce((sum, [key, count]) => sum + key[bit] * count, 0) / shots;
  return local({
    name: 'qnscd',
    run: () => {
      counts = runShots(withNoise(operations, { afterGates }), { shots, random, qubits, bits });
    },
    result: () => Array.from({ length: bits }, (_, bit) => shareOfOnes(bit)),
  });
}

export default async function shots(args) {
  const only = args.find((arg) => arg !== '--write');
  const tasks = [...SHOT_TASKS, ...publishedTasks()];
  const columns = ['Circuit', 'Shots', 'qnscd', 'Aer', 'Ratio', 'Target'];
  printHead('Shots on one thread, compiling included', ...columns);
  await withPythonPeers(1, async (prepare) => {
    for (const task of tasks.filter(({ name }) => name.includes(only ?? ''))) {
      const tolerance = 5 * Math.sqrt(0.5 / task.shots);
      const aer = (await prepare('shots', task)).map((setting) => ({ ...setting, tolerance }));
      const { ours, peers } = await race([ourContender(task), ...aer]);
      const ratio = peers[0].seconds / ours.seconds;
      const cells = [duration(ours.seconds), bestOf(peers, 'Aer'), figure(ratio)];
      printRow(task.name, figure(task.shots), ...cells, verdict(2, ratio >= 2));
    }
  });
  if (args.includes('--write') && !only) await writeTable('speed', 'shots', takeRows());
}
