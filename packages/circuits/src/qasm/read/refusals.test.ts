import { expect, test } from 'vitest';
import { parseQasm } from '../index';

const HEAD = 'input float a; input float b; qubit[2] q; qubit[3] r; bit[2] c;\n';
const parse = (body) => () => parseQasm(HEAD + body);

test.each([
  ['h q[0]\nh q[1];', 7, 'expected ";" before "h"'],
  ['cx q[0] q[1];', 9, 'expected "," before "q"'],
  ['H q[0];', 1, 'did you mean "h"'],
  ['constructor q[0];', 1, 'unknown gate "constructor"'],
  ['h p[0];', 3, 'register "p" is not declared'],
  ['h q[2];', 5, 'an index of "q" must be an integer from 0 to 1, got 2'],
  ['h q[0.5];', 5, 'must be an integer'],
  ['h r[2:1];', 3, 'range of "r" is empty'],
  ['h c[0];', 3, 'expected qubits, but "c" holds bits'],
  ['h $0;', 3, 'cannot be mixed'],
  ['cx q[0], q[0];', 1, 'the same qubit twice'],
  ['cx q, q[1];', 1, 'the same qubit twice'],
  ['cx q, r;', 1, 'registers of one size, got 2 and 3'],
  ['ctrl @ x q[0];', 8, 'takes 2 qubits here, got 1'],
  ['rx q[0];', 1, 'takes 1 angle, got 0'],
  ['measure r -> c;', 1, 'got 3 qubits and 2 bits'],
  ['bit q;', 5, '"q" is already declared'],
  ['rx(1/0) q;', 5, 'finite'],
  ['rx(1e999) q;', 4, 'finite'],
  ['rx(sqrt(-1)) q;', 4, 'finite'],
  ['rx(theta) q;', 4, '"theta" is not a declared number'],
  ['rx(−1) q;', 4, 'U+2212'],
  ['rx(2^3) q;', 5, 'a power is "**"'],
  ['gate g x { g x; }', 12, 'unknown gate "g"'],
  ['gate g x { h y; }', 14, 'not among the qubits of gate "g"'],
  ['gate g x, x { }', 11, 'listed twice'],
  ['gate g x { } gate g x { }', 19, 'already defined'],
  ['gate g x { h x;', 16, 'got the end of the file'],
  ['/* h q;', 1, 'never ends'],
  ['include "mine.inc";', 9, '"include" of "mine.inc" is not supported'],
  ['opaque magic x; magic q;', 17, 'opaque gate "magic" is not supported'],
  ['if (c[0]) qubit s;', 11, 'not supported inside a block'],
  ['toffoli r[0], r[1], r[2];', 1, 'unknown gate "toffoli"'],
  ['gate g x { c[0] = measure x; }', 17, 'not supported inside the definition'],
  ['gate g x { reset x; } inv @ g q[0];', 29, 'takes no modifier'],
  ['gate g(t) x { pow(t) @ h x; } g(a) q;', 19, 'must be a fixed number'],
  ['gate g(t) x { h x; rz(t) x; } pow(0.5) @ g(a) q;', 42, 'only where values are given'],
  ['int n = 1; gate g x { rx(n) x; }', 26, '"n" is not a declared number'],
  ['if (a > 0) x q;', 7, 'only where values are given'],
  ['for int k in [0:2] h q[k];', 24, 'from 0 to 1, got 2'],
  ['for int k in [0:0:2] h q;', 15, 'may not be 0'],
  ['for int k in [0:1] { int n; } n = 1;', 31, '"n" is not declared'],
  ['break;', 1, 'outside any loop'],
  ['def f() { break; } for int k in [0:1] f();', 11, 'outside any loop'],
  ['def f(qubit[2] s) { } f(r);', 25, 'takes 2 qubits, got 3'],
  ['def f() -> bit { } c[0] = f();', 27, 'does not return a value'],
  ['extern f(bit) -> bit; c[0] = f(c[1]);', 30, '"extern" function "f" is not supported'],
  ['defcal x $0 { }', 1, 'no pulses'],
  ['const int n = 1; n = 2;', 18, 'read-only'],
  ['c = "101";', 5, 'expected 2 bits, got 3'],
  ['int n = 1 / 0;', 11, 'finite'],
  ['c = measure q; let s = r[c[0]];', 20, 'may not depend on a measurement'],
  ['#pragma braket unitary([[1, 1], [0, 1]]) q[0]', 16, 'differs from the identity'],
  ['#pragma braket noise hum(0.1) q[0]', 22, 'unknown noise "hum"'],
  ['def f() { f(); } f();', 11, 'limit of 400 nested'],
  ['qubit[4294967296] big;', 19, '4294967301 qubits; the limit is 4096'],
  ['creg big[1e9];', 6, 'the limit is 65536'],
  ['pow(1e15) @ x q;', 13, 'past the limit of 1,000,000 gates'],
])('%j is refused at its place', (body, column, cause) => {
  expect(parse(body)).toThrow(`line 2, column ${column}: `);
  expect(parse(body)).toThrow(cause);
});

