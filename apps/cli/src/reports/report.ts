import type { RunFolder } from '../runs/folder';
import { RUN_FILES } from '../disk/format';
import type { Chart, Section } from './section';

export const chartFiles = (name: string): string[] =>
  ['svg', 'png', 'vl.json'].map((extension) => `${name}.${extension}`);

/** Saves each chart as SVG, PNG and Vega-Lite, and everything as one page. */
export async function saveReport(
  folder: RunFolder,
  title: string,
  sections: readonly Section[],
): Promise<void> {
  const { reportPage } = await import('./page');
  const pictures = new Map<Chart, string>();
  for (const chart of sections.flatMap(({ charts = [] }) => charts)) {
    const { svg, png, source } = await (await import('./render')).renderChart(chart.spec);
    chartFiles(chart.name).forEach((name, k) => folder.write(name, [svg, png, source][k]));
    pictures.set(chart, svg);
  }
  folder.write(RUN_FILES.report, reportPage(title, sections, pictures));
}
