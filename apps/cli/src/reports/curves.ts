import type { Comparison, ComparisonRow } from '@qnscd/training';
import type { TopLevelSpec } from 'vega-lite';
import { labelled } from '../output/summary';
import { rounded } from '../terminal/text';
import { OPTIMUM_STYLE } from './colours';
import { lineChart, optimumName, type Panel } from './lines';

/** What a row is called: its label, its access, and its rate if another row has the same label. */
export function rowNames({ rows }: Comparison): string[] {
  return rows.map(({ label, optimizer, access, learningRate }) => {
    const isRepeated = rows.filter((other) => other.label === label).length > 1;
    const name = label === 'auto' ? `auto (${optimizer})` : label;
    return labelled(isRepeated ? `${name} at ${rounded(learningRate)}` : name, access);
  });
}

/** What the marks of a chart over seeds mean. */
export function spreadExplanation(
  comparisons: readonly Comparison[],
  marks = ['Lines', 'Bands'],
): string {
  const counts = [...new Set(comparisons.map(({ seeds }) => seeds.length))];
  if (counts.join() === '1') return `${marks[0]} show one seed.`;
  const hasFailures = comparisons.some(({ rows }) => rows.some(({ failed }) => failed > 0));
  return (
    `${marks[0]} show the median of ${counts.join(' or ')} seeds. ${marks[1]} hold the middle half of the seeds.` +
    (hasFailures ? '\nFailed runs count as the worst, and what falls on one is not drawn.' : '')
  );
}

const pointsOf = ({ curve }: ComparisonRow): Panel['lines'][number]['points'] =>
  curve.map(({ copies, median, lowerQuartile, upperQuartile }) => ({
    x: copies,
    y: median,
    low: lowerQuartile,
    high: upperQuartile,
  }));

/** The median of each row against copies, within its quartiles, in one panel for each comparison. */
export function curvesChart(
  parts: readonly { title?: string; comparison: Comparison }[],
  scale: 'linear' | 'log' = 'linear',
): TopLevelSpec {
  const { figure } = parts[0].comparison;
  const panels = parts.map(({ title, comparison }): Panel => {
    const names = rowNames(comparison);
    const lines = comparison.rows.map((row, k) => ({
      name: names[k],
      style: row.optimizer,
      points: pointsOf(row),
    }));
    const optimum = { name: optimumName(figure), style: OPTIMUM_STYLE, level: comparison.optimum };
    return { title, lines: [...lines, optimum] };
  });
  const explanation = spreadExplanation(parts.map(({ comparison }) => comparison));
  return lineChart({ panels, figure, x: { title: 'Copies', scale }, explanation });
}
