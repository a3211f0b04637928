import type { Comparison, TrainingResult } from '@qnscd/training';
import type { TopLevelSpec } from 'vega-lite';
import { labelled } from '../output/summary';
import { printable, rounded } from '../terminal/text';
import type { Chart } from './section';

/** The colours of Okabe and Ito, which stay distinct to colour-blind readers. Dashes tell more apart. */
export const COLOURS = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#d55e00',
  '#cc79a7',
  '#56b4e9',
  '#666666',
];

const DASHES = [
  [1, 0],
  [8, 3],
  [2, 2],
  [8, 2, 2, 2],
];

const DECADES = Array.from({ length: 16 }, (_, power) => 10 ** power);

/** A chart of a long history shows at most this many of its rows. */
const MAX_POINTS = 1000;

export type Panel = Extract<TopLevelSpec, { layer: unknown }>;

interface Series {
  readonly name: string;
  readonly colour?: string;
  readonly points: readonly {
    copies: number;
    value: number | null;
    low?: number | null;
    high?: number | null;
  }[];
}

interface PanelOptions {
  readonly title?: string;
  readonly isLogarithmic?: boolean;
  readonly width?: number;
  readonly height?: number;
}

/** Lines against copies, with their bands, and a dashed line at the optimum. */
function panel(
  series: readonly Series[],
  options: PanelOptions & { figure: string; optimum: number | null; optimumName: string },
): Panel {
  const { title, isLogarithmic, width = 520, height = 320, figure, optimum } = options;
  const names = series.map(({ name }) => printable(name));
  const values = series.flatMap(({ points }, k) =>
    points
      .filter(({ copies }) => copies > 0 || !isLogarithmic)
      .map((point) => ({ series: names[k], band: k, ...point })),
  );
  const domain = optimum === null ? names : [...names, options.optimumName];
  const styled = <Style>(own: (k: number) => Style, last: Style): Style[] =>
    domain.map((_, k) => (k < names.length ? own(k) : last));
  const legend = { field: 'series', type: 'nominal', title: null } as const;
  const colours = styled((k) => series[k].colour ?? COLOURS[k % COLOURS.length], 'black');
  const dashes = styled((k) => DASHES[Math.floor(k / COLOURS.length) % DASHES.length], [4, 3]);
  const lineStyle = {
    stroke: { ...legend, scale: { domain, range: colours } },
    strokeDash: { ...legend, scale: { domain, range: dashes } },
  };
  const x = {
    field: 'copies',
    type: 'quantitative',
    title: 'Copies',
    scale: { type: isLogarithmic ? 'log' : 'linear', nice: false },
    axis: {
      labelExpr: "format(datum.value, '~s')",
      ...(isLogarithmic ? { values: DECADES } : { tickCount: 5 }),
    },
  } as const;
  const y = {
    type: 'quantitative',
    title: figure,
    scale: { zero: false, padding: 6, nice: false },
    axis: figure === 'Accuracy' ? { format: '~%', tickCount: 6 } : { tickCount: 6 },
  } as const;
  // A field of its own keeps the bands out of the lines' legend.
  const bands = { domain: [...names.keys()], range: colours };
  const fill = { field: 'band', type: 'nominal', legend: null, scale: bands } as const;
  return {
    title,
    width,
    height,
    data: { values },
    layer: [
      {
        mark: { type: 'area', opacity: 0.18 },
        encoding: { x, y: { ...y, field: 'low' }, y2: { field: 'high' }, fill },
      },
      {
        mark: { type: 'line', strokeWidth: 1.6, strokeJoin: 'round' },
        encoding: { x, y: { ...y, field: 'value' }, ...lineStyle },
      },
      {
        data: { values: optimum === null ? [] : [{ series: options.optimumName, value: optimum }] },
        mark: 'rule',
        encoding: { y: { ...y, field: 'value' }, ...lineStyle },
      },
    ],
  };
}

export function historyChart(result: TrainingResult): Omit<Chart, 'name'> {
  const { history, optimalLoss: optimum } = result;
  const stride = Math.ceil(history.length / MAX_POINTS);
  const rows = history.filter((_, k) => (history.length - 1 - k) % stride === 0);
  const isEnergy = result.expectedAccuracy === null;
  const series = (['empiricalLoss', 'expectedLoss'] as const).map((key, k) => ({
    name: ['One shot a state', 'Expected'][k],
    colour: ['#b5d3e7', COLOURS[0]][k],
    points: rows.map((row) => ({ copies: row.copies, value: row[key] })),
  }));
  return {
    caption: 'Each row of the history is taken on 600 states of its own, and costs no copies.',
    spec: panel(series, {
      title: labelled(result.optimizer, result.access),
      figure: isEnergy ? 'Energy' : 'Loss',
      optimum,
      optimumName: isEnergy ? 'Ground energy' : 'Helstrom optimum',
    }),
  };
}

/** What a row is called: its label, its access, and its rate if another row has the same label. */
export function rowNames({ rows }: Comparison): string[] {
  return rows.map(({ label, access, learningRate }) => {
    const isRepeated = rows.filter((other) => other.label === label).length > 1;
    return labelled(isRepeated ? `${label} at ${rounded(learningRate)}` : label, access);
  });
}

/** The median of each row against copies, within the band of its quartiles. */
export function comparisonPanel(comparison: Comparison, options: PanelOptions = {}): Panel {
  const names = rowNames(comparison);
  const series = comparison.rows.map(({ curve }, k) => ({
    name: names[k],
    points: curve.map(({ copies, median, lowerQuartile, upperQuartile }) => ({
      copies,
      value: median,
      low: lowerQuartile,
      high: upperQuartile,
    })),
  }));
  const isEnergy = comparison.figure === 'energy';
  return panel(series, {
    ...options,
    figure: isEnergy ? 'Energy' : 'Accuracy',
    optimum: comparison.optimum,
    optimumName: isEnergy ? 'Ground energy' : 'Helstrom optimum',
  });
}
