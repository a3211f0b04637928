import type { Landscape, Minimization } from '@qnscd/optimizers';
import type { TopLevelSpec } from 'vega-lite';
import { labelled } from '../../output/summary';
import { colourOf } from '../../reports/colours';
import type { Layers } from '../../reports/lines';

export interface Descent extends Minimization {
  readonly start: string;
  readonly optimizer: string;
}

/** The part of a landscape that is drawn. */
export interface MapView {
  readonly landscape: Landscape;
  readonly axes: readonly [string, string];
  readonly window: Landscape['bounds'];
}

const CELLS = 48;
const SIZE = { width: 288, height: 240 };

const stroke = {
  field: 'optimizer',
  type: 'nominal',
  title: null,
  scale: { range: ['gd', 'qngd'].map(colourOf) },
} as const;

function cells({ landscape, window }: MapView): object[] {
  const at = (axis: number, k: number): number =>
    window[axis][0] + ((window[axis][1] - window[axis][0]) * k) / CELLS;
  return Array.from({ length: CELLS ** 2 }, (_, index) => {
    const [i, j] = [index % CELLS, Math.floor(index / CELLS)];
    const loss = landscape.loss(Float64Array.of(at(0, i + 0.5), at(1, j + 0.5)));
    return { x: at(0, i), x2: at(0, i + 1), y: at(1, j), y2: at(1, j + 1), loss };
  });
}

function panels(view: MapView, descents: readonly Descent[]): Layers[] {
  const values = descents.flatMap(({ optimizer, path }) =>
    path.map(({ parameters: [x, y], loss }, step) => ({
      optimizer: labelled(optimizer, 'exact'),
      step,
      x,
      y,
      loss,
    })),
  );
  const [x, y] = (['x', 'y'] as const).map((field, axis) => ({
    field,
    type: 'quantitative' as const,
    title: view.axes[axis],
    scale: { domain: [...view.window[axis]], nice: false, zero: false },
    axis: { grid: false, tickCount: 5 },
  }));
  const loss = { field: 'loss', type: 'quantitative', title: 'Loss' } as const;
  const step = { field: 'step', type: 'quantitative', title: 'Steps' } as const;
  const shared = { ...SIZE, title: descents[0].start, data: { values } };
  const line = { type: 'line', strokeWidth: 2.5, clip: true } as const;
  return [
    { ...shared, layer: [{ mark: line, encoding: { x: step, y: loss, stroke } }] },
    {
      ...shared,
      encoding: { x, y },
      layer: [
        {
          data: { values: cells(view) },
          mark: 'rect',
          encoding: {
            x2: { field: 'x2' },
            y2: { field: 'y2' },
            fill: { ...loss, scale: { range: ['#fff', '#888'] } },
          },
        },
        { mark: line, encoding: { order: { field: 'step' }, stroke } },
        {
          data: { values: [values[0]] },
          mark: { type: 'circle', color: 'black', size: 60, opacity: 1 },
        },
      ],
    },
  ];
}

/** One row for each start: the losses, and the paths from a black dot. */
export function descentCharts(view: MapView, descents: readonly Descent[]): TopLevelSpec {
  const starts = [...new Set(descents.map(({ start }) => start))];
  const concat = starts.flatMap((name) =>
    panels(
      view,
      descents.filter(({ start }) => start === name),
    ),
  );
  return { concat, columns: 2 };
}
