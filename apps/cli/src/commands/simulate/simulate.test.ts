import { expect, test } from 'vitest';
import { workspace } from '../../../test/cli.js';

const { json, qnscd, refuses, write } = workspace();

const TILTED = `OPENQASM 3.0; input float θ; qubit a; qubit[2] b; bit[2] late; bit early;
ry(θ) a; x b[1]; early = measure b[1]; late[0] = measure a;`;

test('simulate gives probabilities by basis index, from a file in UTF-16', () => {
  write('wide.qasm', Buffer.from(`\uFEFF${TILTED}`, 'utf16le'));
  const [cos, sin] = [Math.cos(0.5) ** 2, Math.sin(0.5) ** 2];
  expect(json('simulate wide.qasm --parameters [1]')).toEqual({
    qubits: 3,
    probabilities: [0, cos, 0, 0, 0, sin, 0, 0].map((value) => expect.closeTo(value, 14)),
  });
});

test('counts list the bits in order of declaration, and follow the seed', () => {
  write('tilted.qasm', TILTED);
  const command = 'simulate tilted.qasm --parameters [1] --shots 1e4 --seed 3';
  const { counts } = json(command);
  expect(Object.keys(counts).sort()).toEqual(['001', '101']);
  expect(Math.abs(counts['101'] - 1e4 * Math.sin(0.5) ** 2)).toBeLessThan(5 * 42);
  expect(qnscd(command).stdout).toContain(`101   ${counts['101'].toLocaleString('en-US')}`);
});

test('a fault is given with its file and place', () => {
  write('bad.qasm', 'OPENQASM 2.0;\nqreg q[2];\ncx q[0], q[2];');
  refuses('simulate bad.qasm', /bad\.qasm: line 3, column 12: an index of "q"/);
  write('open.qasm', TILTED);
  refuses('simulate open.qasm', /open\.qasm: its inputs \(θ\) have no values/);
});

test('a file for a large machine runs on the qubits that it uses, and notes go to standard error', () => {
  write(
    'large.qasm',
    'input float t; bit c; rx(t * t) $60; delay[8dt] $3; cx $60, $126; c = measure $126;',
  );
  const { stdout, stderr } = qnscd('simulate large.qasm --parameters {"t":1} --json');
  const probabilities = [Math.cos(0.5) ** 2, 0, 0, Math.sin(0.5) ** 2].map((p) =>
    expect.closeTo(p, 14),
  );
  expect(JSON.parse(stdout)).toEqual({ qubits: 2, usedQubits: [60, 126], probabilities });
  expect(stderr).toMatch(/note: large.qasm: line 1, column 38: .*"delay"[^]*uses \(60, 126\)/);
});

test('a simulation of many hours is refused before it starts', () => {
  write('long.qasm', 'qubit[27] q; for int k in [1:6000] h q;');
  refuses('simulate long.qasm', /162,000 gates on 27 qubits would take hours/);
});

test('threads change no count, and single precision gives no row to its rounding errors', () => {
  const chain = 'h q[0]; for int k in [1:16] { cx q[k - 1], q[k]; }';
  write(
    'cat.qasm',
    `OPENQASM 3.0; qubit[17] q; ry(1) q; cx q[3], q[4]; cx q[3], q[4]; ry(-1) q; ${chain}`,
  );
  const [one, three] = [1, 3].map((n) => json(`simulate cat.qasm --shots 100 --threads ${n}`));
  expect(three).toEqual(one);
  expect(Object.keys(one.counts).sort()).toEqual(['0'.repeat(17), '1'.repeat(17)]);
  expect(qnscd('simulate cat.qasm --precision single').stdout).toMatch(
    /^State.*\n0+ +0.5\n1+ +0.5\n$/,
  );
  refuses('simulate cat.qasm --precision half', /--precision.*double, single/);
});
