import type { Comparison, ComparisonRow, Spread } from '@qnscd/training';
import { camelCase } from '../../config/load';
import { hamiltonianRows } from '../../output/hamiltonian';
import { problemText } from '../../output/summary';
import { rowNames } from '../../reports/curves';
import { optimumName } from '../../reports/lines';
import type { Section } from '../../reports/section';
import { count, percent, rounded } from '../../terminal/text';
import type { FinishedCase } from './cases';
import { resultNotes } from './notes';

/** The names of the tables' files. */
export const TABLES = { results: 'results', differences: 'differences' } as const;

type Format = (value: number) => string;

const range = (seeds: readonly number[]): string =>
  seeds.length > 1 ? `${seeds[0]} to ${seeds.at(-1)}` : String(seeds[0]);

function quartiles(spread: Spread, format: Format, absent: string): string {
  const [median, lower, upper] = [spread.median, spread.lowerQuartile, spread.upperQuartile].map(
    (value) => (value === null ? absent : format(value)),
  );
  return lower === upper ? median : `${median} (${lower} to ${upper})`;
}

const formatOf = ({ figure }: Comparison): Format =>
  figure === 'accuracy' ? percent : (value) => rounded(value, 6);

/** The text that all cases give, unless they differ. */
function common(
  cases: readonly FinishedCase[],
  textOf: (own: FinishedCase) => string,
): string | undefined {
  const texts = new Set(cases.map(textOf));
  return texts.size === 1 ? [...texts][0] : undefined;
}

function optimumText({ comparison }: FinishedCase): string {
  return comparison.optimum === null ? 'not known' : formatOf(comparison)(comparison.optimum);
}

function seedsText({ config, comparison: { seeds, tuningSeeds } }: FinishedCase): string {
  if (!config.tune) return range(seeds);
  const judged = config.validation === undefined ? '' : ', judged on the training states';
  return `${range(seeds)}; rates tuned for the ${config.tune} on seeds ${range(tuningSeeds)}${judged}`;
}

function facts(cases: readonly FinishedCase[]): Section {
  const [{ config, settings, comparison }] = cases;
  const varied = Object.keys(settings).map((key) => [camelCase(key), '(varied)']);
  const rows = [
    ['Problem', problemText({ ...config, ...Object.fromEntries(varied) })],
    ...(cases[0].hamiltonian
      ? [['Hamiltonian', common(cases, (own) => hamiltonianRows(own)[0][1])]]
      : []),
    ['Copies', common(cases, (own) => `${count(own.comparison.copies)} for each run`)],
    ['Seeds', common(cases, seedsText)],
    [optimumName(comparison.figure), common(cases, optimumText)],
  ];
  return { facts: rows.filter((row): row is string[] => row[1] !== undefined) };
}

/** The middle value of a cost of the runs that have it. */
function usage({ runs }: ComparisonRow, cost: 'rounds' | 'shots' | 'twoQubitGates'): string {
  const values = runs
    .flatMap((run) => ('error' in run ? [] : (run[cost] ?? [])))
    .sort((a, b) => a - b);
  return values.length > 0 ? count(values[values.length >> 1]) : 'n/a';
}

