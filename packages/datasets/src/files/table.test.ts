import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contentsOf } from '../../test/contents.js';
import { readDataFile } from './index';
import { parseNumber } from './formats/numbers';
import { rowsOf } from './formats/rows';

const open = (text, options) => readDataFile(Buffer.from(text), options);
const read = (text, options) => contentsOf(open(text, options).ensemble, 6);

test.each([
  ['(0.5+0.5j)', 0.5, 0.5],
  ['(5e-01+-5e-01j)', 0.5, -0.5],
  ['0.5 - 0.25i', 0.5, -0.25],
  ['0.5 + 1.0e-3im', 0.5, 0.001],
  ['-1E+2+.5*I', -100, 0.5],
  ['1e-5j', 0, 1e-5],
  ['-i', 0, -1],
  ['1+i', 1, 1],
  ['−1.5D-1', -0.15, undefined],
])('%s is a number', (cell, re, im) =>
  expect(parseNumber(cell)).toEqual(im === undefined ? re : { re, im }),
);

test.each(['', '(0.5)', '0x10', '1 2', '1 2i', '0.5-', '1e', '1.2.3', '1+2', 'im', '50%', '1/2'])(
  '%j is no number',
  (cell) => expect(parseNumber(cell)).toBeUndefined(),
);

const CLEAN = {
  states: [
    [0.6, 0, 0, -0.8],
    [0, 0.28, 0.96, 0],
    [1, 0, 0, 0],
  ],
  labels: [7, 5, 7],
};

test.each([
  'a0,a1,label\n0.6,-0.8j,7\n0.28j,0.96,5\n1,0,7',
  '0.6+0i,0-0.8i,7\r0+0.28i,0.96+0i,5\r\n1+0i,0+0i,7\n',
  '% from MATLAB\n  0.6 + 0i   0 - 0.8i   7\n  0 + 0.28i   0.96 + 0i   5\n  1 + 0i   0 + 0i   7',
  '7,0.6,-0.8j\n5,0.28j,0.96\n7,1,0',
  '0,0.6,-0.8j,7\n1,0.28j,0.96,5\n2,1,0,7',
  'Re(a),Im(a),LABEL,Re(b),Im(b)\n0.6,0,7,0,-0.8\n0,0.28,5,0.96,0\n1,0,7,0,0',
  'im_1,im_0,re_1,re_0,class\n-0.8,0,0,0.6,7\n0,0.28,0.96,0,5\n0,0,0,1,7',
  're,im,re,im,y\n0.6,0,0,-0.8,7\n0,0.28,0.96,0,5\n1,0,0,0,7',
  'r0,i0,r1,i1,target\n0.6,0,0,-0.8,7\n0,0.28,0.96,0,5\n1,0,0,0,7',
  'a0Re,a0Im,a1Re,a1Im,phase\n0.6,0,0,-0.8,7\n0,0.28,0.96,0,5\n1,0,0,0,7',
  '0,1,label\n0.6,-0.8j,7\n0.28j,0.96,5\n1,0,7',
  'id,a0,a1,field,note,label\n17,0.6,-0.8j,0.1,x,7\n4,0.28j,0.96,0.2,,5\n9,1,0,0.3,z,7',
  '"V1" "V2" "label"\n"1" 0.6+0i 0-0.8i 7\n"2" 0+0.28i 0.96+0i 5\n"3" 1+0i 0+0i 7',
  'sep=;\nStates, run 3;;\n;;\na0;a1;Label\n0,6;-0,8i;7\n;;\n0,28i;0,96;5\n1;0;7',
  '0,6 -0,8i 7\n0,28i 0,96 5\n1 0 7',
  '# made on a Monday\nSeed,42\n\n,a0,a1,label,\n,0.6,-0.8j,7,\n# next\n,0.28j,0.96,5,\n,1,0,7,',
  'a0,a1,label\n0.6,-0.8j,7\na0,a1,label\n0.28j,0.96,5\n1,0,7',
  'Three test states\n0.6 -0.8j 7\n0.28j 0.96 5\n1 0 7',
  '#,a0,a1,label\n4,0.6,-0.8j,7\n2,0.28j,0.96,5\n9,1,0,7',
])('%j is the clean table', (text) => expect(read(text)).toEqual(CLEAN));

test('bit strings name the basis, in any order', () => {
  expect(read('00,10,01,11\n0,0.6,0.8,0').states).toEqual([[0, 0, 0.8, 0, 0.6, 0, 0, 0]]);
});

test('one column is one state', () => {
  expect(read('0.6\n0.8j').states).toEqual([[0.6, 0, 0, 0.8]]);
  expect(read('index,real,imag\n0,0.6,0\n1,0,0.8').states).toEqual([[0.6, 0, 0, 0.8]]);
});

