import { InputError, Random } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { parseQasm } from '../index';

const HEAD = 'input float a; input float b; qubit[2] q; qubit[3] r; bit[2] c;\n';
const parse = (body) => () => parseQasm(HEAD + body);

test.each([
  ['h q[0]\nh q[1];', 7, 'expected ";" before "h"'],
  ['cx q[0] q[1];', 9, 'expected "," before "q"'],
  ['cnot q[0], q[1];', 1, 'unknown gate "cnot"'],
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
  ['gate g x { reset x; }', 12, '"reset" is not supported inside'],
  ['gate g(t) x { pow(t) @ h x; }', 19, 'must be a fixed number'],
  ['gate g(t) x { pow(t*t) @ h x; }', 19, 'must be a fixed number'],
  ['gate g x { h x;', 16, 'got the end of the file'],
  ['/* h q;', 1, 'never ends'],
  ['include "mine.inc";', 9, '"include" of "mine.inc" is not supported'],
  ['opaque magic x; magic q;', 17, 'opaque gate "magic" is not supported'],
  ['for int k in [0:1] { h q[k]; }', 1, '"for" is not supported'],
  ['while (c[0]) { }', 1, '"while" is not supported'],
  ['def f() { }', 1, '"def" is not supported'],
  ['delay[10ns] q;', 1, '"delay" is not supported'],
  ['input int n;', 7, 'of type "int" is not supported'],
  ['#pragma x', 1, '"#pragma" is not supported'],
  ['c[0] = 1;', 8, 'assignment is not supported'],
  ['if (c[0] && c[1]) x q;', 10, '"&&" is not supported'],
  ['if (c > 1) x q;', 7, '">" is not supported'],
  ['if (c[0]) qubit s;', 11, 'not supported inside "if"'],
  ['pow(0.5) @ swap q[0], q[1];', 12, '"pow(0.5)" of "swap" is not supported'],
  ['qubit[4294967296] big;', 19, '4294967301 qubits; the limit is 4096'],
  ['creg big[1e9];', 6, 'the limit is 65536'],
  ['pow(1e15) @ x q;', 1, 'past the limit of 1,000,000 gates'],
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

test('a damaged file is read or refused with its place, and nothing else happens', () => {
  const source = `OPENQASM 3.0; include "stdgates.inc"; ${HEAD} const int n = 0x1;
    gate g(t) x, y { ctrl @ pow(2) @ rx(-t/2 + pi) x, y; barrier x; } let s = q ++ r[0:2:2];
    g(a) s[n], r[{1}]; c = measure q; if (c == 0b11) { reset q; } else if (!c[0]) measure q[0] -> c[1];`;
  const pieces = source.match(/\w+|\s+|./g);
  const random = new Random(4);
  const faults = [];
  for (let trial = 0; trial < 2000; trial++) {
    const pick = () => random.integer(pieces.length);
    const damaged = pieces.toSpliced(
      pick(),
      random.integer(3),
      ...(trial % 2 ? [pieces[pick()]] : []),
    );
    try {
      parseQasm(damaged.join(''));
    } catch (error) {
      if (!(error instanceof InputError && /^line \d+, column \d+/.test(error.message)))
        faults.push(error);
    }
  }
  expect(parseQasm(source).qubits).toBe(5);
  expect(faults).toEqual([]);
});
