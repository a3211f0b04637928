import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { browse } from './chromium.js';

export const SITE = fileURLToPath(new URL('../../../apps/docs/.vitepress/dist', import.meta.url));

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** Opens pages of the built site. A test fails if one logs an error or turns to another host. */
export function siteOpener() {
  let site;
  beforeAll(async () => void (site = await browse(SITE)));
  afterAll(() => site?.close());
  return async (path, options) => {
    const { page, faults } = await site.open(path.replace(site.origin, ''), options);
    onTestFinished(async () => {
      await page.context().close();
      expect(faults).toEqual([]);
    });
    return page;
  };
}

/** Waits until the playground says `training`, `stopped` or `finished`. */
export const untilStatus = (page, status) =>
  page.locator('.status').getByText(status, { exact: true }).waitFor();

export const overflow = (page) =>
  page.locator('html').evaluate((html) => html.scrollWidth - html.clientWidth);

/** The formulas and circuits that reach past the screen, or have shrunk too far to be read. */
export const misfits = (page) =>
  page.locator(':is(mjx-container, .drawing, .circuit) > svg').evaluateAll((pictures) =>
    pictures.flatMap((picture) => {
      const { left, right, width } = picture.getBoundingClientRect();
      const scale = width / picture.width.baseVal.value;
      const fits = left >= 0 && right <= document.documentElement.clientWidth && scale > 0.6;
      const text = picture.parentElement.textContent.slice(0, 60);
      return width === 0 || fits ? [] : [`${text}: ends at ${right}, scale ${scale}`];
    }),
  );
