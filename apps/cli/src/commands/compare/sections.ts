import type { Comparison, ComparisonRow, Spread } from '@qnscd/training';
import type { ComparisonConfig } from '../../config/comparison-schema';
import { labelled, problemText } from '../../output/summary';
import { count, percent, rounded } from '../../terminal/text';
import { rowNames } from '../../reports/curves';
import { failureNotes } from '../../reports/failures';
import type { Section } from '../../reports/section';

type Format = (value: number) => string;

const range = (seeds: readonly number[]): string =>
  seeds.length > 1 ? `${seeds[0]} to ${seeds.at(-1)}` : String(seeds[0]);

function quartiles(spread: Spread, format: Format, absent: string): string {
  const [median, lower, upper] = [spread.median, spread.lowerQuartile, spread.upperQuartile].map(
    (value) => (value === null ? absent : format(value)),
  );
  return lower === upper ? median : `${median} (${lower} to ${upper})`;
}

function differences(comparison: Comparison): Section[] {
  const [reference, ...names] = rowNames(comparison);
  const isAccuracy = comparison.figure === 'accuracy';
  const signed: Format = (value) => {
    const sign = value < 0 ? '-' : '+';
    const size = Math.abs(value);
    if (size === Infinity) return `${sign}∞`;
    return sign + (isAccuracy ? (100 * size).toFixed(2) : rounded(size, 3));
  };
  const found = comparison.rows.flatMap((row) => row.difference ?? []);
  const rows = found.map(({ median, interval, wins, pairs }, k) => [
    names[k],
    median === null ? 'n/a' : signed(median),
    interval?.map(signed).join(' to ') ?? 'n/a',
    `${wins} of ${pairs}`,
  ]);
  const header = [
    'Optimizer',
    isAccuracy ? 'Median, in points' : 'Median',
    '95% interval',
    'Better on',
  ];
  const heading = `Difference in final ${comparison.figure} from ${reference}, seed by seed`;
  const notes = [
    found.some(({ interval }) => !interval) &&
      'An interval needs at least 6 seeds. With fewer, a difference may be chance.',
    comparison.rows.some(({ failed }) => failed > 0) &&
      'A failed run loses by an infinite margin. A seed on which both failed is no win, and has no difference.',
  ].filter((note) => note !== false);
  return rows.length > 0 ? [{ heading, table: [header, ...rows], notes }] : [];
}

/** Why the rate of a row cannot be taken as the best one, if it cannot. */
function tuningCaveat({ tune }: ComparisonConfig, row: ComparisonRow): string | undefined {
  const { learningRate, ignoresRate, tuning = [] } = row;
  if (ignoresRate && tuning.length === 0) return 'it has no learning rate to tune';
  if (ignoresRate) return 'every rate gave the same runs at this budget, so none is the best';
  if (tuning.length < 2) return undefined;
  if (tuning.every(({ expectedLoss }) => expectedLoss === null))
    return 'most runs failed at every rate, so none is the best';
  if (tune === 'target' && tuning.every(({ copiesToTarget }) => copiesToTarget === null))
    return 'no rate reached the target on most seeds, so the rate is tuned for the loss';
  return [tuning[0], tuning.at(-1)].some((tried) => tried?.learningRate === learningRate)
    ? 'the best rate is at an end of those tried, so a wider --learning-rates may do better'
    : undefined;
}

function tuningNotes(config: ComparisonConfig, { rows }: Comparison): string[] {
  return rows.flatMap((row) => {
    const caveat = config.tune && tuningCaveat(config, row);
    return caveat ? `${row.label}: ${caveat}.` : [];
  });
}

/** Says how far the figures can be off, if they are not exact. */
function samplingNotes({ rows }: Comparison): string[] {
  const errors = rows.flatMap(({ runs }) =>
    runs.flatMap((run) => ('error' in run ? [] : (run.standardError ?? []))),
  );
  if (errors.length === 0) return [];
  const largest = rounded(
    errors.reduce((a, b) => Math.max(a, b)),
    2,
  );
  return [
    `The figures are means over noisy trajectories. A final loss has a standard error of up to ${largest}, and a point of a curve about 5 times that.`,
  ];
}

export function comparisonSections(config: ComparisonConfig, comparison: Comparison): Section[] {
  const { figure, seeds, tuningSeeds, target, optimum, rows } = comparison;
  const isAccuracy = figure === 'accuracy';
  const format: Format = isAccuracy ? percent : (value) => rounded(value, 6);
  const cells = (row: ComparisonRow): string[] => [
    labelled(row.label, row.access),
    row.ignoresRate ? 'n/a' : rounded(row.learningRate),
    quartiles(row.expectedAccuracy ?? row.expectedLoss, format, 'failed'),
    ...(row.copiesToTarget
      ? [
          quartiles(row.copiesToTarget, count, 'never'),
          `${row.copiesToTarget.arrived} of ${seeds.length}`,
        ]
      : []),
    row.gatesPerCopy === null ? 'n/a' : rounded(row.gatesPerCopy, 3),
    ...(row.failed > 0 ? [`${row.failed} failed`] : []),
  ];
  const header = [
    'Optimizer',
    'Rate',
    isAccuracy
      ? `${config.validation === undefined ? 'Final' : 'Validation'} accuracy`
      : 'Final energy',
    ...(target === null ? [] : [`Copies to ${format(target)}`, 'Arrived']),
    'Gates a copy',
  ];
  const tuned = config.tune
    ? `; rates tuned for the ${config.tune} on seeds ${range(tuningSeeds)}${config.validation === undefined ? '' : ', judged on the training states'}`
    : '';
  const facts = [
    ['Problem', problemText(config)],
    ['Copies', `${count(comparison.copies)} for each run`],
    ['Seeds', range(seeds) + tuned],
    [
      isAccuracy ? 'Helstrom optimum' : 'Ground energy',
      optimum === null ? 'not known for this problem' : format(optimum),
    ],
  ];
  return [
    { facts },
    {
      heading: 'Median (quartiles) over all seeds',
      table: [header, ...rows.map(cells)],
      notes: [
        ...failureNotes(comparison),
        ...tuningNotes(config, comparison),
        ...samplingNotes(comparison),
      ],
    },
    ...differences(comparison),
  ];
}
