import { describe, expect, it } from 'vitest';
import { applyScaling, ensembleFromCircuits, fitScaling, namedEncoding } from '../index';

function amplitudesOf(name, values) {
  const { circuit } = namedEncoding(name, { qubits: values.length });
  const amplitudes = new Float64Array(2 << values.length);
  ensembleFromCircuits([{ circuit, values }]).read(0, amplitudes);
  return [...amplitudes];
}

const near = (values) => values.map((value) => expect.closeTo(value, 12));

describe('encodings', () => {
  it('angles makes a product of real qubits, the first column first', () => {
    const [a, b] = [0.3, 1.1].map((half) => [Math.cos(half), Math.sin(half)]);
    const expected = a.flatMap((first) => b.flatMap((second) => [first * second, 0]));
    expect(amplitudesOf('angles', [0.6, 2.2])).toEqual(near(expected));
  });

  it('one repeat of zz gives each basis state the phases of its ones and its unequal pairs', () => {
    const x = [0.3, 1.7, 2.9];
    const expected = [...Array(8).keys()].flatMap((index) => {
      const bits = [4, 2, 1].map((bit) => Number((index & bit) > 0));
      const pair = (i, j) => (bits[i] ^ bits[j]) * (Math.PI - x[i]) * (Math.PI - x[j]);
      const ones = bits.reduce((sum, bit, k) => sum + bit * x[k], 0);
      const phase = 2 * (ones + pair(0, 1) + pair(0, 2) + pair(1, 2));
      return [Math.cos(phase), Math.sin(phase)].map((part) => part / Math.sqrt(8));
    });
    expect(amplitudesOf('zz:repeats=1', x)).toEqual(near(expected));
  });

  it('refuses unknown names and sizes', () => {
    expect(() => namedEncoding('angle')).toThrow(/Did you mean "angles"/);
    expect(() => namedEncoding('zz:0')).toThrow(/number of qubits/);
    expect(() => namedEncoding('zz:2,repeats=0')).toThrow(/repeats/);
  });
});

describe('scaling', () => {
  it('stretches each column over the interval, and clips what lies beyond', () => {
    const scaling = fitScaling([[1, 10, 7], [3, -10, 7]], { interval: [1, 2] }); // prettier-ignore
    const rows = [[2, 5, 7], [0, 30, 8]]; // prettier-ignore
    expect(applyScaling(rows, scaling)).toEqual({ rows: [[1.5, 1.75, 1], [1, 2, 1]], clipped: 1 }); // prettier-ignore
  });

  it('finds the one direction of rows on a line, whatever the units', () => {
    const rows = [0, 1, 4, 2].map((t) => [5 + t, 0.1, -1000 * t]);
    const scaling = fitScaling(rows, { interval: [0, 4], inputs: 2 });
    expect(applyScaling(rows, scaling).rows).toEqual([0, 1, 4, 2].map((t) => near([t, 0])));
  });

  it('refuses rows that do not fit', () => {
    const interval = [0, 1];
    expect(() => fitScaling([[1], [NaN]], { interval })).toThrow(/row 1, column 0 is NaN/);
    expect(() => fitScaling([[1]], { interval, inputs: 2 })).toThrow(/only 1 columns/);
    expect(() => applyScaling([[1, 2]], fitScaling([[1]], { interval }))).toThrow(/2 values/);
  });
});
