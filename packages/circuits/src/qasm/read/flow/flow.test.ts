import { gates, Random } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { randomProgram, runCircuit } from '../../../../test/random-program.js';
import { parseQasm, readQasm, toQasm } from '../../index';

const coins = (seed) => {
  const random = new Random(seed);
  return () => random.integer(2);
};

test('random programs do what their twins in JavaScript do, also once exported and read again', () => {
  for (let seed = 0; seed < 40; seed++) {
    const { source, run } = randomProgram(new Random(seed));
    const circuit = parseQasm(source);
    const circuits = seed % 4 ? [circuit] : [circuit, parseQasm(toQasm(circuit))];
    for (let trial = 0; trial < 12; trial++) {
      for (const one of circuits)
        expect(runCircuit(one, coins(trial)), source).toEqual(run(coins(trial)));
    }
  }
});

test('a measurement that a subroutine returns goes straight to its bit', () => {
  const circuit = parseQasm(`qubit[2] q; bit[2] c;
    def look(qubit a) -> bit { bit b = measure a; return b; }
    for int k in [0:1] c[k] = look(q[1 - k]);`);
  expect(circuit).toEqual({
    qubits: 2,
    bits: 2,
    parameters: 0,
    operations: [gates.measure(1, 0), gates.measure(0, 1)],
  });
});

test('the parity of many bits takes steps in proportion to their number', () => {
  const circuit = parseQasm(`qubit[2] q; bit[60] c; bit[4] unused;
    for int k in [0:59] c[k] = measure q[0];
    if (popcount(c) % 2 == 1) rx(1) q[1];`);
  expect(circuit.operations.length).toBeLessThan(60 * 6);
  for (let seed = 0; seed < 10; seed++) {
    const parity = Array.from({ length: 60 }, coins(seed)).reduce((a, b) => a ^ b);
    expect(runCircuit(circuit, coins(seed)).log).toHaveLength(60 + parity);
  }
});

test('a count of rounds can be used after a loop that measurements end', () => {
  const circuit = parseQasm(
    'qubit[2] q; bit c; int n; while (!c) { c = measure q[0]; n += 1; } rx(n) q[1];',
  );
  let left = 700;
  expect(runCircuit(circuit, () => Number(--left === 0)).log.at(-1)).toBe('X1 700');
});

test('a large loop gets fewer rounds, and a loop that states its bound needs no note', () => {
  const notes = (loop) => readQasm(`qubit q; bit a; bit b; int n; ${loop}`).notes;
  expect(notes('gate g x { pow(100) @ h x; } while (!a) { g q; a = measure q; }')).toEqual([
    expect.stringMatching(/unrolled to 100 rounds/),
  ]);
  expect(notes('for int k in [1:200] { pow(400) @ id q; if (a) break; }')).toEqual([]);
  expect(notes('while (n < 5 && !a) { a = measure q; n += 1; }')).toEqual([]);
});
