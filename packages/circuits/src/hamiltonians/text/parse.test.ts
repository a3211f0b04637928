import { expect, test } from 'vitest';
import { parseHamiltonian } from '../index';
import { spell } from '../terms';

const read = (text, options) =>
  Object.fromEntries(parseHamiltonian(text, options).map((t) => [spell(t), t.coefficient]));

test.each([
  '-1.5 [] +\n0.5 [X0 Z2] +\n-2e-05 [Y1]',
  'QubitOperator:\n(-1.5+0j) [] +\r\n(0.5-0j) [X0 Z2] +\r\n(-2e-05+1e-17j) [Y1]\r\n',
  "SparsePauliOp(['III', 'ZIX', 'IYI'],\n    coeffs=[-1.5e+00+0.j,  5.0e-01+0.j, -2.e-05 +0.j])",
  "[('III', (-1.5+0j)), ('ZIX', np.complex128(0.5+0j)), (\"IYI\", -2e-5)]",
  '0.5 X0 Z2 - 2e-5*Y1 - 1.5',
  '-1.5+0.5*X0*Z2-2E-5 Y1',
  '# energy\n−1.5\n.5 XIZ  # coupling\n\n- 2e-5 IYI',
  '-1.5 I + 0.25 Z2X0 + 0.25 X0 I1 Z2 + (-2e-5+1j) Y1 - 1j Y1',
  '(\n    0.5 * (X(0) @ Z(2))\n  + -2e-05 * Y(1)\n  + -1.5 * I([0, 1])\n)',
  '(0.5 * (X(0) + -3 * Z(2))) @ Z(2) + 2e-05j * qml.PauliZ(wires=[1]) @ X(1) * 1',
  '0.5*X(q(0))*Z(q(2))-1.5*I-2e-05*Y(q(1))',
  "[('XZ', [0, 2], np.complex128(0.5+0j)), ('', [], -1.5), ('Y', [1], (-2e-05+0j))]",
  '<SparseObservable with 3 terms on 3 qubits: (0.5+0j)(Z_2 X_0) + (-1.49998+0j)() + (-0.00004+0j)(r_1)>',
  '[["XIZ", 0.5], [-1.5, "III"], ["IYI", [-2e-5, 0]]]',
  '{"X0 Z2": 0.5, "": -1.5, "Y1": "-2e-5"}',
  '{"paulis": ["XIZ", "III", "IYI"], "coeffs": [0.5, -1.5, -2e-5]}',
  '{"terms": [{"label": "XIZ", "coeff": {"real": 0.5, "imag": 0}}, {"label": "I", "coeff": -1.5}, {"label": "Y", "qubits": [1], "coeff": -2e-5}]}',
  ',pauli,coefficient\n0,XIZ,(0.5+0j)\n1,III,-1.5\n2,IYI,-2e-5',
  'Weight;String\n0,5;"X0 Z2"\n;\n-1,5;I\n-2E-05;Y1',
  '-1.5\t[] +\n0.5\t[X0 Z2] +\n-2e-5\t[Y1]',
  'pauli,coefficient,remark\nXIZ,0.5,checked\nIII,-1.5\nIYI,-2e-5,',
  'XIZ 0.5\nIII -1.5\nIYI -2e-5',
  'X0 Z2 +0.5\n-1.5\nY1  -2e-5',
  'XIZ\n(0.5+0j)\nIII\n(-1.5+0j)\nIYI\n-2e-5',
  '0.5\nXIZ\n-1.5\nIII\n-2e-5\nIYI',
])('%j is read', (text) => {
  expect(read(text)).toEqual({ I: expect.closeTo(-1.5, 14), 'X0 Z2': 0.5, Y1: -2e-5 });
});

test.each([
  ['ZZ -1.0\nXX -0.5', /number after each string/, { 'Z0 Z1': -1, 'X0 X1': -0.5 }],
  ['ZZ\n-1\nXX\n2', /number below each string/, { 'Z0 Z1': -1, 'X0 X1': 2 }],
  ['[["ZI", 2]]', /first letter .* qubit 0/, { Z0: 2 }],
  ['3 2\n1 2 1\n2 3 2', /3 vertices and 2 edges/, { I: -1.5, 'Z0 Z1': 0.5, 'Z1 Z2': 1 }],
  ["X('q10') @ Z('q9')", /order 'q9', 'q10'/, { 'Z0 X1': 1 }],
  ['0.500*Z(q(0))-1.235*X(q(1))', /three decimals/, { Z0: 0.5, X1: -1.235 }],
])('what is assumed of %j is said', (text, note, terms) => {
  const notes = [];
  expect(read(text, { onNote: (said) => notes.push(said) })).toEqual(terms);
  expect(notes).toEqual([expect.stringMatching(note)]);
});

