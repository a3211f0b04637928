import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { misfits, overflow, PHONE, SITE, siteOpener } from './site.js';

const open = siteOpener();

const pages = readdirSync(SITE, { recursive: true }).filter(
  (name) => name.endsWith('.html') && name !== '404.html',
);

test.each(pages)('%s fits a phone, and its formulas are sound', async (name) => {
  const page = await open(`/${name}`, PHONE);
  await page.waitForLoadState('networkidle');
  expect(await page.locator('h1').count()).toBe(1);
  expect(await overflow(page)).toBe(0);
  expect(await misfits(page)).toEqual([]);
  expect(await page.locator('[data-mjx-error]').count()).toBe(0);
});

test('every link to a heading finds it', () => {
  const html = (name) => readFileSync(join(SITE, name), 'utf8');
  const broken = pages.flatMap((name) =>
    [...html(name).matchAll(/<a href="([^":#]*)#([^"]+)"/g)].flatMap(([, path, id]) => {
      const target = path ? new URL(path, `file:///${name}`).pathname : name;
      const file = decodeURIComponent(target.replace(/\/$/, '/index.html'));
      return html(file).includes(` id="${decodeURIComponent(id)}"`) ? [] : `${name}: ${path}#${id}`;
    }),
  );
  expect(broken).toEqual([]);
});

test('the search finds a page', async () => {
  const page = await open('/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('damaged checkpoint');
  await page.getByRole('option').getByRole('link', { name: 'Resuming' }).click();
  await page.waitForURL(/guide\/runs/);
  expect(page.url()).toMatch(/guide\/runs/);
});
