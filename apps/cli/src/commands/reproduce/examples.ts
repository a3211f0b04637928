import { plRatio, qgiRatio } from '@qnscd/metrics';
import { minimize, oneQubitExample, polarExample, type Landscape } from '@qnscd/optimizers';
import { toCsv } from '../../output/csv';
import { labelled } from '../../output/summary';
import { rounded } from '../../terminal/text';
import { descentCharts, type Descent, type MapView } from './descent-charts';
import type { Part } from './part';

const { PI } = Math;

/** The paper's rate for its one-qubit example. */
const LEARNING_RATE = 0.01;

interface Example extends MapView {
  readonly name: string;
  readonly heading: string;
  readonly starts: Readonly<Record<string, readonly [number, number]>>;
  readonly steps: number;
  /** A saddle, which is approached along the diagonal. */
  readonly saddle: readonly [number, number];
  readonly note: string;
}

function ratiosNear(
  landscape: Landscape,
  [first, second]: readonly [number, number],
): { distance: number; pl: number; qgi: number }[] {
  return [0.1, 0.01, 0.001].map((distance) => {
    const at = Float64Array.of(first + distance, second + distance);
    const point = {
      gradient: landscape.gradient(at),
      metric: landscape.metric(at),
      gap: landscape.loss(at) - landscape.optimalLoss,
    };
    return { distance, pl: plRatio(point), qgi: qgiRatio(point) };
  });
}

/** GD and QNGD from each start, and the two ratios that explain the difference. */
function worked(example: Example): Part {
  const { name, landscape, steps } = example;
  const descents = Object.entries(example.starts).flatMap(([start, initialParameters]) =>
    ['gd', 'qngd'].map((optimizer): Descent => {
      const options = optimizer === 'qngd' ? { regularization: 0 } : undefined;
      const run = { objective: landscape, bounds: landscape.bounds, initialParameters, steps };
      return {
        start,
        optimizer,
        ...minimize({ ...run, optimizer, options, learningRate: LEARNING_RATE }),
      };
    }),
  );
  const ratios = ratiosNear(landscape, example.saddle);
  const list = (key: keyof (typeof ratios)[0]): string =>
    ratios.map((row) => rounded(row[key], 2)).join(', ');
  const lines = descents.map(({ start, optimizer, loss, parameters }) => [
    start,
    labelled(optimizer, 'exact'),
    (loss + 1e-12).toFixed(4),
    parameters.map((value) => value.toFixed(3)).join(', '),
  ]);
  const points = descents.flatMap(({ start, optimizer, path }) =>
    path.map(({ parameters: [first, second], loss }, step) => ({
      start,
      optimizer,
      step,
      first,
      second,
      loss,
    })),
  );
  return {
    section: {
      heading: example.heading,
      table: [
        ['Start', 'Optimizer', `Loss after ${steps} steps`, example.axes.join(', ')],
        ...lines,
      ],
      notes: [
        `The minimum is ${landscape.optimalLoss}, and the rate ${LEARNING_RATE}. ${example.note}`,
        `At ${list('distance')} from a saddle, the PL ratio is ${list('pl')} and the QGI ratio ${list('qgi')}.`,
      ],
      charts: [
        {
          name,
          caption: 'The loss at each step, and the paths over the landscape.',
          spec: descentCharts(example, descents),
        },
      ],
    },
    data: {
      runs: descents.map(({ start, optimizer, parameters, loss }) => ({
        start,
        optimizer,
        parameters,
        loss,
      })),
      ratios,
    },
    csv: {
      [`${name}.csv`]: toCsv(points, ['start', 'optimizer', 'step', 'first', 'second', 'loss']),
    },
  };
}

export const oneQubit = (): Part =>
  worked({
    name: 'one-qubit',
    heading: 'GD against QNGD on one qubit',
    landscape: oneQubitExample,
    axes: ['θ', 'φ'],
    window: oneQubitExample.bounds,
    starts: { 'R1: θ = φ': [2.6, 2.6], 'R2: θ > φ': [2.9, 2.3] },
    steps: 600,
    saddle: [PI / 2, PI / 2],
    note: "Steps are clipped to the paper's domain; without that, GD escapes from R2.",
  });

export const polar = (): Part =>
  worked({
    name: 'polar',
    heading: 'The polar example',
    landscape: polarExample,
    axes: ['r', 'θ'],
    window: [
      [0, 2],
      [-PI, PI],
    ],
    starts: { 'Near a saddle': [0.1, 1.7], 'Far side': [1.5, 2.6] },
    steps: 1000,
    saddle: [0, PI / 2],
    note: 'Steps are clipped to r ≥ 0.',
  });
