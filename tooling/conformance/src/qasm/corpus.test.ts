import {
  finalCounts,
  finalProbabilities,
  parseQasm,
  readQasm,
  toQasm,
  withoutIdleQubits,
} from '@qnscd/circuits/qasm';
import { bindCircuit } from '@qnscd/circuits';
import { valuesByName } from '@qnscd/circuits/internal';
import { largestDifference } from '@qnscd/oracle';
import { runPeer } from '@qnscd/peers';
import { Random } from '@qnscd/simulator';
import { describe, expect, test } from 'vitest';
import { countSigmas, distanceUpToPhase, PYTHON, SHOTS, stateOf, TOLERANCE } from './compare.js';

/** Each exporter, with the fewest files that it must write. */
const EXPORTERS = { qiskit: 40, cirq: 100, braket: 120, pytket: 100 };

describe.each(Object.entries(EXPORTERS))('what %s writes', (tool, fewest) => {
  const script = new URL(`corpus/from_${tool}.py`, import.meta.url);
  const entries = runPeer(script, { seed: 1, shots: SHOTS }, PYTHON);
  const having = (key) => entries.filter((entry) => entry[key]);

  test('the corpus is whole', () => expect(entries.length).toBeGreaterThanOrEqual(fewest));

  test.each(having('state'))(
    '$name in $format has its state',
    ({ source, parameters, state, note }) => {
      const given = readQasm(source, { parameters: parameters ?? undefined });
      const open = parseQasm(source);
      const bound = (circuit) => bindCircuit(circuit, valuesByName(open, parameters ?? {}));
      const circuits = [given.circuit];
      if (open.parameters > 0) circuits.push(bound(open), bound(parseQasm(toQasm(open))));
      for (const circuit of circuits) {
        const used = circuit.qubits > 26 ? withoutIdleQubits(circuit).circuit : circuit;
        expect(distanceUpToPhase(stateOf(used), state)).toBeLessThan(TOLERANCE);
      }
      if (note) expect(given.notes.join()).toContain(note);
    },
  );

  test.each(having('probabilities'))('$name has its probabilities', ({ source, probabilities }) => {
    const ours = finalProbabilities(parseQasm(source));
    expect(largestDifference(ours, probabilities)).toBeLessThan(TOLERANCE);
  });

  test.each(having('counts'))('$name in $format has its distribution', ({ source, counts }) => {
    expect(countSigmas(parseQasm(source), counts)).toBeLessThan(5);
  });

  test.each(having('firstBits'))('$name gives its bits', ({ source, firstBits }) => {
    const counts = finalCounts(parseQasm(source), { shots: 2, random: new Random(1) });
    expect(Object.keys(counts).map((key) => key.slice(0, firstBits.length))).toEqual([firstBits]);
  });
});
