import { bindCircuit, createCircuit } from '@qnscd/circuits';
import { finalProbabilities, parseQasm, toQasm } from '@qnscd/circuits/qasm';
import { gates, Random } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { randomGates } from '../../../../../tooling/oracle/random-circuit.js';
import { braketDialect } from './braket-dialect';

const BASIC = ['rx', 'ry', 'rz', 'cnot'];
// prettier-ignore
const STANDARD = {
  cnot: 'cx', ccnot: 'ccx', si: 'sdg', ti: 'tdg', v: 'sx', phaseshift: 'p', cphaseshift: 'cp',
};
const ALL = [...BASIC, ...Object.keys(STANDARD), ...'x y z h s t cy cz swap cswap'.split(' ')];

function probabilitiesOf(qasm, values) {
  const circuit = bindCircuit(parseQasm(qasm), values);
  const measured = circuit.operations.filter(({ kind }) => kind === 'measure');
  const bitsAt = (k) => measured.map(({ qubits: [q] }) => (k >> (circuit.qubits - 1 - q)) & 1);
  return Array.from(finalProbabilities(circuit), (p, k) => [bitsAt(k).join(''), p]);
}

test.each([[BASIC], [ALL]])('random circuits keep their outcomes in the gates %s', (known) => {
  const random = new Random(known.length);
  for (let trial = 0; trial < 8; trial++) {
    const measurements = [gates.measure(3, 0), gates.measure(0, 1), gates.measure(5, 2)];
    const operations = [...randomGates(14, 4, random, 3), ...measurements];
    const qasm = toQasm(createCircuit({ operations, parameters: 3 }));
    const values = [0.7, -1.9, 2.3];
    const { source, valuesOf, bitsOf } = braketDialect({ qasm }, known);
    const used = [...source.matchAll(/^(\w+)(\([\w.-]+\))? q\[/gm)].map(([, name]) => name);
    expect(known).toEqual(expect.arrayContaining(used));
    const standard = source.replace(/^\w+/gm, (name) => STANDARD[name] ?? name);
    const gaps = {};
    for (const [bits, p] of probabilitiesOf(standard, valuesOf(values)))
      gaps[bitsOf(bits)] = (gaps[bitsOf(bits)] ?? 0) + p;
    for (const [bits, p] of probabilitiesOf(qasm, values)) gaps[bits] = (gaps[bits] ?? 0) - p;
    expect(Math.max(...Object.values(gaps).map(Math.abs))).toBeLessThan(1e-9);
  }
});

test('a circuit without inputs gets one, and its qubits close ranks', () => {
  const qasm = 'qubit[9] q; bit[2] c; x q[7]; c[0] = measure q[7]; c[1] = measure q[2];';
  const { source, inputs, valuesOf, bitsOf } = braketDialect({ qasm }, ALL);
  expect(source).toContain('qubit[2] q;');
  expect([inputs, valuesOf([]), bitsOf('01')]).toEqual([['angle_0'], [0], '10']);
});