test('features are amplitude-encoded on request', () => {
  const flowers = 'length,width,species\n3,4,setosa\n5,12,virginica';
  expect(() => read(flowers)).toThrow(/state 0 \(line 2\) has norm 5.000.*option `normalize`/);
  expect(read(flowers, { normalize: true }).states[0]).toEqual([0.6, 0, 0.8, 0]);
  expect(open(flowers, { normalize: true }).notes).toEqual([
    'the labels are taken from column "species"',
  ]);
});

test.each([
  ['0,1\n1,0\n0.6,0.8', {}, 'header', [false, 3], [true, 2]],
  [
    '0,1,2,3\n4,5,6,7\n1,1,1,1\n2,2,2,3\n1,0,0,0\n0,0,0,1',
    { normalize: true },
    'header',
    [false, 6],
    [true, 5],
  ],
])('whether %j has a header is left to the option', (text, options, option, ...answers) => {
  expect(() => read(text, options)).toThrow(`option \`${option}\``);
  for (const [header, size] of answers)
    expect(open(text, { ...options, header }).ensemble.size).toBe(size);
});

test('a column of labels that could be either end is left to the option', () => {
  const text = '1,0,1\n1,0,1\n0,1,0';
  expect(() => read(text)).toThrow(/column 1 or 3; set option `labelColumn`/);
  expect(read(text, { labelColumn: '1' }).states[0]).toEqual([0, 0, 1, 0]);
  expect(read(text, { labelColumn: '3' }).states[0]).toEqual([1, 0, 0, 0]);
});

test('a mark that could separate thousands is left to the option', () => {
  const first = (text, decimal) => read(text, { normalize: true, decimal }).states[0][0];
  expect(() => first('3,000;4;a')).toThrow(/"3,000" could be .* option `decimal`/);
  expect([first('3,000;4;a', 'comma'), first('3,000;4000;a', 'point')]).toEqual([0.6, 0.6]);
  expect(() => first('1.500;0,5;a')).toThrow(/mixes points and commas.*option `decimal`/);
  expect(first('1.500,0;2.000;a', 'comma')).toBe(0.6);
});

test.each(
  [
    ['a0,a1,label\n0.6,0.8,a\n0.6,oops,b', /^line 3, column "a1": .*got "oops"/],
    ['0.6,oops\n0.6,0.8\n1,0', /^line 1, column 2: .*got "oops"/],
    ['a,0.6,oops\nb,0.6,0.8\na,1,0', /^line 1, column 3: .*got "oops"/],
    ['a0,a1,label\n#N/A,0.8,a\n1,0,b', /^line 2, column "a0": .*got "#N\/A"/],
    ['a0,a1,label\n0.6,0.8,a\n0.6', /^line 3, column "a1": the row ends after 1 of 3/],
    ['a0,a1,label\n0.6,0.8,a\n0,6,0,8,b', /^line 3 has 5 columns, where 3/],
    ['a0,a1,label\n0.6,0.8,a\n0.6,0.8,', /label of state 1 \(line 3\) is empty/],
    ['a0,a1,label\n0.6,0.8,"a\n0.6,0.8,b', /^line 2: a quote is not closed/],
    ['re0,im0,re1,label\n1,0,0,a', /"re1" has no partner/],
    ['a,b,c,label\n1,0,0,x', /the rows have 3; pad with zeros by option `pad`/],
    ['label,a0,a1,Label\n0,1,0,1', /two columns are named "label"/],
    ['a0,a1,label\n', /no rows of numbers/],
    [' \n\n', /empty/],
    ['# {"formatVersion":2,"classes":[1]}\n1,0', /format version 2.*upgrade/],
    [`1,0\n${'0,'.repeat(2 ** 22 + 1)}`, /limit for text/],
  ].map(([text, message]) => [message, text]),
)('refuses with %s', (message, text) => expect(() => read(text)).toThrow(message));

test('rows are split as csv-parse splits the whole text', () => {
  const cell = fc
    .string({ unit: fc.constantFrom(...'ab1 ,;"\n'), maxLength: 5 })
    .map((text) => `x${text}x`);
  const table = fc.array(fc.array(fc.tuple(cell, fc.boolean()), { minLength: 1 }), {
    minLength: 1,
  });
  const property = fc.property(table, fc.constantFrom(',', ';', '\t'), (rows, delimiter) => {
    const write = ([text, isQuoted]) =>
      isQuoted || /[,;"\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
    const text = rows.map((row) => row.map(write).join(delimiter)).join('\n');
    const cells = Array.from(rowsOf(text, delimiter), (row) => row.cells);
    expect(cells).toEqual(parse(text, { delimiter, relax_column_count: true }));
  });
  fc.assert(property, { seed: 1 });
});
