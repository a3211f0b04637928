import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { preview } from 'vite';

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (found) return found;
  throw new Error('There is no chromium on the PATH; install it, or name a browser in CHROMIUM');
}

/** Serves a built folder on 127.0.0.1, and starts a Chromium that can look up no other host. */
export async function browse(folder, headers = {}) {
  const server = await preview({
    configFile: false,
    root: folder,
    appType: 'mpa',
    build: { outDir: '.' },
    preview: { host: '127.0.0.1', port: 0, headers },
    logLevel: 'silent',
  });
  const origin = `http://127.0.0.1:${server.httpServer.address().port}`;
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  return {
    origin,
    /** Opens a path afresh. `faults` gathers errors, failed requests and requests to other hosts. */
    async open(path, options = {}) {
      const context = await browser.newContext({
        permissions: ['clipboard-read', 'clipboard-write'],
        ...options,
      });
      context.setDefaultTimeout(100_000);
      const faults = [];
      context.on('weberror', (event) => faults.push(String(event.error())));
      context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      context.on('response', (reply) => reply.status() >= 400 && faults.push(reply.url()));
      context.on('request', (request) => {
        const url = new URL(request.url());
        if (url.protocol !== 'data:' && url.origin !== origin) faults.push(url.href);
      });
      const page = await context.newPage();
      await page.goto(origin + path);
      return { page, faults };
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}
