// Ordinary tables through the command line: the majority vote on rows that were held out.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { python } from '@qnscd/peers';
import { CLI } from '../cli.js';
import { seedsFrom } from '../copies/runs.js';
import { median } from '../median.js';
import { printHead, printRow } from '../table.js';

const FEW = '--copies 10000 --rounds 10';

const RUNS = [
  ['iris.csv', '--prepare angles'],
  ['iris.csv', `--prepare angles ${FEW}`],
  ['wine_data.csv', `--prepare angles:4 ${FEW}`],
  ['breast_cancer.csv', `--prepare angles:4 ${FEW}`],
  ['breast_cancer.csv', `--prepare angles:4 ${FEW} --loss [[0,1.7],[1,0]]`],
  ['iris.csv', `--prepare zz ${FEW}`],
];

/** Where scikit-learn keeps its copies of the tables. */
function peerFolder() {
  const script = 'import sklearn.datasets as d; print(d.__path__[0])';
  return join(execFileSync(python(), ['-c', script], { encoding: 'utf8' }).trim(), 'data');
}

function heldOut(file, flags, seed) {
  const common = `--validation 0.3 --seed ${seed} --log-every 0 --quiet --json`;
  const args = [CLI, 'train', '--data', file, ...`${flags} ${common}`.split(' ')];
  return JSON.parse(execFileSync(process.execPath, args, { stdio: 'pipe' })).validation;
}

const percent = (share) => (100 * share).toFixed(1);

export default function run([folder = peerFolder()]) {
  const columns = ['Majority vote', 'Worst seed', 'One shot', 'Largest class'];
  printHead('Held-out accuracy in percent, median of 15 seeds', 'Table', 'Flags', ...columns);
  for (const [name, flags] of RUNS) {
    const runs = seedsFrom(0, 15).map((seed) => heldOut(join(folder, name), flags, seed));
    const all = (key) => runs.map((figures) => figures[key]);
    const votes = all('majorityAccuracy');
    const others = [all('expectedAccuracy'), all('largestClassAccuracy')].map(median);
    printRow(name, `\`${flags}\``, ...[median(votes), Math.min(...votes), ...others].map(percent));
  }
}
