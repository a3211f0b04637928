import { expect, test } from 'vitest';
import { parseVary, splitValues } from './vary';

test.each([
  ['0.7, 1,2', ['0.7', '1', '2']],
  ['none,depolarizing:0.01', ['none', 'depolarizing:0.01']],
  ['ising:4,field=0.5,ising:4,field=2', ['ising:4,field=0.5', 'ising:4,field=2']],
  ['[[0,1],[1,0]],[[0,2],[1,0]]', ['[[0,1],[1,0]]', '[[0,2],[1,0]]']],
  ['constant,min(1,9/copies)', ['constant', 'min(1,9/copies)']],
  ['none;bit-flip:0.1,readout:0.2;', ['none', 'bit-flip:0.1,readout:0.2']],
])('the values of %s', (text, values) => expect(splitValues(text)).toEqual(values));

test('a repeated key gets the values of both flags', () => {
  expect(parseVary(['a=1', 'b=2', 'a=3,4'])).toEqual({ a: ['1', '3', '4'], b: ['2'] });
  expect(() => parseVary(['beta'])).toThrow(/expected KEY=A,B/);
});
