import type { Assessment, Curve, TrainingResult } from '@qnscd/training';
import { labelled } from '../../output/summary';
import { count } from '../../terminal/text';
import { GUESS_STYLE, OPTIMUM_STYLE } from '../../reports/colours';
import { lineChart, optimumName, type Line, type LineChart, type Panel } from '../../reports/lines';
import type { Chart } from '../../reports/section';

type Points = NonNullable<Line['points']>;

/** A chart of a long history shows at most this many of its rows. */
const MAX_POINTS = 1000;

/** Up to this many points, each gets a dot. */
const MAX_DOTS = 31;

/** Whether most of the change comes in the first tenth of the copies, which a linear axis would hide. */
function isEarly(points: Points): boolean {
  const [first, last] = [points[0], points[points.length - 1]];
  const at = points.findLastIndex(({ x }) => Number(x) <= Number(last.x) / 10);
  // A few rounds leave nothing there to show.
  if (at < 5) return false;
  const early = points[at];
  return (
    Math.abs(Number(last.y) - Number(early.y)) < Math.abs(Number(last.y) - Number(first.y)) / 2
  );
}

/** The rows of the history, for a run that has no curve. Each has states of its own. */
function rowPoints({ history }: TrainingResult, shown: LineChart['figure']): Points {
  const stride = Math.ceil(history.length / MAX_POINTS);
  const figure = (loss: number): number => (shown === 'accuracy' ? 1 - loss : loss);
  return history
    .filter((_, k) => (history.length - 1 - k) % stride === 0)
    .map(({ copies, expectedLoss, lossInterval }) => ({
      x: copies,
      y: figure(expectedLoss),
      ...(lossInterval && { low: figure(lossInterval[1]), high: figure(lossInterval[0]) }),
    }));
}

function explanationOf({ states, validation, history }: TrainingResult, curve?: Curve): string {
  if (!curve) {
    return history[0]?.lossInterval
      ? 'Each point comes from shots of its own. The band is its 95% interval.'
      : 'Each point is taken on states of its own.';
  }
  if (!curve.isExact)
    return 'Every point is taken on one fixed sample, so the end may differ from the result.';
  if (validation)
    return `Every point is exact, on the same ${count(states)} training and ${count(validation.states)} validation states.`;
  return states > 1
    ? `Every point is exact, on the same ${count(states)} states.`
    : 'Every point is exact.';
}

/** The accuracy or energy of one run against copies, beside the best and the least that it could be. */
export function historyChart(result: TrainingResult, curve?: Curve): Omit<Chart, 'name'> {
  const { optimizer, access, validation, expectedAccuracy, expectedLoss } = result;
  const hasOwnLoss =
    expectedAccuracy !== null && Math.abs(1 - expectedLoss - expectedAccuracy) > 1e-9;
  const figure: LineChart['figure'] =
    expectedAccuracy === null ? 'energy' : hasOwnLoss && !curve ? 'loss' : 'accuracy';
  const panel = (title: string, points: Points, states: Assessment): Panel => {
    const best = figure === 'accuracy' ? states.optimalAccuracy : states.optimalLoss;
    // On other states than its own, a line could be crossed.
    const optimum = curve?.isExact || figure === 'energy' ? best : null;
    const guess = figure === 'accuracy' ? states.largestClassAccuracy : null;
    return {
      title,
      lines: [
        { name: labelled(optimizer, access), style: optimizer, points },
        { name: optimumName(figure), style: OPTIMUM_STYLE, level: optimum },
        { name: 'Always the largest class', style: GUESS_STYLE, level: guess },
      ],
    };
  };
  const pointsOf = (key: 'value' | 'validation'): Points | undefined =>
    curve?.points.map((point) => ({ x: point.copies, y: point[key] ?? null }));
  const points = pointsOf('value') ?? rowPoints(result, figure);
  const heldOut = pointsOf('validation');
  const panels = [panel('Training states', points, result)];
  if (validation && heldOut) panels.push(panel('Validation states', heldOut, validation));
  return {
    caption: `The ${figure} against copies.`,
    spec: lineChart({
      panels,
      figure,
      x: { title: 'Copies', scale: isEarly(points) ? 'symlog' : 'linear' },
      explanation: explanationOf(result, curve),
      hasDots: points.length <= MAX_DOTS,
    }),
  };
}
