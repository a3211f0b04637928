import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { finalProbabilities, parseQasm, toQasm } from '@qnscd/circuits/qasm';
import { largestDifference } from '@qnscd/oracle';
import { beforeAll, expect, test as always } from 'vitest';
import { sharedFile } from '../shared.js';
import {
  countSigmas,
  distanceUpToPhase,
  qiskitReads,
  SHOTS,
  stateOf,
  TOLERANCE,
} from './compare.js';

const folder = sharedFile('qasm', "the checks on QASMBench's files");
const test = always.runIf(folder);

const INVALID = 'vqe_uccsd_n4.qasm';
const DYNAMIC = ['inverseqft_n4.qasm', 'ipea_n2.qasm'];
const valid = (folder ? readdirSync(folder) : []).filter(
  (name) => name.endsWith('.qasm') && name !== INVALID,
);
const read = (name) => readFileSync(join(folder, name), 'utf8');

/** Qiskit's results for each file: on the file, on our two exports of it, and in shots. */
const results = {};

beforeAll(() => {
  const jobs = valid.flatMap((name) => {
    const source = read(name);
    const shots = DYNAMIC.includes(name) ? SHOTS : undefined;
    const exports = ['qasm2', 'qasm3'].map((format) => ({
      source: toQasm(parseQasm(source), { format }),
      strict: true,
      shots,
    }));
    return [{ source, shots }, ...exports, { source, shots: SHOTS }];
  });
  const all = qiskitReads([...jobs, { source: read(INVALID) }]);
  for (const name of [...valid, INVALID]) results[name] = all.splice(0, 4);
});

test('the collection is complete', () => expect(valid.length).toBeGreaterThanOrEqual(11));

test.each(valid.filter((name) => !DYNAMIC.includes(name)))("%s has Qiskit's amplitudes", (name) => {
  const circuit = parseQasm(read(name));
  const [original, old, modern] = results[name].map(({ state }) => state);
  const probabilities = Array.from(
    { length: original.length / 2 },
    (_, k) => original[2 * k] ** 2 + original[2 * k + 1] ** 2,
  );
  expect(largestDifference(stateOf(circuit), original)).toBeLessThan(TOLERANCE);
  expect(largestDifference(finalProbabilities(circuit), probabilities)).toBeLessThan(TOLERANCE);
  expect(largestDifference(modern, original)).toBeLessThan(TOLERANCE);
  expect(distanceUpToPhase(old, original)).toBeLessThan(TOLERANCE);
});

test.each(valid)("%s has Aer's distribution", (name) => {
  for (const { counts } of DYNAMIC.includes(name) ? results[name] : results[name].slice(3)) {
    expect(countSigmas(parseQasm(read(name)), counts)).toBeLessThan(5);
  }
});

test('the invalid file is refused on the line that Qiskit names', () => {
  expect(results[INVALID][0].error).toContain(':225,');
  expect(() => parseQasm(read(INVALID))).toThrow(
    /^line 225, column 9: register "q" is not declared/,
  );
});
