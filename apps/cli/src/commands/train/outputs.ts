import type { PreparationCost } from '@qnscd/datasets/internal';
import type { Curve, HistoryRow, TrainingResult } from '@qnscd/training';
import type { RunConfig } from '../../config/run-schema';
import { toCsv } from '../../output/csv';
import { hamiltonianRows, type HamiltonianSize } from '../../output/hamiltonian';
import { preparationRows } from '../../output/preparation';
import { assessmentRows, problemText, resultRows } from '../../output/summary';
import { chartFiles, saveReport } from '../../reports/report';
import type { RunFolder } from '../../runs/folder';
import { RUN_FILES } from '../../disk/format';
import { historyChart } from './chart';

const CHART = 'history';

const CURVE_CSV = 'curve.csv';

/** The files of a run, beside those that every folder has. */
export const OUTPUTS = [...chartFiles(CHART), CURVE_CSV];

type Result = TrainingResult & HamiltonianSize & { readonly preparation?: PreparationCost };

export function summaryRows(config: RunConfig, result: Result): string[][] {
  const { schedule, validation } = result;
  const [optimizer, ...rest] = resultRows(result);
  const figures = assessmentRows(result).length;
  const headed = (part: string, rows: string[][]): string[][] =>
    rows.map(([name, value]) => [`${name} (${part})`, value]);
  return [
    ['Problem', problemText(config)],
    ...hamiltonianRows(result),
    ...preparationRows(result.preparation),
    optimizer,
    ...(schedule && schedule !== 'constant'
      ? [['Schedule', `${schedule} (a factor on the rate)`]]
      : []),
    ...(validation
      ? [
          ...rest.slice(0, -figures),
          ...headed('training', rest.slice(-figures)),
          ...headed('validation', assessmentRows(validation)),
        ]
      : rest),
  ];
}

function historyCsv(history: readonly HistoryRow[]): string {
  const columns = ['copies', 'expectedLoss', 'empiricalLoss', 'optimalLoss'] as const;
  if (!history[0]?.lossInterval) return toCsv(history, columns);
  const rows = history.map(({ lossInterval: interval, ...row }) => {
    return { ...row, lossLow: interval?.[0] ?? null, lossHigh: interval?.[1] ?? null };
  });
  return toCsv(rows, [...columns, 'lossLow', 'lossHigh']);
}

/** For a run that goes on: no other command may take its earlier result for the current one. */
export function removeResult(folder: RunFolder): void {
  const { result, parameters, history, historyCsv, report } = RUN_FILES;
  for (const name of [result, parameters, history, historyCsv, report, ...OUTPUTS])
    folder.remove(name);
}

/** Writes `result.json` last, so that it marks a finished run. */
export async function saveResult(
  folder: RunFolder,
  config: RunConfig,
  result: Result,
  curve?: Curve,
  names?: readonly string[],
): Promise<void> {
  const { history, parameters } = result;
  const byName = names && Object.fromEntries(names.map((name, k) => [name, parameters[k]]));
  folder.writeDocument(RUN_FILES.parameters, { parameters, byName });
  folder.writeDocument(RUN_FILES.history, { history });
  folder.write(RUN_FILES.historyCsv, historyCsv(history));
  if (curve) {
    const columns = [
      'copies',
      'value',
      ...(result.validation ? (['validation'] as const) : []),
    ] as const;
    folder.write(CURVE_CSV, toCsv(curve.points, columns));
  }
  if (config.charts) {
    const facts = summaryRows(folder.files.withAbsolutePaths(config), result);
    const charts = history.length > 0 ? [{ name: CHART, ...historyChart(result, curve) }] : [];
    await saveReport(folder, 'Training run', [{ facts, charts }]);
  }
  folder.writeDocument(RUN_FILES.result, { ...result, history: undefined });
}
