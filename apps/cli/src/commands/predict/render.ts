/* Predictions as text. A long list comes in parts, since one string could not hold it. */
import type { Prediction, Predictions } from '@qnscd/training';
import { toCsv, type Cell } from '../../output/csv';
import { count, percent, table, toJson } from '../../terminal/text';

const PART = 10_000;
const SHOWN = 50;

function inParts(
  predictions: readonly Prediction[],
  render: (part: readonly Prediction[], isFirst: boolean) => string,
): string[] {
  return Array.from({ length: Math.ceil(predictions.length / PART) }, (_, k) =>
    render(predictions.slice(k * PART, (k + 1) * PART), k === 0),
  );
}

const columnsOf = ({ classes, scores }: Predictions): string[] => [
  'state',
  ...(scores ? ['label'] : []),
  'prediction',
  'shot',
  ...classes.map((name) => `P(${name})`),
];

const cellsOf = ({ state, label, prediction, shot }: Prediction): Cell[] => [
  state,
  ...(label === undefined ? [] : [label]),
  prediction,
  shot,
];

export function asCsv(result: Predictions): string[] {
  const columns = columnsOf(result);
  const header = toCsv<Record<string, Cell>>([], columns);
  return inParts(result.predictions, (part, isFirst) => {
    const rows = part.map((entry) =>
      Object.fromEntries(
        [...cellsOf(entry), ...entry.probabilities].map((cell, k) => [columns[k], cell]),
      ),
    );
    return toCsv(rows, columns).slice(isFirst ? 0 : header.length);
  });
}

/** One JSON document: the summary, and then a line for each prediction. */
export function asJson(summary: object, { predictions }: Predictions): string[] {
  const lines = inParts(
    predictions,
    (part, isFirst) =>
      (isFirst ? '' : ',\n') + part.map((entry) => `    ${JSON.stringify(entry)}`).join(',\n'),
  );
  return [toJson(summary).replace(/\n\}\n$/, ',\n  "predictions": [\n'), ...lines, '\n  ]\n}\n'];
}

export function asTable(result: Predictions): string {
  const { predictions } = result;
  const rows = predictions
    .slice(0, SHOWN)
    .map((entry) => [
      ...cellsOf(entry).map(String),
      ...entry.probabilities.map((p) => p.toFixed(4)),
    ]);
  const more =
    predictions.length > SHOWN
      ? `\n… and ${count(predictions.length - SHOWN)} more; --csv, --json and --out give them all`
      : '';
  return table([columnsOf(result), ...rows]) + more;
}

export function summaryRows({ classes, predictions, scores, source }: Predictions): string[][] {
  const interval = scores?.accuracyInterval?.map(percent).join(' to ');
  const counts = new Map(classes.map((name) => [name, 0]));
  for (const { prediction } of predictions)
    counts.set(prediction, (counts.get(prediction) ?? 0) + 1);
  return [
    ['States', count(predictions.length)],
    ...(source
      ? [
          [
            'Device',
            `${source.device}; ${count(source.shots)} shots in all, whose shares are the probabilities`,
          ],
        ]
      : []),
    ['Predicted', [...counts].map(([name, times]) => `${count(times)} as ${name}`).join(', ')],
    ...(scores
      ? [
          [
            'Accuracy',
            interval
              ? `${percent(scores.expectedAccuracy)} (of one shot; 95% interval ${interval})`
              : `${percent(scores.expectedAccuracy)} (expected of one shot); these shots ${percent(scores.shotAccuracy)}`,
          ],
          ['Likeliest class', `right for ${percent(scores.predictionAccuracy)}`],
        ]
      : []),
  ];
}
