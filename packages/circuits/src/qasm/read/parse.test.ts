import { gates, parameter, Random, StateVector } from '@qnscd/simulator';
import { evolve, largestDifference, randomState } from '@qnscd/oracle';
import { describe, expect, test } from 'vitest';
import { parseQasm } from '../index';

const { PI } = Math;
const old = (body) =>
  parseQasm(`OPENQASM 2.0; include "qelib1.inc"; qreg q[3]; creg c[3];\n${body}`);
const modern = (body) => parseQasm(`input float a; input float b; qubit[3] q; bit[3] c;\n${body}`);
const start = randomState(3, new Random(1));
const stateOf = (source) => evolve(start, modern(source).operations, [0.7, -1.9]);

test.each([
  ['-pi', -PI],
  ['pi*-3.6', PI * -3.6],
  ['1.e-10', 1e-10],
  ['-.5E+1', -5],
  ['1-2-3', -4],
  ['8/4/2', 1],
  ['-2^2', -4],
  ['2^3^2', 512],
  ['2**-1*3', 1.5],
  ['1/2', 0.5],
  ['--(1+2)*3', 9],
  ['ln(exp(2))+sqrt(4)*cos(0)', 4],
  ['τ-π', PI],
  [Array(20_000).fill('1').join('+'), 20_000],
])('an angle is read: %#', (text, value) => {
  expect(old(`rz(${text}) q[0];`).operations).toEqual([gates.rz(0, value)]);
});

test('qubits and bits are numbered in order of declaration, and registers broadcast', () => {
  const circuit = parseQasm(`OPENQASM 2.0; qreg z[1]; creg m[1]; qreg a[2]; creg b[2];
    cx z[0], a; h a; barrier z, a; reset a; measure a -> b;`);
  expect(circuit).toEqual({
    qubits: 3,
    bits: 3,
    parameters: 0,
    operations: [
      ...[gates.cx(0, 1), gates.cx(0, 2), gates.h(1), gates.h(2), gates.barrier(0, 1, 2)],
      ...[gates.reset(1), gates.reset(2), gates.measure(1, 1), gates.measure(2, 2)],
    ],
  });
});

test('inputs are parameters in order of declaration, not of their text', () => {
  const names = Array.from({ length: 12 }, (_, k) => `_θ_${11 - k}_`);
  const declared = names.map((name) => `input float[64] ${name};`).join('');
  const circuit = parseQasm(
    `${declared} input array[angle, 2] w; qubit q; rx(1 - _θ_10_/2) q; p(w[1]) q;`,
  );
  expect(circuit.parameterNames).toEqual([...names, 'w[0]', 'w[1]']);
  expect(circuit.operations).toEqual([
    gates.rx(0, parameter(1, { scale: -0.5, offset: 1 })),
    gates.p(0, parameter(13)),
  ]);
});

test('definitions nest, take angles and hold barriers', () => {
  const { operations } = old(`gate inner(t) x, y { rz(t/2) y; barrier x, y; cx x, y; }
    gate nothing() x { }
    gate outer(s, t) x, y { inner(s*t) y, x; nothing x; }
    outer(2, -pi) q[2], q[0];`);
  expect(operations).toEqual([gates.rz(2, -PI), gates.barrier(0, 2), gates.cx(0, 2)]);
});

test("Qiskit's additions to qelib1.inc are known, and a file's own definition comes first", () => {
  expect(old('p(1) q[0]; sx q[0]; swap q[0], q[1]; rzz(2) q[1], q[2];').operations).toEqual([
    gates.p(0, 1),
    gates.sx(0),
    gates.swap(0, 1),
    gates.rzz(1, 2, 2),
  ]);
  const own = old('gate sx a { x a; } gate box a { sx a; } gate inv a { box a; } inv q[1];');
  expect(own.operations).toEqual([gates.x(1)]);
});

test('a rotation is exp(−iθP/2), and qubit 0 is the most significant', () => {
  const state = new StateVector(3).apply(old('rx(1) q[0];').operations);
  expect(state.amplitude(4).im).toBeCloseTo(-Math.sin(0.5), 14);
});

