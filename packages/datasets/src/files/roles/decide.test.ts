import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { contentsOf, fixture } from '../../../test/contents.js';
import { writeNpy } from '../../index';
import { readDataFile, readTable } from '../index';

const bytesOf = (file) => (typeof file === 'string' ? Buffer.from(file) : file);
const open = (file, options) => readDataFile(bytesOf(file), { name: 'a.csv', ...options });
const json = (document, options) => open(JSON.stringify(document), { name: 'a.json', ...options });
const labelsOf = (file) => contentsOf(file.ensemble).labels;
const statesOf = (file) => contentsOf(file.ensemble, 6).states;
const withLabels = (states, labels, options) =>
  open(states, { labelFile: { bytes: bytesOf(labels) }, ...options });

const [ZERO, ONE] = [
  [1, 0],
  [0, 1],
];
const FOUR = 'id,a0,a1\n1,1,0\n2,1,0\n3,0,1\n4,0,1';

test('the role of every column comes back as a value', () => {
  const { roles, notes } = open('id,im1,re1,note,re0,im0,label\n7,0.8,0,x,0.6,0,a');
  expect(roles).toEqual({
    kind: 'columns',
    states: ['re0', 're1'],
    imaginary: ['im0', 'im1'],
    labels: ['label'],
    id: 'id',
    unused: ['note'],
    layout: 'rows',
  });
  expect(notes).toEqual(['columns that are not read: "note"']);
});

test.each([
  [
    'sample,f1,f2,f3,label\n1,.2,.5,.1,a\n2,.3,.4,.2,a\n3,.9,.1,.3,b',
    /"sample" looks like row numbers/,
    2,
  ],
  ['f1,f2,f3,label\n1,2,3,a\n2,2,3.5,a\n3,1,0.5,b', /"f1" counts the rows, and is left out/, 1],
  ['.2,.5,.1,1\n.3,.4,.2,1\n.9,.1,.3,-1', /column 4 looks like labels/, 2],
  ['0,3,5,1,0\n0,4,6,2,0\n0,9,1,7,1', /labels are taken from column 5/, 2],
  ['Run 3\nf1,f2,label\n3,4,a', /skipped as titles: 1/, 1],
  ['.1,.2,.3\n.4,.5,.6', /each column is taken for a state/, 1],
])('what is guessed in %j is said', (text, note, qubits) => {
  const file = open(text, { normalize: true });
  expect([file.notes, file.ensemble.qubits]).toEqual([[expect.stringMatching(note)], qubits]);
});

test.each([
  'f1,f2,f3,label\n1,2,2,a\n2,3,6,a\n3,4,12,b',
  'sample,u,v,w,label\n1,1,2,2,a\n2,2,3,6,a\n3,3,4,12,b',
  '1.5,3,3,1\n2,3,6,1\n3,4,12,-1',
])('%j is padded', (text) => {
  const file = open(text, { normalize: true, pad: true });
  expect(statesOf(file)[2]).toEqual([0.230769, 0, 0.307692, 0, 0.923077, 0, 0, 0]);
  expect([file.hasLabels, file.notes.at(-1)]).toEqual([true, expect.stringMatching(/3 .* to 4/)]);
});

test('zeros are added before the qubits are turned, and to rows however many they are', () => {
  const file = json([[0, 0.6, 0.8], ZERO.concat(0)], { pad: true, qubitOrder: 'little' });
  expect(statesOf(file)[0]).toEqual([0, 0, 0.8, 0, 0.6, 0, 0, 0]);
});

test('the option picks columns by name, number or range, in its order', () => {
  const text = 'a,b,c,d,label\n0.6,0.8,5,0,x';
  expect(statesOf(open(text, { columns: ['b', '1'] }))).toEqual([[0.8, 0, 0.6, 0]]);
  expect(open(text, { columns: ['a..b'] }).roles.unused).toEqual(['c', 'd']);
  expect(() => open(text, { columns: ['a', 'e'] })).toThrow(/no column "e"/);
});

test('columns are matched by name with those of training', () => {
  const like = open('w,h,kind\n0.6,0.8,a').roles;
  const file = open('note,kind,h,w\nx,a,0.8,0.6', { like });
  expect([statesOf(file), labelsOf(file)]).toEqual([[[0.6, 0, 0.8, 0]], ['a']]);
  expect(open('0.6,0.8\n1,0\n0,1', { like }).notes[0]).toMatch(/in their order for "w", "h"/);
  expect(() => open('w,d\n0.6,0.8', { like })).toThrow(/not here: "h"/);
  const basis = open('a0,a1\n0.6,0.8').roles;
  expect(() => open('a0,a1,a2,a3\n1,1,1,1', { like: basis, normalize: true })).toThrow(
    /more columns than training read: "a2", "a3"/,
  );
});

