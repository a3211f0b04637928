import type { Comparison } from '@qnscd/training';
import type { ComparisonConfig } from '../../config/comparison-schema';
import { comparisonCsv } from '../../reports/comparison-csv';
import { comparisonPanel } from '../../reports/curves';
import { chartFiles, saveReport } from '../../reports/report';
import type { RunFolder } from '../../runs/folder';
import { RUN_FILES } from '../../disk/format';
import { comparisonSections } from './sections';

const CHARTS = ['curves', 'curves-log'];

/** The files of a comparison, beside those that every folder has. */
export const OUTPUTS = ['runs.csv', 'curves.csv', ...CHARTS.flatMap(chartFiles)];

export async function saveComparison(
  folder: RunFolder,
  config: ComparisonConfig,
  comparison: Comparison,
): Promise<void> {
  for (const [name, csv] of Object.entries(comparisonCsv([comparison]))) folder.write(name, csv);
  if (config.charts) {
    const charts = CHARTS.map((name, k) => ({
      name,
      caption: `The median of ${comparison.seeds.length} seeds, within its quartiles${k ? ', on a logarithmic axis' : ''}.`,
      spec: comparisonPanel(comparison, { isLogarithmic: k > 0 }),
    }));
    await saveReport(folder, 'Comparison', [
      ...comparisonSections(config, comparison),
      { heading: 'Curves', charts },
    ]);
  }
  folder.writeDocument(RUN_FILES.result, comparison);
}
