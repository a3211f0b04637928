import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { browse } from '@qnscd/browser-suite/chromium';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { scratch, tool } from './outside.js';
import { manifestOf, pack, PUBLISHED, ROOT } from './pack.js';

const { folder, start } = scratch();
const manifests = PUBLISHED.map((path) => manifestOf(join(ROOT, path)));
const libraries = manifests.filter(({ exports }) => exports);
let tarballs;
beforeAll(() => void (tarballs = pack(join(folder, 'tarballs'))));

test.each(manifests)('$name passes publint and are-the-types-wrong', ({ name }) => {
  const { run } = start('lint');
  run(tool('publint', 'tooling/packaging'), '--strict', tarballs[name]);
  run(tool('attw', 'tooling/packaging'), '--no-definitely-typed', tarballs[name]);
  const files = run('tar', '-tzf', tarballs[name]).split('\n');
  expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
});

describe("the simulator's tarball alone", () => {
  const NAMES = '{ gates, StateVector }';
  const BELL = 'String(new StateVector(2).apply(gates.h(0), gates.cx(0, 1)))';
  const KET = '0.7071|00⟩ + 0.7071|11⟩';
  const { cwd, install, run, write } = start('simulator');
  beforeAll(() => void install('--offline', tarballs['@qnscd/simulator']));

  test('is under 110 KB, with both builds and their types', () => {
    expect(statSync(tarballs['@qnscd/simulator']).size).toBeLessThan(110_000);
  });

  test('brings no other package', () => {
    expect(readdirSync(join(cwd, 'node_modules'))).toEqual(['.package-lock.json', '@qnscd']);
    expect(readdirSync(join(cwd, 'node_modules/@qnscd'))).toEqual(['simulator']);
  });

  test.each([
    ['bell.mjs', `import ${NAMES} from '@qnscd/simulator';`],
    ['bell.cjs', `const ${NAMES} = require('@qnscd/simulator');`],
  ])('runs %s', (file, header) => {
    write(file, `${header} console.log(${BELL});`);
    expect(run('node', '--no-experimental-require-module', file)).toBe(`${KET}\n`);
  });

  test('has types under strict TypeScript, without those of Node or the DOM', () => {
    const source = `import ${NAMES} from '@qnscd/simulator';
      export const ket: string = ${BELL};
      // @ts-expect-error A qubit is a number.
      gates.h('0');`;
    for (const file of ['typed.mts', 'typed.cts']) write(file, source);
    const flags = '--strict --noEmit --module node16 --target es2020 --lib es2020'.split(' ');
    expect(run(tool('tsc'), ...flags, 'typed.mts', 'typed.cts')).toBe('');
  });

  test('runs in a page built by Vite', async () => {
    const head = '<meta charset="utf-8"><link rel="icon" href="data:,">';
    write('index.html', `${head}<output></output><script type="module" src="/page.js"></script>`);
    write(
      'page.js',
      `import ${NAMES} from '@qnscd/simulator'; document.querySelector('output').append(${BELL});`,
    );
    run(tool('vite'), 'build');
    const site = await browse(join(cwd, 'dist'));
    onTestFinished(() => site.close());
    const { page, faults } = await site.open('/');
    expect([await page.textContent('output'), faults]).toEqual([KET, []]);
  });
});

test('the libraries install together, and train alike from ESM and CommonJS', () => {
  const { install, run, write } = start('libraries');
  install(...libraries.map(({ name }) => tarballs[name]));
  const entries = libraries.flatMap(({ name, exports }) =>
    Object.keys(exports).map((path) => name + path.slice(1)),
  );
  const script = (load) => `(async () => {
    const all = {};
    for (const entry of ${JSON.stringify(entries)}) Object.assign(all, await ${load}(entry));
    const problem = { model: all.paperModel('3q'), dataset: all.paperDataset({ qubits: 3 }) };
    console.log(all.train({ ...problem, optimizer: 'layer-sgd', copies: 6000 }).expectedAccuracy);
    try { all.parseQasm('nonsense'); } catch (error) { console.log(error instanceof all.InputError); }
  })();`;
  write('train.mjs', script('import'));
  write('train.cjs', script('require'));
  const output = run('node', 'train.mjs');
  expect(output).toMatch(/^0\.8\d+\ntrue\n$/);
  expect(run('node', '--no-experimental-require-module', 'train.cjs')).toBe(output);

  write('all.mts', entries.map((entry, k) => `export * as entry${k} from '${entry}';`).join('\n'));
  const flags = '--strict --noEmit --module node16 --target es2022'.split(' ');
  expect(run(tool('tsc'), ...flags, 'all.mts')).toBe('');
});
