import { readFileSync } from 'node:fs';
import { runPeer } from '@qnscd/peers';
import { expect, test } from 'vitest';
import { workspace } from '../../../../apps/cli/test/cli.js';
import { PYTHON } from './compare.js';

const { json, path, write } = workspace();
const qiskit = (job) => runPeer(new URL('corpus/trained_values.py', import.meta.url), job, PYTHON);

test('trained values of QAOAAnsatz give our energy in Qiskit by name, and by position only if decomposed', () => {
  write('cost.txt', '1 Z1 Z2\n-0.5 Z0 Z1\n2 Z0 Z2\n');
  const agrees = qiskit({}).map((source, k) => {
    write(`${k}.qasm`, source);
    const { energy } = json(
      `train --circuit ${k}.qasm --hamiltonian cost.txt --copies 3000 --out ${k}`,
    );
    const saved = JSON.parse(readFileSync(path(`${k}/parameters.json`), 'utf8'));
    return qiskit({ source, ...saved }).map((theirs) => Math.abs(theirs - energy) < 1e-10);
  });
  expect(agrees).toEqual([
    [true, false],
    [true, true],
  ]);
});
