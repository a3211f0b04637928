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
  const signed: Format = (value) =>
    (value < 0 ? '' : '+') + (isAccuracy ? (100 * value).toFixed(2) : rounded(value, 3));
  const rows = comparison.rows
    .flatMap((row) => row.difference ?? [])
    .map(({ median, interval, wins, pairs }, k) => [
      names[k],
      median === null ? 'n/a' : signed(median),
      interval?.map(signed).join(' to ') ?? 'n/a',
      `${wins} of ${pairs}`,
    ]);
  const header = [
    'Optimizer',
    isAccuracy ? 'Median, in points' : 'Median',
    '95% bootstrap interval',
    'Better on',
  ];
  const heading = `Difference in final ${comparison.figure} from ${reference}, seed by seed`;
  return rows.length > 0 ? [{ heading, table: [header, ...rows] }] : [];
}

/** A warning for each rate that tuning chose at an end of what it tried. */
function tuningNotes({ rows }: Comparison): string[] {
  return rows.flatMap(({ label, learningRate, tuning = [] }) => {
    const ends = [tuning[0], tuning.at(-1)].map((tried) => tried?.learningRate);
    return tuning.length > 1 && ends.includes(learningRate)
      ? `${label}: the best rate is at an end of those tried, so a wider --learning-rates may do better.`
      : [];
  });
}

export function comparisonSections(config: ComparisonConfig, comparison: Comparison): Section[] {
  const { figure, seeds, tuningSeeds, target, optimum, rows } = comparison;
  const isAccuracy = figure === 'accuracy';
  const format: Format = isAccuracy ? percent : (value) => rounded(value, 6);
  const cells = (row: ComparisonRow): string[] => [
    labelled(row.label, row.access),
    rounded(row.learningRate),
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
    ? `; rates tuned for the ${config.tune} on seeds ${range(tuningSeeds)}`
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
      notes: [...failureNotes(comparison), ...tuningNotes(comparison)],
    },
    ...differences(comparison),
  ];
}
