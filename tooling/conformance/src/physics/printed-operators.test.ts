import { parseHamiltonian } from '@qnscd/circuits';
import { runPeer } from '@qnscd/peers';
import { expect, test } from 'vitest';

const QUBITS = 3;
const cases = runPeer(new URL('printed_operators.py', import.meta.url), {});

/** Entry by entry: X flips a bit, Z gives a sign, and Y = iXZ. Qubit 0 is the first bit. */
function matrixOf(terms) {
  const size = 2 ** QUBITS;
  const matrix = Array.from({ length: size }, () => Array.from({ length: size }, () => [0, 0]));
  for (const { paulis, qubits, coefficient } of terms) {
    for (let column = 0; column < size; column++) {
      let [row, turns] = [column, 0];
      qubits.forEach((qubit, k) => {
        const bit = size >> (qubit + 1);
        if (paulis[k] !== 'Z') row ^= bit;
        if (paulis[k] !== 'X' && column & bit) turns += 2;
        if (paulis[k] === 'Y') turns += 1;
      });
      matrix[row][column][turns % 2] += turns % 4 < 2 ? coefficient : -coefficient;
    }
  }
  return matrix;
}

test.each([...new Set(cases.map(({ source }) => source))])(
  "operators printed by %s have that library's matrices",
  (name) => {
    for (const { text, matrix, tolerance } of cases.filter(({ source }) => source === name)) {
      const read = matrixOf(parseHamiltonian(text)).flat(2);
      const errors = matrix.flat(2).map((entry, k) => Math.abs(entry - read[k]));
      expect(Math.max(...errors), text).toBeLessThan(tolerance);
    }
  },
);