test('a file that is no circuit is refused', () => {
  expect(() => parseQasm('')).toThrow(/declares no qubits/);
  expect(() => parseQasm('OPENQASM 4.0;')).toThrow(/version 2 or 3, got "4.0"/);
  expect(() => parseQasm('{"qubits": 3}')).toThrow(/expected an OpenQASM statement/);
  expect(() => parseQasm(new Uint8Array(3))).toThrow(/expected the text/);
});

const tower = (levels, base, step) =>
  `gate g0(t) x { ${base} }\n` +
  Array.from({ length: levels }, (_, k) => `gate g${k + 1}(t) x { ${step(`g${k}(t) x;`)} }\n`).join(
    '',
  );
const doubled = (levels, base) => tower(levels, base, (call) => call + call);

test('definitions that expand too far are refused before any is expanded', () => {
  // Expanding the first use would fail on its angle instead.
  const uses = (level, count) => `g0(0) q[0];${`g${level}(1) q[0];`.repeat(count)}`;
  expect(parse(doubled(90, 'rx(1/t) x;') + uses(90, 1))).toThrow(/"g90".*1,000,000 gates/);
  expect(parse(doubled(18, 'rx(1/t) x;') + uses(18, 4))).toThrow(/"g18".*1,000,000 gates/);
  expect(parse(doubled(60, '') + uses(60, 1))).toThrow(/1,000,000 gates/);
  expect(parse(doubled(18, `rx(${'t+'.repeat(500)}t) x;`) + uses(18, 1))).toThrow(
    /50,000,000 tokens/,
  );
  expect(parse(doubled(90, 'h x;') + 'g10(0) q[0];')().operations).toHaveLength(1024);
});

test.each([
  `rx(${'('.repeat(1e5)}1${')'.repeat(1e5)}) q;`,
  `rx(${'-'.repeat(1e5)}1) q;`,
  `rx(${'1**'.repeat(1e5)}1) q;`,
  `${'if (c[0]) '.repeat(1e5)}x q;`,
  `if (${'!'.repeat(1e5)}c[0]) x q;`,
  tower(5000, 'h x;', (call) => call),
])('deep nesting is refused without a stack overflow: %#', (body) => {
  expect(parse(body)).toThrow(/deeper than the limit of 100 levels/);
});

test.each([
  ['for int k in [0:1e15] x q;', '"for".*1,000,000 gates'],
  ['for int k in [1:1001] for int j in [1:1000] x q[0];', '"for".*1,000,000 gates'],
  ['gate g x { h x; h x; } for int k in [0:500000] g q[0];', '"for".*1,000,000 gates'],
  ['for int k in [0:1e15] { }', '"for".*50,000,000 tokens'],
  ['gate g x { for int k in [0:1e15] h x; }', '"for".*50,000,000 tokens'],
])('a loop is counted before its first round: %s', (loop, limit) => {
  // The first round would fail on its index instead.
  expect(parse(loop.replace(/q(\[0\])?;/, 'q[9];'))).toThrow(new RegExp(limit));
});

test('a loop that never ends meets a limit', () => {
  expect(parse('while (true) h q;')).toThrow(/limit of 10,000 rounds/);
  const doubling = `${doubled(15, 'h x;')} int n; while (true) { n += 1; g15(0) q; }`;
  expect(parse(doubling)).toThrow(/1,000,000 gates/);
});
