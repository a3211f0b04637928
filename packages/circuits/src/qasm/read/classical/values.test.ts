import { expect, test } from 'vitest';
import { readQasm } from '../../index';

const { PI } = Math;

/** The last of the parts between semicolons is an expression. */
function read(text, options) {
  const at = text.lastIndexOf(';') + 1;
  const { circuit, notes } = readQasm(
    `qubit[2] q; ${text.slice(0, at)} rx(${text.slice(at)}) q[0];`,
    options,
  );
  return { value: circuit.operations.at(-1).angle, notes };
}

test.each([
  ['const int n = 3; n / 2', 1],
  ['int n = -7; n / 2 + n % 2 * 0.25', -3.25],
  ['int n = 3; n / 2.0', 1.5],
  ['int n = 7 / 2; n', 3],
  ['pi * 1 / 2 + 4 / 2', PI / 2 + 2],
  ['uint[4] n = 15; n += 2; n', 1],
  ['int[4] n = 7; n += 1; n', -8],
  ['uint[4] a = 9; uint[4] b = 9; a + b', 2],
  ['uint[8] n = 1; n <<= 7; n >> 2', 32],
  ['int n = -8; n >> 1', -4],
  ['int(-2.7)', -2],
  ['int[2]("11") + 10 * uint[2]("10")', 19],
  ['bit[4] c = "0011"; uint(rotl(c, 3)) + popcount(~c)', 11],
  ['uint[4] n = 6; n[0] = 1; n[1:2] = "10"; n', 5],
  ['bool b = 2; int n = (b || false) + (3 > 2) + !b; n', 2],
  ['int n = 6 & 3 | 8 ^ 1; n', 11],
  ['mod(7, 4) + pow(2, 3) + 2 ** -1', 11.5],
  ['const angle a = -pi / 2; a', 1.5 * PI],
  ['angle[2] a = 1; a', PI / 2],
  ['angle[2] a = pi / 4; angle[2] b = 3 * pi / 4; float(a) + float(b)', PI],
  ['angle[4] a = 3 * pi / 2; a + a', PI],
  ['angle[4] a = pi / 8; -a', (15 * PI) / 8],
  ['angle[4] a = 3 * pi / 8; a / 2', PI / 8],
  ['angle[4] a = pi; angle[4] b = pi / 4; a / b', 4],
  ['angle[4] a = 3 * pi / 8; angle[3](a)', PI / 2],
  ['angle[3] a; a[0] = 1; a <<= 2; a', PI],
  ['array[int[8], 2, 2] m = {{1, 2}, {3, 4}}; m[0] = m[1]; m[0, 1] + sizeof(m, 1) + m[1][0]', 9],
  [
    'def twice(mutable array[int, #dim = 1] v) { v[0] *= 2; } array[int, 1] w = {4}; twice(w); w[0]',
    8,
  ],
  ['def fact(int n) -> int { if (n < 2) return 1; return n * fact(n - 1); } int k; fact(5)', 120],
  ['float s; for float x in {0.5, 2} s += x; for int k in [5:-2:0] s += k; s', 11.5],
  ['complex z = (1 + 2im) * (3 - 1im); real(z) + imag(z) / 10', 5.5],
  ['duration d = 2us; stretch s; d / 500ns', 4],
])('%s', (text, value) => {
  expect(read(text)).toEqual({ value: expect.closeTo(value, 13), notes: [] });
});

test.each([
  ['1 / 2', 0.5, /1\/2 is read as 0.5, as in Qiskit; .* makes it 0\./],
  ['float s; for int k in {3} s = k / 2; s', 1, /3\/2 is read as 1, .* Qiskit reads it as 1.5/],
  ['float s; for int _loop_i_0 in {3} s = _loop_i_0 / 2; s', 1.5, /as in Qiskit/],
  ['bit[2] c = "11"; int[2](c) == 3', 0, /int\[2\] holds -2 to 1/],
  ['delay[1ns] q; box { delay[2dt] q; } ; 1', 1, /column 13: .*"delay" and "box" are ignored/],
  ['gate g a { U(1, 2, 3) a; } ctrl @ g q[0], q[1]; 1', 1, /global phase of "g"/],
  ['ctrl @ u3(1, 2, 3) q[0], q[1]; 1', 1, /global phase of "u3"/],
  ['pow(0.5) @ rx(7) q[0]; 1', 1, /multiplies its angle/],
  [
    'gate g(_a_0_, _b_0_) x { } input float _a_0_; input float _b_0_; g(_b_0_, _a_0_) q; 1',
    1,
    /decompose/,
  ],
  ['input angle a; crz(a) q[0], q[1]; 1', 1, /"a" is used as given/],
])('%s has a note', (text, value, note) => {
  expect(read(text)).toEqual({ value, notes: [expect.stringMatching(note)] });
});

test.each([
  'ctrl @ U(0, 2, 3) q[0], q[1]; U(1, 2, 3) q; cu(1, 2, 3, 4) q[0], q[1]; 1',
  'input angle a; rz(a) q; cp(2 * a) q[0], q[1]; 1',
])('%s has none, since both readings agree', (text) => expect(read(text).notes).toEqual([]));

test('with values, inputs may decide anything, and go by position or by name', () => {
  const text =
    'input int n; input float _θ_0_; float s; for int k in [1:n] if (_θ_0_ > 0) s += _θ_0_; s + n / 2';
  for (const parameters of [[3, 2], { 'θ[0]': 2, n: 3 }, { _θ_0_: 2, n: 3 }])
    expect(read(text, { parameters }).value).toBe(7);
  expect(() => read(text, { parameters: [3.5, 2] })).toThrow(/"n", of type int, cannot be 3.5/);
  expect(() => read(text, { parameters: [3, 2, 1] })).toThrow(/2 parameters, but 3 values/);
  expect(() => read(text, { parameters: { n: 3 } })).toThrow(
    /_θ_0_ needs a finite number, got none/,
  );
  expect(() => read(text, { parameters: { n: 3, 'θ[0]': 1, m: 2 } })).toThrow(
    /"m", which is no input/,
  );
});
