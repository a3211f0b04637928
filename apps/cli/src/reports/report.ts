import type { RunFolder } from '../runs/folder';
import { RUN_FILES } from '../disk/format';
import { latexTable } from './latex';
import { originFacts } from './origin';
import type { Chart, Section } from './section';

export const chartFiles = (name: string): string[] =>
  ['svg', 'png', 'pdf', 'vl.json'].map((extension) => `${name}.${extension}`);

export const tableFile = (name: string): string => `${name}.tex`;

/** Saves each chart as SVG, PNG, PDF and Vega-Lite, each named table as LaTeX, and everything as one page. */
export async function saveReport(
  folder: RunFolder,
  title: string,
  sections: readonly Section[],
): Promise<void> {
  const { reportPage } = await import('./page');
  const pictures = new Map<Chart, string>();
  for (const chart of sections.flatMap(({ charts = [] }) => charts)) {
    const { svg, png, pdf, source } = await (await import('./render')).renderChart(chart.spec);
    chartFiles(chart.name).forEach((name, k) => folder.write(name, [svg, png, pdf, source][k]));
    pictures.set(chart, svg);
  }
  const origin = originFacts(folder.record);
  for (const { name, heading = title, table, notes = [] } of sections) {
    const comments = [heading, ...notes, ...origin.map((fact) => fact.join(': '))];
    if (name && table) folder.write(tableFile(name), latexTable(table, comments));
  }
  const last = { heading: 'How this was made', facts: origin };
  folder.write(RUN_FILES.report, reportPage(title, [...sections, last], pictures));
}
