import { buffer } from 'node:stream/consumers';
import PdfDocument from 'pdfkit';
import drawSvg from 'svg-to-pdfkit';

/** A pixel of CSS, in points. */
const POINTS = 0.75;

/** The picture as vectors on one page of its own size, with the font embedded. It has no date, so equal pictures give equal bytes. */
export function toPdf(svg: string, fontFile: string): Promise<Uint8Array> {
  const [width, height] = ['width', 'height'].map(
    (name) => POINTS * Number(new RegExp(` ${name}="([\\d.]+)"`).exec(svg)?.[1]),
  );
  const info = { Creator: 'qnscd', CreationDate: new Date(0) };
  const page = new PdfDocument({ size: [width, height], margin: 0, font: fontFile, info });
  drawSvg(page, svg, 0, 0, { width, height, fontCallback: () => fontFile });
  page.end();
  return buffer(page);
}
