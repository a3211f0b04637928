import { InputError, Random } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { drawText } from '../../drawing/index';
import { finalCounts, finalProbabilities, readQasm, toQasm } from '../index';

const SOURCES = [
  `OPENQASM 3.0; include "stdgates.inc"; input float a; qubit[2] q; qubit[2] r; bit[2] c; const int n = 0x1;
   gate g(t) x, y { ctrl @ pow(2) @ rx(-t/2 + pi) x, y; barrier x; for int k in [0:1] h y; } let s = q ++ r[0:2:1];
   g(a * a) s[n], r[{1}]; pow(0.5) @ g(1) q[0], r[0]; c = measure q;
   if (c == 0b11) { reset q; } else if (!c[0]) measure q[0] -> c[1];`,
  `qubit[2] q; bit[2] c = "01"; uint[3] n = 5; angle[3] w = pi / 2; bool b; stretch s; duration d = 2 * 10ns;
   def f(qubit x, int k) -> bit { if (k > 1) return measure x; h x; return 1; }
   while (c != 0 && n < 7) { n += 1; c[0] = f(q[0], n); c[1] = measure q[1]; w[1] = c[0]; if (b || c[1]) break; continue; }
   switch (int(c) % 3) { case 0, 1 { rz(w << 1) q[uint(c[0])]; } default { delay[d + s] q; end; } }
   box[d] { c ^= rotl(~c, popcount(n)); }`,
  `array[float[32], 2, 2] m = {{1, 2.5}, {3, 4}}; complex z = sqrt(1 + 2im); input array[angle[8], 1] v; output int o;
   def f(mutable array[float[32], #dim = 1] u) { u[0] **= sizeof(u); } f(m[0]); bit[2] b;
   for float x in m[0:1, 0] ++ m[1] { prx(x, real(z) + v[0]) $0; b = b[1] ++ b[0]; o = o - (x <= 2); }
   #pragma braket unitary([[0, 1.0im], [1.0im, 0]]) $1
   #pragma braket noise pauli_channel(0.1, 0.2, 0) $0
   @bind x
   b[0] = measure $1;`,
  `OPENQASM 2.0; include "hqslib1.inc"; opaque delay(t) a; qreg q[2]; creg c[2]; creg w[2];
   U1q(2^-1, ln(2)) q[0]; delay(1) q; measure q -> c; w = (c << 1) ^ 1; if (w == 3) ZZ q[0], q[1];`,
];
const PIECES = /\d+\.\d+|\w+|"[^"]*"|\s+|[<>*+&|=!-]+|./g;
const STRANGERS = [
  '0',
  '-1',
  '1e300',
  '0.5',
  '""',
  'pi',
  '{}',
  '[]',
  'true',
  '1im',
  '3dt',
  '99999999999999999999',
];

function use(source, random) {
  const { circuit } = readQasm(source, { maxIterations: 3 });
  const parameters = new Array(circuit.parameters).fill(0.5);
  const uses = [
    () => drawText(circuit),
    () => toQasm(circuit),
    () => finalCounts(circuit, { shots: 3, random, parameters }),
    () =>
      expect(finalProbabilities(circuit, { parameters }).reduce((a, b) => a + b)).toBeCloseTo(1, 9),
  ];
  try {
    if (circuit.qubits <= 8) uses[random.integer(uses.length)]();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

test.each(SOURCES.map((source, k) => [k, source]))(
  'altered text gives a result, or our own error with its place: %i',
  (seed, source) => {
    const random = new Random(seed);
    const pieces = source.match(PIECES);
    const pick = (list) => list[random.integer(list.length)];
    const words = pieces.filter((piece) => /^\w/.test(piece));
    const faults = [];
    for (let trial = 0; trial < 200; trial++) {
      const altered = [...pieces];
      for (let count = 1 + (trial % 2); count > 0; count--) {
        const at = random.integer(altered.length);
        if (/^\w/.test(altered[at])) altered[at] = pick(pick([words, STRANGERS]));
        else altered.splice(at, random.integer(3), ...(random.integer(2) ? [pick(pieces)] : []));
      }
      try {
        use(altered.join(''), random);
      } catch (error) {
        const isOurs = error instanceof InputError && /^line \d+, column \d+/.test(error.message);
        if (!isOurs) faults.push(`${error.stack.slice(0, 300)} in ${altered.join('')}`);
      }
    }
    expect(readQasm(source).circuit.operations).not.toEqual([]);
    expect(faults).toEqual([]);
  },
);
