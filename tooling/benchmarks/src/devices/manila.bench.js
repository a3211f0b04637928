// Ten jobs on Qiskit's offline model of a noisy machine, beside the same run on our simulator.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { python } from '@qnscd/peers';
import { CLI } from '../cli.js';
import { median } from '../median.js';
import { printHead, printRow, verdict } from '../table.js';
import { FILES, TRAIN } from './task.js';

const SEEDS = [101, 102, 103, 104, 105];

export default function run(names) {
  const cwd = mkdtempSync(join(tmpdir(), 'qnscd-'));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  const env = { ...process.env, QNSCD_PYTHON: process.env.QNSCD_PYTHON ?? python() };
  printHead(
    'Accuracy in percent after 10 jobs and 3,000 shots, evaluated without noise',
    ...['Optimizer', 'Device', `Seeds ${SEEDS[0]} to ${SEEDS.at(-1)}`, 'Median', 'Target'],
  );
  for (const optimizer of names.length > 0 ? names : ['auto', 'layer-momentum']) {
    let ours;
    for (const device of ['simulator', 'qiskit:fake_manila']) {
      const accuracies = SEEDS.map((seed) => {
        const flags = `--copies 3000 --optimizer ${optimizer} --device ${device} --seed ${seed}`;
        const words = `${TRAIN} ${flags} --json --quiet`.split(' ');
        const output = execFileSync(process.execPath, [CLI, ...words], { cwd, env, stdio: 'pipe' });
        return 100 * JSON.parse(output).expectedAccuracy;
      });
      const middle = median(accuracies);
      const target = ours === undefined ? '' : verdict('Within 3', middle >= ours - 3);
      ours ??= middle;
      const figures = accuracies.map((accuracy) => accuracy.toFixed(1)).join(', ');
      printRow(`\`${optimizer}\``, `\`${device}\``, figures, middle.toFixed(1), target);
    }
  }
  rmSync(cwd, { recursive: true });
}
