import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../../../test/cli.js';

const { json, path, qnscd, refuses, write } = workspace();

test('a file is drawn as it stands, with what it measures on the way', () => {
  write('dynamic.qasm', 'qubit q; bit c; c = measure q; if (c) x q;');
  expect(qnscd('draw dynamic.qasm').stdout).toBe('q0: ─M→c0──X if c0=1─\n');
});

test('the ending of --out chooses SVG', () => {
  expect(json('draw --circuit 4q --out pictures/4q.svg').format).toBe('svg');
  expect(readFileSync(path('pictures/4q.svg'), 'utf8')).toMatch(/^<svg [^]*Rz\(θ15\)/);
});

test('a template that is too large to draw is refused by its name alone', () => {
  refuses('draw brickwork:26x19229', /26 qubits times 19229 columns or more/);
});
