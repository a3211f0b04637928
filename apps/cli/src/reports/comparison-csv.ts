import type { Comparison } from '@qnscd/training';
import { toCsv } from '../output/csv';

/** The tidy tables of some comparisons, by file name. With `experiment`, each row starts with it. */
export function comparisonCsv(
  comparisons: readonly (Comparison & { experiment?: string })[],
): Record<'runs.csv' | 'curves.csv', string> {
  const rows = comparisons.flatMap(({ experiment, figure, rows }) =>
    rows.map((row) => ({
      experiment,
      figure,
      ...row,
      learningRate: row.ignoresRate ? null : row.learningRate,
    })),
  );
  const first = rows[0]?.experiment === undefined ? [] : (['experiment'] as const);
  const keys = [...first, 'label', 'optimizer', 'access', 'learningRate'] as const;
  const blank = {
    copies: null,
    expectedAccuracy: null,
    expectedLoss: null,
    copiesToTarget: null,
    gatesPerCopy: null,
    error: null,
  };
  const runs = rows.flatMap((row) => row.runs.map((run) => ({ ...row, ...blank, ...run })));
  const points = rows.flatMap((row) => row.curve.map((point) => ({ ...row, ...point })));
  return {
    'runs.csv': toCsv(runs, [...keys, 'seed', ...(Object.keys(blank) as (keyof typeof blank)[])]),
    'curves.csv': toCsv(points, [
      ...keys,
      'copies',
      'figure',
      'min',
      'lowerQuartile',
      'median',
      'upperQuartile',
      'max',
    ]),
  };
}
