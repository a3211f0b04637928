import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { BIN } from '../../../apps/cli/test/cli.js';
import { copyRepository, scratch } from './outside.js';
import { manifestOf, pack, ROOT } from './pack.js';

const { folder, start } = scratch();

const FIXTURES = join(ROOT, 'apps/cli/test/fixtures/data');

/** Threads, charts, plugins, some data files and scaffolding each need something that lies outside the bundle. */
function expectToWork({ cwd, run, write }, bin) {
  const train = 'train --copies 6000 --json'.split(' ');
  expect(run(bin, ...train)).toBe(run('node', BIN, ...train));

  for (const name of ['states.h5', 'states.mat', 'states.xlsx'])
    expect(JSON.parse(run(bin, 'dataset', join(FIXTURES, name), '--json')).counts).toEqual([3, 3]);

  expect(existsSync(join(realpathSync(bin), '../python/main.py'))).toBe(true);

  run(bin, 'create-plugin', 'mine');
  run('npm', 'test', '--prefix', 'mine');
  write('typed.ts', "export { default } from './mine/index.js';");
  const compare = 'compare --plugin typed.ts --optimizers 2-qnscd,mine --seeds 2 --copies 3000';
  const { rows } = JSON.parse(run(bin, ...compare.split(' '), '--out', 'race', '--json'));
  expect(rows.map(({ label }) => label)).toEqual(['2-qnscd', 'mine']);
  expect(rows[1].expectedAccuracy.median).toBeGreaterThan(0.6);
  expect(existsSync(join(cwd, 'race/curves.png'))).toBe(true);
}

test('the root asks for the same versions as the command', () => {
  const { dependencies } = manifestOf(join(ROOT, 'apps/cli'));
  expect(dependencies).toMatchObject(manifestOf(ROOT).dependencies);
});

test('the command works from its tarball', () => {
  const user = start('tarball');
  user.install(pack(join(folder, 'tarballs'))['@qnscd/cli']);
  expectToWork(user, join(user.cwd, 'node_modules/.bin/qnscd'));
});

test('the command works from a git URL', () => {
  const [repository, user] = [start('repository'), start('git')];
  copyRepository(repository);
  const url = `git+${pathToFileURL(repository.cwd)}`;
  user.install('--global', '--install-links', '--prefix', join(folder, 'global'), url);
  expectToWork(user, join(folder, 'global/bin/qnscd'));
});
