import { expect, test } from 'vitest';
import { checkAnswer } from '../index';

const job = {
  formatVersion: 1,
  id: 'a',
  circuits: [
    {
      qasm: 'OPENQASM 3.0;\nqubit[3] q;\nbit[1] c0;\nbit[2] c1;\n',
      inputs: [],
      rows: [{ values: [], shots: 2 }],
    },
  ],
};

test('a whole answer is taken', () => {
  expect(() => checkAnswer(job, { id: 'a', outcomes: [[['010', '111']]] })).not.toThrow();
});

test.each([
  [null, /"id" of the job/],
  [{ id: 'b', outcomes: [[['010', '111']]] }, /for the job "b", but the job that waits is "a"/],
  [{ id: 'a', outcomes: [] }, /^outcomes: expected a list of 1, one for each circuit, got 0/],
  [{ id: 'a', outcomes: [[['010']]] }, /^outcomes\[0\]\[0\]: .* 2, one for each shot, got 1/],
  [{ id: 'a', outcomes: [[{ '010': 2 }]] }, /one for each shot, got {"010":2}/],
  [{ id: 'a', outcomes: [[['010', '11']]] }, /^outcomes\[0\]\[0\]\[1\]: .* length 3 .* got "11"/],
  [{ id: 'a', outcomes: [[['010', 111]]] }, /in quotes, such as "001", got 111/],
])('%j is refused, with the place', (answer, message) => {
  expect(() => checkAnswer(job, answer)).toThrow(message);
});
