// A small task for a device: a preparation circuit on three qubits, and a table of its inputs.
import { Random } from '@qnscd/simulator';

const PREPARATION = `OPENQASM 3.0;
include "stdgates.inc";
input float a;
input float b;
input float c;
qubit[3] q;
ry(a) q[0];
rx(b) q[1];
ry(c) q[2];
cx q[0], q[1];
rz(a * c / 2) q[1];
cx q[1], q[2];
`;

function table() {
  const random = new Random(12);
  const centres = { calm: [0.7, 0.4, 1.9], storm: [2.3, -0.6, 1.1] };
  const rows = Array.from({ length: 30 }, () =>
    Object.entries(centres).map(([label, centre]) =>
      [...centre.map((angle) => (angle + 0.3 * random.normal()).toFixed(4)), label].join(),
    ),
  );
  return ['a,b,c,label', ...rows.flat()].join('\n');
}

export const FILES = { 'state.qasm': PREPARATION, 'table.csv': table() };

export const TRAIN = 'train --circuit 3q --prepare state.qasm --data table.csv --rounds 10';
