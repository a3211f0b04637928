import { readFileSync } from 'node:fs';
import { parseQasm } from '@qnscd/circuits/qasm';
import { expect, test } from 'vitest';
import { workspace } from '../../../test/cli.js';

const { json, path, refuses, write } = workspace();

test('an exported circuit trains as the named one does, and its run exports with its values', () => {
  expect(json('export 3q --out 3q.qasm')).toMatchObject({ parameters: 9, format: 'qasm3' });
  const train = 'train --copies 600 --evaluation-size 100 --circuit';
  const { parameters } = json(`${train} 3q.qasm --out run`);
  expect(parameters).toEqual(json(`${train} 3q`).parameters);

  const { format, contents } = json('export run');
  const { operations } = parseQasm(contents);
  expect(format).toBe('qasm2');
  expect(operations.flatMap(({ angle }) => angle ?? [])).toEqual(parameters);
  expect(operations.filter(({ kind }) => kind === 'measure')).toHaveLength(3);
  expect(json('export run --estimator gradient:4 --unbound')).toMatchObject({
    qubits: 4,
    bits: 2,
    parameters: 9,
  });
});

test('an existing file is kept', () => {
  write('mine.qasm', 'mine');
  refuses('export 3q --out mine.qasm', /mine\.qasm: it exists.*--force/);
  expect(readFileSync(path('mine.qasm'), 'utf8')).toBe('mine');
});

test('a parameter with several rotations says how to choose one', () => {
  write('shared.qasm', 'input float a; qubit[2] q; cry(a) q[0], q[1];');
  refuses('export shared.qasm --estimator gradient:0', /2 rotations.*as in gradient:0\.0/);
});

test("a circuit on a machine's qubits trains as it does on the first ones, and saves its values by name", () => {
  const on = (a, b) =>
    `input float t; bit c; ry(t) ${a}; delay[8dt] ${b}; cx ${a}, ${b}; c = measure ${b};`;
  write('first.qasm', `qubit[2] q; ${on('q[0]', 'q[1]')}`);
  write('machine.qasm', on('$14', '$18'));
  const train = (name) =>
    json(`train --circuit ${name}.qasm --optimizer layer-sgd --copies 60 --out ${name}`);
  const { parameters } = train('machine');
  expect(parameters).toEqual(train('first').parameters);
  expect(JSON.parse(readFileSync(path('machine/parameters.json'), 'utf8')).byName).toEqual({
    t: parameters[0],
  });
});
