/* A session's figures, as the chart, the table and the heat map show them. */
import { findOptimizer } from '@qnscd/optimizers';
import { lineStyle, type Chart } from './chart';
import { ACCESS_NAMES, DATA_CHOICES, HAMILTONIAN_CHOICES, type Choice } from './choices';
import type { RunChoice } from './form';
import type { CurvePoint, RunView, SessionView } from './session';

export const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

const figure = (value: number, { hamiltonian }: RunChoice): string =>
  hamiltonian ? value.toFixed(4).replace('-', '−') : percent(value);

const valueOf = ({ expectedAccuracy, energy }: CurvePoint): number =>
  expectedAccuracy ?? energy ?? NaN;

export const measureOf = ({ hamiltonian }: RunChoice): string =>
  hamiltonian ? 'Energy' : 'Accuracy';

/** What the circuit is trained to do, in words. */
export function taskText({ data, hamiltonian, noise, rounds }: RunChoice): string {
  const described = (choices: readonly Choice[], text = ''): string | undefined =>
    choices.find(({ name }) => name === text.split(':')[0])?.description;
  return [
    hamiltonian
      ? `The circuit learns to prepare the state of lowest energy of ${described(HAMILTONIAN_CHOICES, hamiltonian)}.`
      : `From one measurement, the circuit learns to tell ${described(DATA_CHOICES, data)}.`,
    noise ? `The device has the noise ${noise}.` : '',
    rounds ? `It is asked in at most ${rounds} ${rounds > 1 ? 'rounds' : 'round'}.` : '',
  ].join(' ');
}

export function learningChart(view: SessionView, logarithmic: boolean): Chart {
  const { optimum: value } = view;
  const [{ settings: shared }] = view.runs;
  const best = shared.hamiltonian ? 'Ground energy' : 'Helstrom';
  return {
    series: view.runs.map(({ settings, curve }, index) => ({
      name: settings.optimizer,
      ...lineStyle(index),
      points: curve.map((point) => [point.copies, valueOf(point)]),
    })),
    optimum: value === null ? undefined : { name: `${best} ${figure(value, shared)}`, value },
    x: { title: 'Copies', max: view.budget, logarithmic },
    y: { title: measureOf(shared), format: shared.hamiltonian ? 'f' : '%' },
  };
}

export function tableRow({ settings, method, curve, result }: RunView): Record<string, string> {
  const last = curve.at(-1);
  const isChosen = method && method !== settings.optimizer;
  return {
    remark: isChosen ? `Picks ${method}` : ACCESS_NAMES[findOptimizer(settings.optimizer).access],
    rate: result && !result.ignoresRate ? String(Number(result.learningRate.toPrecision(3))) : '',
    copies: last?.copies.toLocaleString('en') ?? '',
    value: last ? figure(valueOf(last), settings) : '',
  };
}

/** The share of the work that is done, from 0 to 1. */
export function progressOf({ runs, budget }: SessionView): number {
  const used = runs.map(({ curve, error }) => (error ? budget : (curve.at(-1)?.copies ?? 0)));
  return used.reduce((sum, copies) => sum + copies) / (runs.length * budget);
}

export interface HeatMap {
  /** The size of entry that gets the full colour: ¼, unless shared parameters exceed it. */
  readonly limit: number;
  readonly cells: { x: number; y: number; fill: string; opacity: number; title: string }[];
}

export function heatMap(matrix: readonly (readonly number[])[]): HeatMap {
  const limit = Math.max(0.25, ...matrix.flat().map(Math.abs));
  const cells = matrix.flatMap((row, y) =>
    row.map((entry, x) => ({
      x,
      y,
      fill: entry < 0 ? 'var(--negative)' : 'var(--positive)',
      opacity: Math.abs(entry) / limit,
      title: `θ${y}, θ${x}: ${entry.toFixed(4)}`,
    })),
  );
  return { limit, cells };
}
