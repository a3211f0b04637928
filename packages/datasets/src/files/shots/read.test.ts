import { expect, test } from 'vitest';
import { writeNpy } from '../../npy';
import { readShots } from './read';

const bytesOf = (text) => new TextEncoder().encode(text);
const read = (text, options) => readShots(bytesOf(text), { name: 'shots.csv', ...options });
const linesOf = ({ shots, classes }) =>
  shots.map(({ bases, bits, label }) => `${bases} ${bits} ${classes[label]}`);

const LINES = ['XZY 010 1', 'ZZX 000 -1', 'YXZ 101 1'];

test.each([
  ['as documented', 'bases,bits,label\nXZY,010,+1\nZZX,000,-1\nYXZ,101,+1\n'],
  ['without a header', 'XZY,010,+1\nZZX,000,-1\nYXZ,101,+1\n'],
  ['by a spreadsheet', '\ufeffLabel;Bits;Basis\r\n1;10;XZY\r\n-1;0;ZZX\r\n1;101;YXZ\r\n'],
  ['by pandas, as floats', ',bases,bits,label\n0,xzy,10.0,1\n1,zzx,0.0,-1\n2,yxz,101.0,1\n'],
  ['guarded as text', `bases\tbits\tlabel\nXZY\t'010\t1\nZZX\t="000"\t-1\nYXZ\t0b101\t1\n`],
  [
    'as JSON records',
    '[{"bases":"XZY","bits":"010","label":1},{"bases":"ZZX","bits":"000","label":-1},{"bases":"YXZ","bits":"101","label":1}]',
  ],
])('reads a table saved %s', (_, text) => {
  const recorded = read(text, { name: 'shots' });
  expect([recorded.qubits, recorded.classes, linesOf(recorded)]).toEqual([3, [1, -1], LINES]);
});

test('says that it put zeros back, and does so before it reverses the qubits', () => {
  const recorded = read('bases,bits,label\nXZY,1,a\nZZX,110,b\n', { qubitOrder: 'little' });
  expect(linesOf(recorded)).toEqual(['YZX 100 a', 'XZZ 011 b']);
  expect(recorded.notes).toEqual([expect.stringMatching(/leading zeros back/)]);
});

test('a count repeats its row', () => {
  const recorded = read('bases,bits,label,count\nX,0,a,2\nZ,1,b,0\nY,1,b,1\n');
  expect(linesOf(recorded)).toEqual(['X 0 a', 'X 0 a', 'Y 1 b']);
});

test.each([
  ['XZY,010,1\nXZY,10,-1', /line 3: the bits "10" do not fit 3 bases.*cut short/],
  ['XZY,0101,1', /line 2: the bits "0101" do not fit 3 bases/],
  [`${'X'.repeat(12)},1.01E+11,1`, /line 2: a spreadsheet has rounded the bits/],
  [`${'X'.repeat(18)},${'1'.repeat(17)},1`, /rounds so long a number/],
  ['XZY,010,1\nXZ,01,1', /line 3: the bases "XZ"/],
  ['XIY,010,1', /line 2: expected X, Y or Z/],
  ['XZY,012,1', /line 2: expected 0 or 1/],
  ['XZY,,1\nXZY,111,1', /line 2: expected 0 or 1/],
  ['XZY,010,1\nXZY,010,', /line 3/],
])('refuses %j', (rows, message) =>
  expect(() => read(`bases,bits,label\n${rows}\n`)).toThrow(message),
);

const npy = (shape, data, isColumnMajor = false) =>
  writeNpy({ shape, data, isComplex: false, isColumnMajor });
const labelFile = (text) => ({ labelFile: { name: 'labels.txt', bytes: bytesOf(text) } });

test("reads PennyLane's one array of bits and recipes, with a label for each shot or state", () => {
  const [bits, recipes] = [
    [0, 1, 0, 0, 0, 0, 1, 0, 1],
    [0, 2, 1, 2, 2, 0, 1, 0, 2],
  ];
  const one = npy([2, 3, 3], [...bits, ...recipes]);
  expect(linesOf(readShots(one, labelFile('1\n-1\n1\n')))).toEqual(LINES);
  const two = npy([2, 2, 3, 3], [...bits, ...recipes, ...bits, ...recipes]);
  expect(linesOf(readShots(two, labelFile('a\nb\n')))).toEqual(
    ['a', 'b'].flatMap((label) => LINES.map((line) => line.replace(/\S+$/, label))),
  );
  const swapped = npy([2, 3, 3], [...recipes, ...bits]);
  expect(() => readShots(swapped, labelFile('1\n-1\n1\n'))).toThrow(/qubit 1: expected 0 or 1/);
  expect(() => readShots(one, labelFile('1\n-1\n'))).toThrow(/one for each of the 3 shots/);
  expect(() => readShots(one)).toThrow(/no array "labels"/);
});
