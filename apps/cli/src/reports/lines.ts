/* Every chart of an accuracy or an energy: lines within bands, in panels that share their axes. */
import type { TopLevelSpec } from 'vega-lite';
import { printable } from '../terminal/text';
import { colourOf, styleOf, type LineStyle } from './colours';

export type Layers = Extract<TopLevelSpec, { layer: unknown }>;

export interface Line {
  readonly name: string;
  /** The name of an optimizer, whose colour the line takes, or a style of its own. */
  readonly style: string | LineStyle;
  readonly points?: readonly {
    x: number | string;
    y: number | null;
    low?: number | null;
    high?: number | null;
  }[];
  /** For a line that is level across the panel. */
  readonly level?: number | null;
}

export interface Panel {
  readonly title?: string;
  readonly lines: readonly Line[];
}

export interface Axis {
  readonly title: string;
  /** `symlog` is logarithmic, and has a place for 0. `names` keeps the order of the points. */
  readonly scale: 'linear' | 'log' | 'symlog' | 'names';
  /** Where the ticks go. By default they are round counts. */
  readonly ticks?: readonly number[];
}

export interface LineChart {
  readonly panels: readonly Panel[];
  readonly x: Axis;
  readonly figure: 'accuracy' | 'energy' | 'loss';
  /** What the lines and bands are. It is printed in the picture, which may travel without its caption. */
  readonly explanation: string;
  /** Whether each point gets a dot. */
  readonly hasDots?: boolean;
}

const DECADES = Array.from({ length: 16 }, (_, power) => 10 ** power);

export const optimumName = (figure: LineChart['figure']): string =>
  figure === 'energy' ? 'Ground energy' : 'Helstrom optimum';

function stylesOf(lines: readonly Line[]): Map<string, LineStyle> {
  const styles = new Map<string, LineStyle>();
  const used: string[] = [];
  for (const { name, style } of lines) {
    if (styles.has(name)) continue;
    if (typeof style !== 'string') styles.set(name, style);
    else {
      const colour = colourOf(style);
      styles.set(name, styleOf(colour, used.filter((other) => other === colour).length));
      used.push(colour);
    }
  }
  return styles;
}

function xEncoding({ title, scale, ticks }: Axis, places: readonly (number | string)[]): object {
  const field = { field: 'x', title: printable(title) };
  if (scale === 'names') {
    const domain = [...new Set(places)];
    const isLong = domain.join('').length > 36;
    return {
      ...field,
      type: 'nominal',
      scale: { domain },
      axis: { labelAngle: isLong ? -30 : 0, labelLimit: 240 },
    };
  }
  const most = places.reduce<number>((a, b) => Math.max(a, Number(b)), 0);
  const decades = { log: DECADES, symlog: [0, ...DECADES.slice(1)], linear: undefined }[scale];
  const values = ticks ?? decades?.filter((tick) => tick <= most);
  const label = "abs(datum.value) < 1000 ? format(datum.value, '~g') : format(datum.value, '~s')";
  return {
    ...field,
    type: 'quantitative',
    scale: { type: scale, nice: false, zero: false, ...(ticks && { padding: 14 }) },
    axis: {
      labelExpr: label,
      labelOverlap: 'greedy',
      labelSeparation: 4,
      ...(values ? { values } : { tickCount: 5 }),
    },
  };
}

export function lineChart(chart: LineChart): TopLevelSpec {
  const { panels, figure, explanation, hasDots } = chart;
  const isDrawn = ({ points = [], level }: Line): boolean =>
    points.length > 0 || typeof level === 'number';
  const styles = stylesOf(panels.flatMap(({ lines }) => lines.filter(isDrawn)));
  const values = panels.flatMap(({ title = '', lines }, order) =>
    lines.filter(isDrawn).flatMap(({ name, points, level, style }) =>
      (points?.filter(({ x }) => chart.x.scale !== 'log' || x !== 0) ?? [{ level }]).map(
        (point) => ({
          panel: printable(title),
          order,
          series: printable(name),
          band: printable(name),
          isOptimizer: typeof style === 'string',
          ...point,
          ...('x' in point && typeof point.x === 'string' && { x: printable(point.x) }),
        }),
      ),
    ),
  );
  const domain = [...styles.keys()].map(printable);
  const by = <Style>(
    range: Style[],
  ): { field: string; type: 'nominal'; title: null; scale: object } => ({
    field: 'series',
    type: 'nominal',
    title: null,
    scale: { domain, range },
  });
  const colours = by([...styles.values()].map(({ colour }) => colour));
  const stroke = { stroke: colours, strokeDash: by([...styles.values()].map(({ dash }) => dash)) };
  // A field of its own keeps bands and dots out of the lines' legend.
  const fill = { ...colours, field: 'band', legend: null };
  const isNames = chart.x.scale === 'names';
  // Names have no order, so their points stand side by side, with bars for bands.
  const x = {
    x: xEncoding(
      chart.x,
      values.flatMap((value) => value.x ?? []),
    ),
    ...(isNames && { xOffset: { field: 'series', sort: domain } }),
  };
  const y = (field: string): object => ({
    field,
    type: 'quantitative',
    title: figure[0].toUpperCase() + figure.slice(1),
    scale: { zero: false, padding: 8, nice: false },
    axis: { tickCount: 6, ...(figure === 'accuracy' && { format: '~%' }) },
  });
  const only = (filter: string): object => ({ transform: [{ filter }] });
  const band = { ...x, y: y('low'), y2: { field: 'high' } };
  const own = only('isValid(datum.x) && datum.isOptimizer');
  const layer = [
    isNames
      ? { ...own, mark: { type: 'rule', strokeWidth: 2 }, encoding: { ...band, ...stroke } }
      : { ...own, mark: { type: 'area', opacity: 0.18 }, encoding: { ...band, fill } },
    {
      ...only(isNames ? 'isValid(datum.x) && !datum.isOptimizer' : 'isValid(datum.x)'),
      mark: { type: isNames ? 'rule' : 'line', strokeWidth: 1.6, strokeJoin: 'round' },
      encoding: {
        x: { ...x.x, ...(isNames && { bandPosition: 0.05 }) },
        ...(isNames && { x2: { field: 'x', bandPosition: 0.95 } }),
        y: y('y'),
        ...stroke,
      },
    },
    ...(hasDots
      ? [
          {
            ...own,
            mark: { type: 'circle', size: 36, opacity: 1 },
            encoding: { ...x, y: y('y'), fill },
          },
        ]
      : []),
    { ...only('isValid(datum.level)'), mark: 'rule', encoding: { y: y('level'), ...stroke } },
  ];
  const title = {
    text: explanation.split('\n'),
    orient: 'bottom',
    anchor: 'start',
    fontSize: 11,
    color: '#444',
    offset: 10,
    limit: 0,
  };
  const whole = { title, data: { values } };
  if (panels.length === 1) return { ...whole, width: 520, height: 320, layer } as TopLevelSpec;
  return {
    ...whole,
    facet: {
      field: 'panel',
      title: null,
      sort: { field: 'order' },
      header: {
        labelFontSize: 12,
        labelLimit: 460,
        labelExpr: "split(datum.value, ', ')",
        labelPadding: 4,
      },
    },
    columns: panels.length % 3 === 0 ? 3 : 2,
    spec: { width: 300, height: 190, layer },
  } as TopLevelSpec;
}
