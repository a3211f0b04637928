import { BUILT_IN } from '@qnscd/optimizers/internal';
import { expect, test } from 'vitest';
import { colourOf } from './colours';
import { lineChart } from './lines';

test('no two built-in optimizers share a colour', () => {
  const names = BUILT_IN.map(({ name }) => name).filter((name) => name !== 'auto');
  expect(new Set(names.map(colourOf)).size).toBe(names.length);
});

test("an optimizer's colour does not depend on its place, and its variants can be told apart", () => {
  const coloursOf = (...optimizers: string[]) => {
    const lines = optimizers.map((style, k) => ({ name: `${k}`, style, points: [{ x: 1, y: 1 }] }));
    const x = { title: '', scale: 'linear' } as const;
    const chart = lineChart({ panels: [{ lines }], x, figure: 'accuracy', explanation: '' });
    return chart.layer[1].encoding.stroke.scale.range;
  };
  expect(coloursOf('mine', 'adam')).toEqual(coloursOf('adam', 'mine').reverse());
  expect(new Set(coloursOf('adam', 'adam', 'adam')).size).toBe(3);
});
