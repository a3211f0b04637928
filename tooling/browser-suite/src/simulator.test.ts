import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { browse } from './chromium.js';

const ISOLATED = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

const folder = mkdtempSync(join(tmpdir(), 'qnscd-pages-'));
afterAll(() => rmSync(folder, { recursive: true }));
beforeAll(async () => {
  for (const name of ['basics', 'threads']) {
    const root = join(import.meta.dirname, '../pages', name);
    const outDir = join(folder, name);
    await build({ configFile: false, root, logLevel: 'error', build: { outDir } });
  }
});

async function visit(name, path, headers) {
  const site = await browse(join(folder, name), headers);
  onTestFinished(() => site.close());
  const { page, faults } = await site.open(path);
  const result = JSON.parse(await page.locator('output:not(:empty)').textContent());
  return { page, faults, result };
}

const agreeing = (threads) => Array(2).fill({ threads, isSame: true, norm: 1 });

test('a page that imports only the basics works, and is under 40 KB gzipped', async () => {
  const assets = join(folder, 'basics/assets');
  const sizes = readdirSync(assets).map(
    (file) => gzipSync(readFileSync(join(assets, file))).length,
  );
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(40_000);
  expect(await visit('basics', '/')).toMatchObject({ result: { 11: 10 }, faults: [] });
});

test('a worker of an isolated page starts a helper for each precision', async () => {
  const { page, faults, result } = await visit('threads', '/?worker', ISOLATED);
  expect(result).toEqual(agreeing(2));
  expect(page.workers().filter((worker) => worker.url().startsWith('blob:'))).toHaveLength(2);
  expect(faults).toEqual([]);
});

test.each([
  ['the main thread of an isolated page', '/', ISOLATED],
  ['a worker of an ordinary page', '/?worker', {}],
])('%s uses one thread, and says so', async (_, path, headers) => {
  expect(await visit('threads', path, headers)).toMatchObject({ result: agreeing(1), faults: [] });
});

test('helpers that a content security policy forbids leave one thread', async () => {
  const headers = { ...ISOLATED, 'Content-Security-Policy': "worker-src 'self'" };
  expect((await visit('threads', '/?worker', headers)).result).toEqual(agreeing(1));
});
