import { numberFromText } from '../../config/values';
import { NONE, type VariedValue } from '../../config/vary';
import { OPTIMUM_STYLE } from '../../reports/colours';
import { curvesChart, rowNames, spreadExplanation } from '../../reports/curves';
import { lineChart, optimumName, type Axis, type Line, type Panel } from '../../reports/lines';
import type { Chart, Section } from '../../reports/section';
import { count } from '../../terminal/text';
import { settingsText, type FinishedCase } from './cases';

/** A chart shows at most this many panels. The CSV files hold the rest. */
const MAX_PANELS = 24;

const CURVES = ['curves', 'curves-log'];

export const chartNames = (keys: readonly string[]): string[] => [
  ...keys.map((key) => `vary-${key}`),
  ...CURVES,
];

/** The one number in which values differ, as in `depolarizing:0.01`, and what stays the same. */
function numbersIn(
  key: string,
  values: readonly VariedValue[],
): { title: string; places: number[] } | undefined {
  if (values.every((value) => typeof value === 'number'))
    return { title: key, places: [...values] };
  const isZero = (value: VariedValue): boolean => key === 'noise' && value === NONE;
  const split = (value: VariedValue): string[] =>
    String(value).split(/(?<=[:=x])(\d+(?:\.\d+)?(?:e-?\d+)?)/);
  const [first, ...others] = values.filter((value) => !isZero(value)).map(split);
  if (!first || others.some((parts) => parts.length !== first.length)) return undefined;
  const changing = [...first.keys()].filter((k) => others.some((parts) => parts[k] !== first[k]));
  const [at] = changing;
  if (changing.length !== 1 || at % 2 === 0) return undefined;
  return {
    title: `N (${key} ${first.with(at, 'N').join('')})`,
    places: values.map((value) => (isZero(value) ? 0 : Number(numberFromText(split(value)[at])))),
  };
}

/** The axis of a varied setting, and where each of its values lies on it. */
export function axisOf(
  key: string,
  values: readonly VariedValue[],
): { axis: Axis; places: (number | string)[] } {
  const numbers = values.length > 1 ? numbersIn(key, values) : undefined;
  if (!numbers) return { axis: { title: key, scale: 'names' }, places: values.map(String) };
  const { title, places } = numbers;
  const [least, most] = [Math.min(...places), Math.max(...places)];
  const scale = least > 0 && most >= 15 * least ? 'log' : 'linear';
  return { axis: { title, scale, ticks: places.toSorted((a, b) => a - b) }, places };
}

function panelOf(
  title: string,
  cases: readonly FinishedCase[],
  placeOf: (own: FinishedCase) => number | string,
): Panel {
  const lines = new Map<string, Line>();
  for (const own of cases) {
    const names = rowNames(own.comparison);
    own.comparison.rows.forEach((row, k) => {
      const { median, lowerQuartile, upperQuartile } = row.expectedAccuracy ?? row.expectedLoss;
      const point = { x: placeOf(own), y: median, low: lowerQuartile, high: upperQuartile };
      const points = [...(lines.get(names[k])?.points ?? []), point];
      lines.set(names[k], { name: names[k], style: row.optimizer, points });
    });
  }
  const optima = cases.map((own) => ({ x: placeOf(own), y: own.comparison.optimum }));
  const optimum = optima.every(({ y }) => y === optima[0].y)
    ? { level: optima[0].y }
    : { points: optima };
  const name = optimumName(cases[0].comparison.figure);
  return { title, lines: [...lines.values(), { name, style: OPTIMUM_STYLE, ...optimum }] };
}

/** The final figure against one varied setting, with a panel for each combination of the others. */
function settingChart(key: string, cases: readonly FinishedCase[]): Omit<Chart, 'name'> {
  const values = [...new Set(cases.map(({ settings }) => settings[key]))];
  const { axis, places } = axisOf(key, values);
  const othersOf = ({ settings }: FinishedCase): string =>
    settingsText(Object.fromEntries(Object.entries(settings).filter(([other]) => other !== key)));
  const panels = [...new Set(cases.map(othersOf))].slice(0, MAX_PANELS).map((title) =>
    panelOf(
      title,
      cases.filter((own) => othersOf(own) === title),
      ({ settings }) => places[values.indexOf(settings[key])],
    ),
  );
  const comparisons = cases.map(({ comparison }) => comparison);
  const [{ figure, copies }] = comparisons;
  const budget = comparisons.every((own) => own.copies === copies)
    ? `after ${count(copies)} copies`
    : 'at the end of the budget';
  const marks = ['Dots', axis.scale === 'names' ? 'Bars' : 'Bands'];
  const explanation = `The ${figure} ${budget}.\n${spreadExplanation(comparisons, marks)}`;
  return {
    caption: `The final ${figure} against ${key}.`,
    spec: lineChart({ panels, figure, x: axis, explanation, hasDots: true }),
  };
}

export function chartsSection(cases: readonly FinishedCase[]): Section {
  const keys = Object.keys(cases[0].settings);
  const parts = cases
    .slice(0, MAX_PANELS)
    .map(({ settings, comparison }) => ({ title: settingsText(settings), comparison }));
  const { figure } = cases[0].comparison;
  const names = chartNames(keys);
  const charts = [
    ...keys.map((key) => settingChart(key, cases)),
    { caption: `The ${figure} against copies.`, spec: curvesChart(parts) },
    { caption: 'The same on a logarithmic axis.', spec: curvesChart(parts, 'log') },
  ].map((chart, k) => ({ name: names[k], ...chart }));
  const notes =
    cases.length > MAX_PANELS
      ? [`A chart shows its first ${MAX_PANELS} panels. The CSV files hold all.`]
      : [];
  return { heading: 'Charts', notes, charts };
}
