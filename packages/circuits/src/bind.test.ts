import { gates } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { linearForm } from './bind';
import { drawText } from './drawing';
import { bindCircuit, concatenate, createCircuit, rotationForm } from './index';
import { finalProbabilities, parseQasm, toQasm } from './qasm';

const { PI, sin, cos, sqrt } = Math;
const read = (body) => parseQasm(`input float a; qubit q; input float b; ${body}`);
const [a, b] = [0.7, 1.9];

test.each([
  ['a*b', a * b],
  ['2*(pi - a)*(pi - b)', 2 * (PI - a) * (PI - b)],
  ['1/b - sin(a + b)/2 + a', 1 / b - sin(a + b) / 2 + a],
  ['-a**2', -(a ** 2)],
  ['(-a)**2', a ** 2],
  ['(a**b)**a + a**b**a', (a ** b) ** a + a ** (b ** a)],
  ['2**-a', 2 ** -a],
  ['a/(b*a*a) - (b - a*b)', a / (b * a * a) - (b - a * b)],
  ['(pi/2)/(a/2)/(-b)', PI / 2 / (a / 2) / -b],
  ['arccos(sqrt(a))*cos(b)', Math.acos(sqrt(a)) * cos(b)],
])('the angle %s is one gate, and survives JSON and export', (text, value) => {
  const circuit = JSON.parse(JSON.stringify(read(`rx(${text}) q;`)));
  for (const same of [circuit, parseQasm(toQasm(circuit))]) {
    expect(same.parameterNames).toEqual(['a', 'b']);
    const { operations } = bindCircuit(same, [a, b]);
    expect(operations).toEqual([{ ...gates.rx(0, 0), angle: expect.closeTo(value, 13) }]);
  }
  const [, one] = finalProbabilities(circuit, { parameters: [a, b] });
  expect(one).toBeCloseTo(sin(value / 2) ** 2, 13);
});

test('a formula is drawn, and named where it is refused', () => {
  const circuit = read('rx(2*sqrt(a*b)) q;');
  expect(drawText(circuit)).toBe('q0: ─Rx(2·sqrt(a·b))─');
  expect(() => rotationForm(circuit)).toThrow('the angle sqrt(a·b) is nonlinear');
  expect(() => bindCircuit(circuit, [-1, 1])).toThrow('sqrt(a·b) is not a finite number');
});

test('the linear form has one parameter for each angle that differs', () => {
  const { circuit, values } = linearForm(read('rx(a*b) q; ry(b) q; rz(2*(a*b)) q;'));
  expect(circuit.parameters).toBe(2);
  expect([...values([a, b])]).toEqual([a * b, b]);
});

test('circuits with formulas are joined, whatever their numbers of parameters', () => {
  const parts = [parseQasm('input float a; qubit q; rx(a*a) q;'), read('ry(b) q; rz(a/b) q;')];
  expect(bindCircuit(concatenate(parts), [a, b]).operations).toEqual([
    gates.rx(0, a * a),
    gates.ry(0, b),
    gates.rz(0, a / b),
  ]);
});

test('a formula that doubles at each step is bound and drawn, but not written out', () => {
  const tower = Array.from({ length: 60 }, (_, k) => `gate g${k + 1}(t) x { g${k}(t*t) x; }`);
  const circuit = read(`gate g0(t) x { rx(t) x; } ${tower.join('')} g60(a) q;`);
  expect(bindCircuit(circuit, [1, 0]).operations).toEqual([gates.rx(0, 1)]);
  expect(drawText(circuit)).toContain('…');
  expect(() => toQasm(circuit)).toThrow(/too long/);
});

test('a formula may not follow itself', () => {
  const formulas = [{ operator: 'sin', operands: [{ parameter: 1, scale: 1, offset: 0 }] }];
  expect(() => createCircuit({ qubits: 1, parameters: 1, operations: [], formulas })).toThrow(
    /formula 0/,
  );
});
