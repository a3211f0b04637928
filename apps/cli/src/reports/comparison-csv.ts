import type { Comparison, ComparisonRow } from '@qnscd/training';
import { csvLines, type Cell } from '../output/csv';

/** A comparison, with the settings that tell it from the others of its table. */
interface Part {
  readonly settings?: Readonly<Record<string, Cell>>;
  readonly comparison: Comparison;
}

const ROW = ['label', 'optimizer', 'access', 'learningRate'];
const RUN = [
  'seed',
  'copies',
  'expectedAccuracy',
  'expectedLoss',
  'copiesToTarget',
  'gatesPerCopy',
  'error',
];
const USAGE = ['rounds', 'shots', 'twoQubitGates'];
const SPREAD = ['min', 'lowerQuartile', 'median', 'upperQuartile', 'max'];

/**
 * A tidy table: the settings, and then `columns` of each record of each row. A column with the name
 * of a setting, such as `copies`, gets `Used` after it. The parts are bytes, as the whole may be too
 * long for a string.
 */
function tidy(
  parts: readonly Part[],
  columns: readonly string[],
  recordsOf: (row: ComparisonRow) => Iterable<readonly object[]>,
): Buffer {
  const keys = Object.keys(parts[0].settings ?? {});
  const header = [...keys, ...columns.map((name) => (keys.includes(name) ? `${name}Used` : name))];
  const pieces = [Buffer.from(csvLines([header]))];
  for (const { settings = {}, comparison } of parts) {
    for (const row of comparison.rows) {
      const learningRate = row.ignoresRate ? null : row.learningRate;
      const shared: Record<string, unknown> = { ...row, figure: comparison.figure, learningRate };
      const lineOf = (record: object): Cell[] => [
        ...Object.values(settings),
        ...columns.map((name) =>
          Reflect.get(ROW.includes(name) || name === 'figure' ? shared : record, name),
        ),
      ];
      for (const records of recordsOf(row)) pieces.push(Buffer.from(csvLines(records.map(lineOf))));
    }
  }
  return Buffer.concat(pieces);
}

/** The runs and the curves of some comparisons, by file name. */
export function comparisonCsv(parts: readonly Part[]): Record<'runs.csv' | 'curves.csv', Buffer> {
  const hasRounds = parts.some(({ comparison }) =>
    comparison.rows.some(({ runs }) => runs.some((run) => 'rounds' in run)),
  );
  return {
    'runs.csv': tidy(parts, [...ROW, ...RUN, ...(hasRounds ? USAGE : [])], ({ runs }) => [runs]),
    'curves.csv': tidy(parts, [...ROW, 'copies', 'figure', ...SPREAD], ({ curve }) => [curve]),
  };
}

/** The curve of each run that finished. */
export function seedCurvesCsv(parts: readonly Part[]): Buffer {
  return tidy(
    parts,
    [...ROW, 'seed', 'copies', 'figure', 'value'],
    function* ({ runs, curve: grid }) {
      for (const run of runs) {
        const curve = 'error' in run ? [] : (run.curve ?? []);
        yield curve.map((value, k) => ({ seed: run.seed, copies: grid[k].copies, value }));
      }
    },
  );
}