test('a sign with a space after it subtracts, and a lone constant adds', () => {
  expect(read('ZZ - 1')).toEqual({ 'Z0 Z1': 1, I: -1 });
  expect(read('2\nZ0\nX0')).toEqual({ I: 2, Z0: 1, X0: 1 });
});

test('a line ends a term, and a term needs no coefficient', () => {
  expect(read('Z0 Z1\nX0\n-X1')).toEqual({ 'Z0 Z1': 1, X0: 1, X1: -1 });
});

test("the qubit order turns plain labels, and leaves Qiskit's and numbered ones", () => {
  const options = { qubitOrder: 'little' };
  expect(read('2 * XIZ + Y0', options)).toEqual({ 'Z0 X2': 2, Y0: 1 });
  expect(read("[('XIZ', 2)]", options)).toEqual(read("[('XIZ', 2)]"));
});

test.each(['0 1\n1 2 3', '# graph\n0,1\r\n1,2,3.0\r\n', "0 1 {}\n1 2 {'weight': 3}"])(
  '%j is an edge list',
  (text) => expect(read(text)).toEqual({ I: -2, 'Z0 Z1': 0.5, 'Z1 Z2': 1.5 }),
);

test.each([
  ['0.5j [X0 Y1] +\n1 [Z0]', /not Hermitian: the coefficient of X0 Y1 has the imaginary part 0.5/],
  ["[('XY', (1-0.1j))]", /not Hermitian/],
  ['1 [Z0] +\n0.5 [0^ 1]', /line 2: .*FermionOperator/],
  ['1 [Z0] +\n', /line 1: expected a term.*the text ends/],
  ['Z0\n0,5 Z1', /line 2: expected "\+", "-" or a new line/],
  ['Z0\nnan Z1', /line 2: expected a term/],
  ['1e999 Z0', /expected a real coefficient, got Infinity/],
  ['ZZ -0.5', /line 1: .*two readings, the product "-0.5 \* ZZ" and the sum "ZZ - 0.5"/],
  ['ZZ -1\nXI\nIX -0.5', /two readings/],
  ['ZZ\n0.5', /line 2: .*"0.5 \* ZZ" and the sum "ZZ \+ 0.5"/],
  ['1\nZZ\n2\nXI\n3', /two readings/],
  ['zz,1\nXI,2', /line 1: expected a Pauli string/],
  ['ZZ,(1.5)\nXI,2', /line 1: expected a Pauli string/],
  ['ZZ,1\nXI,oops', /line 2: expected a Pauli string and its coefficient/],
  ['3 2\n0 1\n1 2', /two readings: the edge 3-2, or counts/],
  ['4 5\n1 2 1\n2 3 1\n3 4 1', /5 edges, where 3 follow/],
  ['X * Z', /numbers of its qubits/],
  ['X(0) @ Y(0)', /not Hermitian/],
  ["X(0) + Z('a')", /number them all/],
  ['X(0)**2', /line 1/],
  ['[["ZZ", 1], ["XX"]]', /term 2/],
  ['('.repeat(99), /nested brackets/],
  ['X0 Z0', /qubit 0 twice/],
  ['ZZ + XXX', /ZZ and XXX differ in length/],
  ['Z99999', /limit is 4096 qubits/],
  ['', /expected a term/],
  ['Z0 - Z0 + 3', /acts on no qubit/],
  ["SparsePauliOp(['Z', 'X'], coeffs=[1.+0.j, ..., 2.+0.j])", /to_list/],
  ["SparsePauliOp(['Z', 'X'], coeffs=[1])", /expected 2 coefficients/],
  ["[('Z', 1)] [('X', 1)]", /nothing after the operator/],
  ['0 1\n1 0', /edge 1-0 is listed twice/],
  ['0 1\n2 2', /to itself/],
  ['0 1\n1 2 3 4', /line 2: expected an edge/],
])('%j is refused', (text, message) => expect(() => parseHamiltonian(text)).toThrow(message));
