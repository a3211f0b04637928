import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { figure, printHead, printRow, verdict } from '../table.js';

/** Memory counts as flat if a far longer job adds less than this share to the process's peak. */
const FLAT = 0.2;

const LARGE_STATES = [
  [25, 'double'],
  [27, 'double'],
  [28, 'single'],
];

const mebibytes = (bytes) => `${figure(bytes / 2 ** 20)} MiB`;

function probe(job, size) {
  const script = join(import.meta.dirname, 'memory-probe.js');
  const [before, after] = JSON.parse(execFileSync(process.execPath, [script, job, size]));
  return { peak: after, added: after - before };
}

function printGrowth(what, job, sizes) {
  const [short, long] = sizes.map((size) => probe(job, size));
  const target = verdict('flat', long.peak < (1 + FLAT) * short.peak);
  printRow(`${figure(sizes[0])} ${what}`, mebibytes(short.added), 'none');
  printRow(`${figure(sizes[1])} ${what}`, mebibytes(long.added), target);
}

export function memory() {
  printHead("Peak memory beyond Node's own", 'Job', 'Measured', 'Target');
  for (const [qubits, precision] of LARGE_STATES) {
    const { added } = probe(precision, qubits);
    const ratio = added / ((precision === 'single' ? 8 : 16) * 2 ** qubits);
    const cell = `${mebibytes(added)}, or ${figure(ratio)} states`;
    const job = `A circuit on ${qubits} qubits in ${precision} precision`;
    printRow(job, cell, verdict('1.2 states', ratio <= 1.2));
  }
  printGrowth('small states in one loop', 'states', [1e5, 1e6]);
  printGrowth('copies of 2-QNSCD on `6q-2`', 'copies', [1e5, 3e6]);
}
