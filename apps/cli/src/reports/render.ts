import { createRequire } from 'node:module';
import { Resvg } from '@resvg/resvg-js';
import { logger, parse, resetSVGDefIds, View } from 'vega';
import { compile, type Config, type TopLevelSpec } from 'vega-lite';
import { toPdf } from './pdf';

/** PNG and PDF are drawn with a font that we ship, so that they are the same on a machine without any. */
const FONT = 'DejaVu Sans';
const FONT_FILE = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');

const text = { labelFontSize: 11, titleFontSize: 12, titleFontWeight: 'normal' } as const;

const config: Config = {
  font: `Helvetica, Arial, ${FONT}, sans-serif`,
  background: 'white',
  padding: { left: 10, top: 10, bottom: 10, right: 30 },
  aria: false,
  view: { stroke: '#999' },
  axis: { ...text, gridColor: '#eee', domainColor: '#999', tickColor: '#999' },
  legend: { ...text, labelLimit: 420, symbolOpacity: 1, symbolStrokeWidth: 2.5, symbolSize: 500 },
  title: { fontSize: 13, fontWeight: 'normal', limit: 600 },
};

export async function renderChart(
  chart: TopLevelSpec,
): Promise<{ svg: string; png: Uint8Array; pdf: Uint8Array; source: string }> {
  const spec = { $schema: 'https://vega.github.io/schema/vega-lite/v6.json', config, ...chart };
  resetSVGDefIds();
  const view = new View(parse(compile(spec, { logger: logger(0) }).spec), { renderer: 'none' });
  const svg = await view.toSVG();
  view.finalize();
  const png = new Resvg(svg, {
    fitTo: { mode: 'zoom', value: 2 },
    font: { loadSystemFonts: false, fontFiles: [FONT_FILE], defaultFontFamily: FONT },
  })
    .render()
    .asPng();
  return { svg, png, pdf: await toPdf(svg, FONT_FILE), source: `${JSON.stringify(spec)}\n` };
}