function results(cases: readonly FinishedCase[]): Section {
  const [{ config, settings, comparison: first }] = cases;
  const format = formatOf(first);
  const budget = common(cases, ({ comparison }) => count(comparison.copies));
  const target = common(cases, ({ comparison: { target } }) =>
    target === null ? '' : format(target),
  );
  const figure =
    first.figure === 'energy'
      ? 'Energy'
      : config.validation === undefined
        ? 'Accuracy'
        : 'Validation accuracy';
  const all = cases.flatMap(({ comparison }) => comparison.rows);
  const hasRounds = all.some((row) => usage(row, 'rounds') !== 'n/a');
  /** Each column: whether it is shown, its heading, and its cell. */
  const columns: [boolean, string, (row: ComparisonRow, own: FinishedCase) => string][] = [
    [true, 'Rate', (row) => (row.ignoresRate ? 'n/a' : rounded(row.learningRate))],
    [
      true,
      `${figure} at ${budget ? `${budget} copies` : 'the end'}`,
      (row) => quartiles(row.expectedAccuracy ?? row.expectedLoss, format, 'failed'),
    ],
    [!common(cases, optimumText), optimumName(first.figure), (_, own) => optimumText(own)],
    [
      target !== '',
      `Copies to ${target ?? 'the target'}`,
      ({ copiesToTarget }) => (copiesToTarget ? quartiles(copiesToTarget, count, 'never') : 'n/a'),
    ],
    [
      target !== '',
      'Reached it',
      ({ copiesToTarget, runs }) =>
        copiesToTarget ? `${copiesToTarget.arrived} of ${runs.length}` : 'n/a',
    ],
    [
      true,
      'Gates a copy',
      (row) => (row.gatesPerCopy === null ? 'n/a' : rounded(row.gatesPerCopy, 3)),
    ],
    [hasRounds, 'Rounds', (row) => usage(row, 'rounds')],
    [hasRounds, 'Shots', (row) => usage(row, 'shots')],
    [hasRounds, 'Two-qubit gates', (row) => usage(row, 'twoQubitGates')],
    [
      all.some(({ failed }) => failed > 0),
      'Failed',
      ({ failed }) => (failed ? `${failed} failed` : ''),
    ],
  ];
  const shown = columns.filter(([isShown]) => isShown);
  const lines = cases.flatMap((own) => {
    const names = rowNames(own.comparison);
    const values = Object.values(own.settings).map(String);
    return own.comparison.rows.map((row, k) => [
      ...values,
      names[k],
      ...shown.map(([, , cell]) => cell(row, own)),
    ]);
  });
  return {
    name: TABLES.results,
    heading: 'Median (quartiles) over all seeds',
    table: [
      [...Object.keys(settings), 'Optimizer', ...shown.map(([, heading]) => heading)],
      ...lines,
    ],
    notes: resultNotes(cases),
  };
}

function differences(cases: readonly FinishedCase[]): Section[] {
  const [{ settings, comparison: first }] = cases;
  const isAccuracy = first.figure === 'accuracy';
  const signed: Format = (value) => {
    const [sign, size] = [value < 0 ? '-' : '+', Math.abs(value)];
    if (size === Infinity) return `${sign}∞`;
    return sign + (isAccuracy ? (100 * size).toFixed(2) : rounded(size, 3));
  };
  const lines = cases.flatMap((own) => {
    const names = rowNames(own.comparison);
    return own.comparison.rows.flatMap(({ difference }, k) => {
      if (!difference) return [];
      const { median, interval, wins, pairs } = difference;
      const figures = [
        median === null ? 'n/a' : signed(median),
        interval?.map(signed).join(' to ') ?? 'n/a',
      ];
      return [
        [...Object.values(own.settings).map(String), names[k], ...figures, `${wins} of ${pairs}`],
      ];
    });
  });
  if (lines.length === 0) return [];
  const rows = cases.flatMap(({ comparison }) => comparison.rows);
  const reference =
    common(cases, ({ comparison }) => rowNames(comparison)[0]) ?? first.rows[0].label;
  const header = [
    'Optimizer',
    isAccuracy ? 'Median, in points' : 'Median',
    '95% interval',
    'Better on',
  ];
  const notes = [
    rows.some(({ difference }) => difference?.interval === null) &&
      'An interval needs at least 6 seeds. With fewer, a difference may be chance.',
    rows.some(({ failed }) => failed > 0) &&
      'A failed run loses by an infinite margin. A seed on which both failed is no win, and has no difference.',
  ].filter((note) => note !== false);
  const heading = `Difference in final ${first.figure} from ${reference}, seed by seed`;
  return [
    {
      name: TABLES.differences,
      heading,
      table: [[...Object.keys(settings), ...header], ...lines],
      notes,
    },
  ];
}

export function comparisonSections(cases: readonly FinishedCase[]): Section[] {
  return [facts(cases), results(cases), ...differences(cases)];
}
