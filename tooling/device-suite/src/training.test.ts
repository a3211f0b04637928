// One command trains a classifier from a preparation circuit and a table, in ten jobs.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { workspace } from '../../../apps/cli/test/cli.js';
import { FILES, TRAIN } from '../../benchmarks/src/devices/task.js';
import { python, usePython } from './python.js';

usePython('offline');

const { cwd, json, write } = workspace();
const ANSWER_JOBS = fileURLToPath(new URL('../python/answer_jobs.py', import.meta.url));
const SLOW = 300_000;

let ours;
beforeAll(() => {
  for (const [name, text] of Object.entries(FILES)) write(name, text);
  ours = json(`${TRAIN} --copies 3000`).expectedAccuracy;
});

function expectTrained(result, shots, points) {
  expect(result).toMatchObject({ rounds: 10, jobs: 10, shots });
  expect(ours).toBeGreaterThan(0.8);
  expect(result.expectedAccuracy).toBeGreaterThan(ours - points / 100);
}

test("through Qiskit's model of a noisy machine", { timeout: SLOW }, () =>
  expectTrained(json(`${TRAIN} --copies 3000 --device qiskit:fake_manila`), 3000, 3),
);

// A program set holds 100 rows. This simulator takes no seed, so the bound leaves more room.
test("through Braket's local simulator", { timeout: SLOW }, () =>
  expectTrained(json(`${TRAIN} --copies 1000 --device braket:local`), 1000, 10),
);

test('through job files that Qiskit answers', { timeout: SLOW }, async () => {
  const lab = spawn(python(), [ANSWER_JOBS], { cwd, stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface({ input: lab.stdout })[Symbol.asyncIterator]();
  try {
    let result = json(`${TRAIN} --copies 3000 --device manual --no-charts --out by-hand`);
    while (result.waiting) {
      lab.stdin.write(`${result.waiting}\n`);
      result = json(`resume by-hand --outcomes ${(await answers.next()).value}`);
    }
    expectTrained(result, 3000, 3);
  } finally {
    lab.stdin.end();
  }
});
