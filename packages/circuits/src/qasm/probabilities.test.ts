import { branches, largestDifference, math, projector, randomGates } from '@qnscd/oracle';
import { gates, Random, runShots, StateVector } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { createCircuit } from '../circuit';
import { finalProbabilities, parseQasm } from './index';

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
  const flips = parseQasm(`qubit q; bit c; ${'h q; c = measure q;'.repeat(40)}`);
  expect(() => finalProbabilities(flips)).toThrow(/limit of 4096.*option `shots`/);
  expect(() => finalProbabilities(parseQasm('qubit[32] q;'))).toThrow(/64 GiB.*limit is 27/);
});
