import { printable } from '../terminal/text';
import type { Chart, Section } from './section';

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #1a1a1a; background: #fff; max-width: 64rem; margin: 2rem auto; padding: 0 1rem; }
h2 { margin-top: 2.2rem; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; display: block; overflow-x: auto; margin: 1rem 0; }
th, td { text-align: left; padding: 0.25rem 1.2rem 0.25rem 0; border-bottom: 1px solid #ddd; vertical-align: top; }
figure { margin: 1.5rem 0; }
img { max-width: 100%; }
figcaption, p { color: #444; margin: 0.4rem 0; }`;

const escape = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const element = (tag: string, text: string): string => `<${tag}>${escape(text)}</${tag}>`;

function tableOf(
  rows: Section['table'] = [],
  isHeader: (row: number, column: number) => boolean,
): string {
  const lines = rows.map(
    (row, r) =>
      `<tr>${row.map((cell, c) => element(isHeader(r, c) ? 'th' : 'td', cell)).join('')}</tr>`,
  );
  return lines.length > 0 ? `<table>\n${lines.join('\n')}\n</table>` : '';
}

/** One self-contained page. It runs no script and loads nothing. */
export function reportPage(
  title: string,
  sections: readonly Section[],
  pictures: ReadonlyMap<Chart, string>,
): string {
  const figure = (chart: Chart): string => {
    const data = Buffer.from(pictures.get(chart) ?? '').toString('base64');
    const image = `<img alt="${escape(chart.caption)}" src="data:image/svg+xml;base64,${data}">`;
    return `<figure>${image}${element('figcaption', chart.caption)}</figure>`;
  };
  const body = sections.flatMap(({ heading, facts, table, notes = [], charts = [] }) => [
    heading ? element('h2', heading) : '',
    tableOf(facts, (_, column) => column === 0),
    tableOf(table, (row) => row === 0),
    ...notes.map((note) => element('p', note)),
    ...charts.map(figure),
  ]);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
${element('title', `qnscd: ${title}`)}
<style>${STYLE}
</style>
</head>
<body>
${[element('h1', title), ...body].filter(Boolean).join('\n')}
</body>
</html>
`;
}
