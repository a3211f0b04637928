import type { Comparison } from '@qnscd/training';
import type { ComparisonConfig } from '../../config/comparison-schema';
import { RUN_FILES } from '../../disk/format';
import { comparisonCsv, seedCurvesCsv } from '../../reports/comparison-csv';
import { chartFiles, saveReport, tableFile } from '../../reports/report';
import type { RunFolder } from '../../runs/folder';
import type { FinishedCase } from './cases';
import { chartNames, chartsSection } from './charts';
import { comparisonSections, TABLES } from './sections';

const SEED_CURVES = 'seed-curves.csv';

/** The files of a comparison, beside those that every folder has. */
export const outputsOf = ({ vary = {} }: ComparisonConfig): string[] => [
  'runs.csv',
  'curves.csv',
  SEED_CURVES,
  ...Object.values(TABLES).map(tableFile),
  ...chartNames(Object.keys(vary)).flatMap(chartFiles),
];

/** Each seed's curve is in a CSV file only. */
const withoutSeedCurves = (comparison: Comparison): object => ({
  ...comparison,
  rows: comparison.rows.map((row) => ({
    ...row,
    runs: row.runs.map((run) => ({ ...run, curve: undefined })),
  })),
});

/** The JSON result: the comparison, or under `--vary` one for each combination of settings. */
export function documentOf(cases: readonly FinishedCase[]): object {
  const varied = Object.keys(cases[0].settings);
  if (varied.length === 0) return withoutSeedCurves(cases[0].comparison);
  const comparisons = cases.map(({ settings, comparison }) => ({
    settings,
    ...withoutSeedCurves(comparison),
  }));
  return { varied, comparisons };
}

export async function saveComparison(
  folder: RunFolder,
  cases: readonly FinishedCase[],
): Promise<void> {
  for (const [name, csv] of Object.entries(comparisonCsv(cases))) folder.write(name, csv);
  folder.write(SEED_CURVES, seedCurvesCsv(cases));
  if (cases[0].config.charts) {
    const absolute = cases.map((own) => ({
      ...own,
      config: folder.files.withAbsolutePaths(own.config),
    }));
    await saveReport(folder, 'Comparison', [...comparisonSections(absolute), chartsSection(cases)]);
  }
  folder.writeDocument(RUN_FILES.result, documentOf(cases));
}