test.each([
  'id,label\n3,down\n1,up\n4,down\n2,up',
  'label;ID\ndown;04\nup;1.0\nup;2\nother;9\ndown;3',
  ',phase\n3,down\n1,up\n4,down\n2,up',
  '3,down\n1,up\n4,down\n2,up',
  '{"3": "down", "1": "up", "4": "down", "2": "up"}',
  '[{"id":3,"y":"down"},{"id":1,"y":"up"},{"id":4,"y":"down"},{"id":2,"y":"up"}]',
])('the labels in %j are joined by id', (labels) =>
  expect(labelsOf(withLabels(FOUR, labels))).toEqual(['up', 'up', 'down', 'down']),
);

test('a column that both files have holds the ids, whatever it is called', () => {
  const file = withLabels('a0,a1,shot\n1,0,70\n0,1,30', 'shot,phase\n30,b\n70,a');
  expect([labelsOf(file), file.roles.id]).toEqual([['a', 'b'], 'shot']);
});

test.each([
  [FOUR, 'id,label\n3,b\n1,a\n5,b\n2,a', /no label has the id "4"/],
  [FOUR, 'id,label\n3,b\n1,a\n4,b\n2,a\n3,a', /the id "3" has two different labels/],
  [FOUR, 'id\n3\n1\n4\n2', /ids, but no column of labels/],
  ['1,0\n0,1\n1,0', 'id,label\n2,b\n0,a\n1,b', /out of order, and the states have none/],
])('ids that do not match are refused', (states, labels, message) =>
  expect(() => withLabels(states, labels)).toThrow(message),
);

test("pandas' own numbers for rows and columns are no ids", () => {
  const labels = ',0\n0,a\n1,b\n2,a';
  for (const states of [',0,1\n0,1,0\n1,0,1\n2,1,0', ',0,1,2\n0,1,0,1\n1,0,1,0'])
    expect(labelsOf(withLabels(states, labels))).toEqual(['a', 'b', 'a']);
});

test('a name that ends in "id" holds ids only if its values differ', () => {
  const { roles } = open('sample_id,u,v,phase_id\n7,1,0,2\n9,0,1,3\n8,0.6,0.8,2');
  expect(roles).toMatchObject({ id: 'sample_id', labels: ['phase_id'] });
});

test('each split is scored against its own labels', () => {
  const file = open(fixture('split-wrong-labels.npz'), { statesKey: 'X_test' });
  expect([labelsOf(file), file.roles.unused]).toEqual([
    [1, 1, 0, 0],
    ['X', 'y'],
  ]);
  const lacking = { X: [ZERO, ZERO], y: [0, 1], X_test: [ONE, ONE] };
  expect(json(lacking, { statesKey: 'X_test' }).hasLabels).toBe(false);
});

test.each([
  ['X_train', 'y_train', 'X_test', 'y_test'],
  ['trainX', 'trainY', 'testX', 'testY'],
  ['Xtrain', 'ytrain', 'Xval', 'yval'],
  ['train_features', 'train_labels', 'test_features', 'test_labels'],
  ['train/psi', 'train/phase', 'validation/psi', 'validation/phase'],
  ['X', 'y', 'X_test', 'y_test'],
])('validation beside %s takes the other split', (x, y, otherX, otherY) => {
  const document = { [x]: [ZERO, ZERO], [y]: [0, 1], [otherX]: [ONE, ONE], [otherY]: [1, 0] };
  const training = json(document, { statesKey: x });
  expect(labelsOf(training)).toEqual([0, 1]);
  for (const labelColumn of [undefined, y]) {
    const file = json(document, { like: training.roles, heldOut: true, labelColumn });
    expect(file.roles).toMatchObject({ states: [otherX], labels: [otherY] });
  }
});

test('weights are used with a note', () => {
  const file = json({ states: [ZERO, ZERO], labels: [0, 1], weights: [3, 1] });
  expect([file.ensemble.weights(0), file.notes]).toEqual([
    [0.75],
    [expect.stringMatching(/weights/)],
  ]);
});

test('real and imaginary arrays are paired, by whichever name they are asked for', () => {
  for (const statesKey of [undefined, 'states', 'states_real']) {
    expect(statesOf(open(fixture('re-im-keys.npz'), { statesKey }))).toEqual([
      [0.6, 0, 0, 0.8],
      [0, 0.8, 0.6, 0],
      [0.6, 0.64, 0.48, 0],
    ]);
  }
  expect(statesOf(json({ psi: [[0.6, 0]], psiIm: [[0, 0.8]] }))).toEqual([[0.6, 0, 0, 0.8]]);
});

