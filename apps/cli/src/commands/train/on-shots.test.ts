import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../../../test/cli.js';

const { json, refuses, write, path } = workspace();

// The classes are |+0⟩ and |−0⟩, in every basis with the exact frequencies.
const rows = [...'XYZ'].flatMap((a) =>
  [...'XYZ'].flatMap((b) =>
    ['00', '01', '10', '11'].flatMap((bits) =>
      ['plus', 'minus'].map((label, bit) => {
        const first = a === 'X' ? 2 * Number(Number(bits[0]) === bit) : 1;
        const second = b === 'Z' ? 2 * Number(bits[1] === '0') : 1;
        return `${a}${b},${Number(bits)},${label},${25 * first * second}`;
      }),
    ),
  ),
);
write('shots.csv', ['bases,bits,label,count', ...rows].join('\n'));
write('states.csv', 'a,b,c,d,label\n1,0,1,0,plus\n1,0,-1,0,minus\n');

test('a fit to shots is a run that other commands take', () => {
  const fit = json('train --circuit brickwork --measurements shots.csv --out run');
  expect(fit).toMatchObject({ fittedShots: 1440, heldOutShots: 360, classes: ['minus', 'plus'] });
  expect(fit.accuracyInterval[1]).toBeGreaterThan(0.99);
  expect(json('evaluate run --data states.csv --normalize').expectedAccuracy).toBeGreaterThan(0.99);
  refuses('evaluate run', /fitted to recorded shots.*--data/);
  rmSync(path('run/result.json'));
  expect(json('resume run')).toEqual(fit);
});

test('a flag for new shots is refused', () =>
  refuses('train --measurements shots.csv --copies 100', /leave out --copies/));
