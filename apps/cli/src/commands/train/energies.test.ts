import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../../../test/cli.js';

const { path, qnscd } = workspace();

test('a molecule in the wrong order gets a hint, and a run that gets worse says so', () => {
  const fixture = '../../../../../packages/circuits/fixtures/spin-blocks.txt';
  cpSync(new URL(fixture, import.meta.url), path('h2.txt'));
  const train = 'train --hamiltonian h2.txt --init zeros --copies 200 --optimizer layer-sgd';
  expect(qnscd(`${train} --circuit uccsd`).stderr).toMatch(/spins=blocks.*the default rate is/s);
  const { stdout, stderr } = qnscd(`${train} --circuit uccsd:spins=blocks --learning-rate 9`);
  expect(stderr).toMatch(/ended worse than it began: the energy rose from -1.116684/);
  expect(stdout).toMatch(/Hartree–Fock +-1.116684\nGround energy +-1.13727 \(with 2 electrons/);
});