test('one-hot labels are read from arrays, columns, cells and files', () => {
  const states = 'a0,a1\n1,0\n1,0\n0,1';
  const byColumn = {
    shape: [2, 3],
    data: [1, 1, 0, 0, 0, 1],
    isComplex: false,
    isColumnMajor: false,
  };
  const files = [
    open(fixture('one-hot.npz')),
    open('a0,a1,y0,y1\n1,0,1,0\n1,0,1,0\n0,1,0,1'),
    open('a0,a1,label\n1,0,"[1, 0]"\n1,0,[1. 0.]\n0,1,"[0, 1]"'),
    json([ZERO, ZERO, ONE].map((state) => ({ state, label: state }))),
    withLabels(states, '1.0 0.0\n1.0 0.0\n0.0 1.0'),
    withLabels(states, '[[1, 0], [1, 0], [0, 1]]'),
    withLabels(states, zipSync({ 'y.npy': writeNpy(byColumn) })),
  ];
  for (const file of files) expect(labelsOf(file)).toEqual([0, 0, 1]);
  const dummies = 'u,v,kind_cat,kind_dog\n1,0,True,False\n0,1,False,True';
  expect(labelsOf(open(dummies))).toEqual(['cat', 'dog']);
  expect(labelsOf(withLabels(states, 'cat,dog\n1,0\n1,0\n0,1'))).toEqual(['cat', 'cat', 'dog']);
  expect(() => withLabels(states, '[[1, 0], [1, 1], [0, 1]]')).toThrow(/state 1: .*one-hot/);
});

test.each([
  'state,label\n"[0.6, 0.8j, 0, 0]",a\n"[0.0, 0.0, -1.0, 0.0]",b',
  ',ket,label\n0,[0.6+0.j  0. +0.8j 0. +0.j  0. +0.j ],a\n1,"[ 0.+0.j  0.+0.j\n -1.+0.j  0.+0.j]",b',
  'label\tpsi\na\t[(0.6+0j), 0.8j, 0j, 0j]\nb\t[np.float64(0.0), 0, np.complex128(-1+0j), 0]',
  'kind;v\na;(0.6, 0.8j, 0, 0)\nb;array([ 0.,  0., -1.,  0.], dtype=float32)',
  'psi_re,psi_im,y\n[.6 0 0 0],[0 .8 0 0],a\n[0 0 -1 0],[0 0 0 0],b',
  '[0.6 0.8j 0 0],a\n[0 0 -1e+00 0],b',
])('%j holds a state in each cell', (text) =>
  expect(contentsOf(open(text).ensemble)).toEqual({
    states: [
      [0.6, 0, 0, 0.8, 0, 0, 0, 0],
      [0, 0, 0, 0, -1, 0, 0, 0],
    ],
    labels: ['a', 'b'],
  }),
);

test.each([
  ['[1. 0. ... 0. 0.]', /NumPy has shortened/],
  ['"[0,6; 0,8]"', /decimal points/],
  ['[1 x]', /list of numbers/],
])('the cell %s is refused', (cell, message) =>
  expect(() => open(`state,label\n${cell},a`, { normalize: true })).toThrow(message),
);

test("scikit-learn's first line counts the rows and names the classes", () => {
  const text = '3,2,red,blue\n3,4,0\n4.9,3.0,0\n1.2,6.1,1';
  const file = open(text, { normalize: true });
  expect([statesOf(file)[0], labelsOf(file)]).toEqual([
    [0.6, 0, 0.8, 0],
    ['red', 'red', 'blue'],
  ]);
  expect(() => open(text.slice(0, -10), { normalize: true })).toThrow(
    /counts 3 rows, but it has 2/,
  );
});

test('gzip is unpacked, in one member or several, and checked', () => {
  const packed = Buffer.concat([gzipSync('a0,a1,label\n1,0,a\n'), gzipSync('0,1,b\n')]);
  expect(labelsOf(open(packed, { name: 'a.csv.gz' }))).toEqual(['a', 'b']);
  for (const cut of [3, 9, 14]) expect(() => open(packed.subarray(0, -cut))).toThrow(/damaged/);
});

test('a plain table keeps its columns of numbers, or all of them as text', () => {
  const flowers = readTable(bytesOf('Id,a,b,c,kind\n1,1,2,3.5,x\n2,4,5,6,y'));
  expect(flowers).toMatchObject({
    names: ['a', 'b', 'c'],
    labels: ['x', 'y'],
    classes: ['x', 'y'],
  });
  expect(flowers.numbers().map((row) => [...row])).toEqual([
    [1, 2, 3.5],
    [4, 5, 6],
  ]);
  expect(readTable(bytesOf('c,b,a\n3,2,1'), { like: flowers.roles }).cells).toEqual([
    ['1', '2', '3'],
  ]);
  expect(readTable(bytesOf('.1,.2,.3,0\n.4,.5,.6,1\n.7,.8,.9,0')).labels).toEqual([0, 1, 0]);
  expect(readTable(fixture('one-hot.npz')).labels).toEqual([0, 0, 1]);
  const shots = readTable(bytesOf('basis;bits;label\nXZ;01;a\nZZ;00;b'), { keepText: true });
  expect(shots.cells[0]).toEqual(['XZ', '01']);
  expect(() => shots.numbers()).toThrow(/line 2, column "basis"/);
  const list = readTable(bytesOf('file,label\na.qasm,cat\nb.qasm,dog'), { keepText: true });
  expect(list).toMatchObject({
    names: ['file'],
    cells: [['a.qasm'], ['b.qasm']],
    labels: ['cat', 'dog'],
  });
});
