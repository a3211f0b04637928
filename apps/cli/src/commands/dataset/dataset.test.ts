import { expect, test } from 'vitest';
import { sample, workspace } from '../../../test/cli.js';

const { json, refuses } = workspace();

test('a file is described, with the Helstrom accuracy that NumPy gives', () => {
  expect(
    json(['dataset', sample('ising-4q-states.npy'), '--labels', sample('ising-4q-labels.npy')]),
  ).toMatchObject({
    format: 'npy',
    layout: 'rows',
    qubits: 4,
    states: 400,
    classes: [0, 1],
    counts: [200, 200],
    optimalAccuracy: expect.closeTo(0.8341, 4),
  });
});

test('generated states are written, read back, and not overwritten', () => {
  const { classes, counts, optimalAccuracy } = json(
    'dataset paper --qubits 4 --size 50 --out new/a.npz',
  );
  expect(json('dataset new/a.npz')).toMatchObject({
    qubits: 4,
    states: 50,
    classes,
    counts,
    optimalAccuracy,
  });
  refuses('dataset --out new/a.npz', /a.npz exists already; .*--force/);
});

test('a sample that would take hours is refused at once', () =>
  refuses('dataset paper --qubits 26', /as in --size 4/));
