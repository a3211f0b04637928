import { readFileSync } from 'node:fs';
import { forEachState } from '@qnscd/datasets';
import { readDataFile } from '@qnscd/datasets/files';
import { runPeer } from '@qnscd/peers';
import { expect, test } from 'vitest';
import { workspace } from '../../../../apps/cli/test/cli.js';
import {
  largestDifference,
  weightedMatrices,
} from '../../../../packages/datasets/test/contents.js';

const { cwd, json, path, refuses, write } = workspace();
const { cases, matrices, labels, tables } = runPeer(new URL('write_files.py', import.meta.url), {
  folder: cwd,
});

function labelsOf(ensemble) {
  const found = [];
  forEachState(ensemble, (_, label, __, index) => (found[index] = label));
  return found;
}

test.each(cases)('the command reads the states and labels that were saved as %s', (...words) => {
  const out = `${words[0]}.out.npz`;
  json(['dataset', ...words, '--out', out]);
  const { ensemble } = readDataFile(readFileSync(path(out)));
  const expected = matrices.map((entry) => entry / labels.length);
  expect(largestDifference(weightedMatrices(ensemble), expected)).toBeLessThan(1e-7);
  expect(labelsOf(ensemble)).toEqual(labels);
});

test.each(tables)("scikit-learn's $path is read as it ships", (table) => {
  const { ensemble } = readDataFile(readFileSync(table.path), { normalize: true, pad: true });
  const amplitudes = new Float64Array(2 << ensemble.qubits);
  ensemble.read(0, amplitudes);
  const first = table.first.map((_, k) => amplitudes[2 * k]);
  expect(largestDifference(first, table.first)).toBeLessThan(1e-12);
  expect(labelsOf(ensemble)).toEqual(table.labels);
});

test.each(['plain.h5', 'columns.mat', 'version-7.3.mat', 'frame.xlsx', 'frame.csv.gz'])(
  '%s is refused when it is cut short',
  (name) => {
    write(`short-${name}`, readFileSync(path(name)).subarray(0, -100));
    refuses(['dataset', `short-${name}`], /damaged/);
  },
);
