import { branches, largestDifference, math, projector, randomGates } from '@qnscd/oracle';
import { gates, Random, runShots, StateVector } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { createCircuit } from '../circuit';
import { finalCounts, finalProbabilities, parseQasm, readQasm, withoutIdleQubits } from './index';

test('measurements, resets and conditions on the way are averaged as on dense matrices', () => {
  const random = new Random(1);
  const some = () => randomGates(5, 3, random, 2);
  for (let trial = 0; trial < 5; trial++) {
    const operations = [
      ...[...some(), gates.measure(0, 0), ...some(), gates.measurePauli('X1 Y2', 1)],
      gates.when({ 0: 1, 1: 0 }, [gates.reset(0, 2), ...some()], [gates.measure(1, 0)]),
      gates.when({ 0: 1 }, some()),
      ...some(),
    ];
    const parameters = [0.4, 2];
    const start = projector(new StateVector(3).toInterleaved());
    const all = branches(start, operations, { bits: 2, parameters });
    const expected = start.map((_, k) =>
      all.reduce((sum, { density }) => sum + math.complex(density[k][k]).re, 0),
    );
    const circuit = createCircuit({ qubits: 3, parameters: 2, operations });
    expect(largestDifference(finalProbabilities(circuit, { parameters }), expected)).toBeLessThan(
      1e-12,
    );
  }
});

test('measuring a certain outcome, however often, opens no branch and gives no NaN', () => {
  const circuit = parseQasm(`qubit q; bit c; x q; ${'c = measure q; z q;'.repeat(5000)}`);
  expect([...finalProbabilities(circuit)]).toEqual([0, expect.closeTo(1, 10)]);
});

test("a file's measurement in mid-circuit is drawn for each shot", () => {
  const { operations } = parseQasm(
    'qubit[2] q; bit[2] c; h q[0]; c[0] = measure q[0]; if (c[0]) x q[1]; c[1] = measure q[1];',
  );
  const counts = runShots(operations, { shots: 1000, random: new Random(1) });
  expect(Object.keys(counts).sort()).toEqual(['00', '11']);
  expect(Math.abs(counts['00'] - 500)).toBeLessThan(5 * Math.sqrt(250));
});

test('too many histories, or qubits, are refused with the limit', () => {
  const flips = parseQasm(
    'qubit q; bit[13] c; for int k in [0:12] { h q; c[k] = measure q; } if (c == 1) x q;',
  );
  expect(() => finalProbabilities(flips)).toThrow(/limit of 4096.*option `shots`/);
  expect(() => finalProbabilities(parseQasm('qubit[32] q;'))).toThrow(/64 GiB.*limit is 27/);
});

test('histories that have become alike are merged, so a loop is exact', () => {
  const source = `qubit[3] coins; qubit q; bit[3] c;
    while (c != 7) { reset coins; h coins; c = measure coins; x q; }`;
  // An odd number of rounds, each the last with probability 1/8.
  const odd = 1 / 8 / (1 - (7 / 8) ** 2);
  expect(finalProbabilities(readQasm(source, { maxIterations: 250 }).circuit)[15]).toBeCloseTo(
    odd,
    12,
  );
});

test('a run that needs more rounds than were unrolled is an error, and no result', () => {
  const source = 'qubit q; bit c; while (!c) { reset q; h q; c = measure q; }';
  const { circuit } = readQasm(source, { maxIterations: 3 });
  expect(() => finalProbabilities(circuit)).toThrow(
    /column 17: .*after 3 rounds.*probability 0.13/,
  );
  expect(() => finalCounts(circuit, { shots: 200, random: new Random(1) })).toThrow(
    /after 3 rounds/,
  );
  expect(
    finalCounts(readQasm(source, { maxIterations: 40 }).circuit, {
      shots: 200,
      random: new Random(1),
    }),
  ).toEqual({ 1: 200 });
});

test('an index out of range fails only the runs that come to it', () => {
  const run = (line) =>
    finalProbabilities(parseQasm(`qubit[2] s; qubit[3] q; bit[2] c; h s; c = measure s; ${line}`));
  expect(run('if (c < 3) x q[uint(c)];')[0b01_001]).toBeCloseTo(0.25, 14);
  expect(() => run('x q[uint(c)];')).toThrow(/got 3 \(this happens with probability 0.25/);
  expect(() => run('if (c != 0 && 6 / uint(c) == 2) x q;')).not.toThrow();
});

test("Braket's noise is averaged over", () => {
  const circuit = parseQasm('qubit q;\n#pragma braket noise bit_flip(0.1) q\n');
  expect(finalProbabilities(circuit)[1]).toBeCloseTo(0.1, 14);
});

test('shots run on the qubits in use, and keep the places of the others', () => {
  const counts = (source) => finalCounts(parseQasm(source), { shots: 5, random: new Random(1) });
  const wide = 'qubit[127] q; reset q; id q; x q[60]; barrier q; cx q[60], q[126];';
  expect(counts(wide)).toEqual({ [`${'0'.repeat(60)}1${'0'.repeat(65)}1`]: 5 });
  expect(counts(`${wide} bit[2] c; c[1] = measure q[126];`)).toEqual({ '01': 5 });
  expect(withoutIdleQubits(parseQasm(wide)).usedQubits).toEqual([60, 126]);
});