test.each([
  ['crz(a) q[0], q[1];', 'rz(a/2) q[1]; cx q[0], q[1]; rz(-a/2) q[1]; cx q[0], q[1];'],
  ['cu(a, b, 1, 2) q[2], q[0];', 'p(2) q[2]; ctrl @ U(a, b, 1) q[2], q[0];'],
  ['ctrl @ gphase(a) q[1];', 'p(a) q[1];'],
  ['gphase(a) q; ctrl @ gphase(b) q[1], q[0];', 'gphase(a); p(b) q[1];'],
  ['negctrl @ ctrl @ x q[2], q[0], q[1];', 'x q[2]; ccx q[2], q[0], q[1]; x q[2];'],
  ['ctrl(2) @ inv @ s q[0], q[1], q[2];', 'ctrl @ cp(-pi/2) q[0], q[1], q[2];'],
  ['gate g(t) x { h x; rz(t) x; } inv @ g(a) q[0];', 'rz(-a) q[0]; h q[0];'],
  ['pow(-2) @ t q[0]; pow(0) @ h q[1];', 'sdg q[0];'],
  ['pow(0.5) @ cx q[0], q[1];', 'csx q[0], q[1];'],
  ['inv @ pow(0.5) @ z q[0]; pow(0.5) @ inv @ z q[1];', 'sdg q[0]; s q[1];'],
  ['pow(1.5) @ ry(a) q[0];', 'ry(1.5*a) q[0];'],
  ['rzz(a - 2*b + 1) q[0], q[1];', 'rzz(0.7 + 3.8 + 1) q[0], q[1];'],
  ['U(a + b, a - a, b - a) q[0];', 'U(-1.2, 0, -2.6) q[0];'],
  [
    'const int n = 2; let r = q[n] ++ q[0:1]; cx r[0], r[{1, -1}];',
    'cx q[2], q[0]; cx q[2], q[1];',
  ],
  [
    'gate g x, y { h x; cx x, y; rz(1) y; } pow(0.25) @ g q[2], q[0]; pow(0.75) @ g q[2], q[0];',
    'h q[2]; cx q[2], q[0]; rz(1) q[0];',
  ],
  ['gate g x { h x; z x; h x; } ctrl @ pow(0.5) @ g q[1], q[0];', 'csx q[1], q[0];'],
  ['pow(0.5) @ swap q[0], q[1];', 'cx q[1], q[0]; csx q[0], q[1]; cx q[1], q[0];'],
  ['gate g(t) x { for int k in [1:2] pow(t) @ rx(k) x; } g(0.5) q[0];', 'rx(1.5) q[0];'],
  [
    'cnot q[0], q[1]; v q[2]; prx(a, b) q[0];',
    'cx q[0], q[1]; sx q[2]; U(a, b - pi/2, pi/2 - b) q[0];',
  ],
  ['#pragma braket unitary([[0, -1.0im], [1.0im, 0]]) q[1]', 'y q[1];'],
  ['for int k in [0:1] { cx q[k], q[k + 1]; } end; x q;', 'cx q[0], q[1]; cx q[1], q[2];'],
  ['def f(float t, qubit x) { rx(t) x; } f(a, q[0]); f(b) q[1];', 'rx(a) q[0]; rx(b) q[1];'],
  ['cx q[:1], q[2:-2:0];', 'cx q[0], q[2]; cx q[1], q[0];'],
])('%s', (source, same) => {
  expect(largestDifference(stateOf(source), stateOf(same))).toBeLessThan(1e-13);
});

test.each([
  ...['cx', 'cy', 'cz', 'ch', 'csx'].map((name) => [name, gates[name.slice(1)](0)]),
  ...['crx', 'cry', 'crz', 'cp'].map((name) => [`${name}(0.9)`, gates[name.slice(1)](0, 0.9)]),
  ['cu1(0.9)', gates.p(0, 0.9)],
  ['cu3(1, 2, 3)', gates.u(0, 1, 2, 3)],
])('%s is its gate under a control in superposition, phase included', (text, gate) => {
  const state = new StateVector(3)
    .loadInterleaved(start)
    .apply(old(`${text} q[2], q[0];`).operations);
  const expected = evolve(start, [{ ...gate, controls: [2] }]);
  expect(largestDifference(state.toInterleaved(), expected)).toBeLessThan(1e-13);
});

describe('conditions', () => {
  const [x, h] = [[gates.x(0)], [gates.h(0)]];
  test.each([
    ['if (c == 6) x q[0];', [gates.when({ 0: 0, 1: 1, 2: 1 }, x)]],
    ['if (c != 1) { x q[0]; } else h q[0];', [gates.when({ 0: 1, 1: 0, 2: 0 }, h, x)]],
    ['if (c == "001") x q[0];', [gates.when({ 0: 1, 1: 0, 2: 0 }, x)]],
    ['if (c[1]) x q[0];', [gates.when({ 1: 1 }, x)]],
    ['if (!c[1]) x q[0];', [gates.when({ 1: 0 }, x)]],
    ['if (c[1] == false) x q[0];', [gates.when({ 1: 0 }, x)]],
    ['if (c == 8) x q[0]; else h q[0];', h],
    [
      'if (c[0]) if (c[1]) x q[0]; else h q[0];',
      [gates.when({ 0: 1 }, [gates.when({ 1: 1 }, x, h)])],
    ],
  ])('%s', (source, operations) => expect(modern(source).operations).toEqual(operations));

  test('a register wider than a double is compared exactly', () => {
    const source = `qreg q[1]; creg c[70]; if (c == ${2n ** 69n + 1n}) x q[0];`;
    expect(parseQasm(source).operations[0].values.join('')).toBe(`1${'0'.repeat(68)}1`);
  });
});

test('measurements in every spelling, and physical qubits', () => {
  const { qubits, operations } = parseQasm(
    'bit[2] c; c[1] = measure $3; bit d = measure $0; measure $1 -> c[0];',
  );
  expect(qubits).toBe(4);
  expect(operations).toEqual([gates.measure(3, 1), gates.measure(0, 2), gates.measure(1, 0)]);
});

test.each(['\n', '\r\n', '\r'])('line ends, comments and a byte-order mark: %j', (end) => {
  const lines = ['\uFEFF// é', 'OPENQASM 2.0;', '/* h q;', '*/ qreg q[1];', 'x q; // h q;'];
  expect(parseQasm(lines.join(end)).operations).toEqual([gates.x(0)]);
  expect(() => parseQasm([...lines, ' oops q;'].join(end))).toThrow(/^line 6, column 2: /);
});
