import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { BUILT_IN } from '@qnscd/optimizers/internal';
import { Random } from '@qnscd/simulator';
import { beforeAll, expect, test } from 'vitest';
import { BIN, workspace } from '../../../../apps/cli/test/cli.js';

const { contents, cwd, json, path, start, write } = workspace();
const random = new Random(1);

// The example plugin, as a user would get it: packed, and installed outside the checkout.
beforeAll(() => {
  const example = fileURLToPath(new URL('../../../example-plugin', import.meta.url));
  const npm = (...args) =>
    execFileSync('npm', [...args, '--silent'], { cwd, encoding: 'utf8' }).trim();
  write('package.json', '{}');
  npm('install', '--offline', '--no-audit', `./${npm('pack', example)}`);
});

test.each([
  ...BUILT_IN.filter(({ only }) => only !== 'energies').map(({ name }) => name),
  'sign-sgd',
])('%s ends with the same bytes after SIGKILL at random moments', async (name) => {
  const plugin = name === 'sign-sgd' ? ' --plugin qnscd-plugin-example' : '';
  const command = `train --optimizer ${name} --copies 90000 --checkpoint-every 1000${plugin}`;
  json(`${command} --out ${name}-whole`);
  const signal = await start(`${command} --out ${name}`, `${name}/config.json`);
  await setTimeout(random.integer(200));
  await signal('SIGKILL');
  expect(existsSync(path(name, 'result.json'))).toBe(false);
  const resume = `resume ${name}${plugin}`;
  for (let kills = 0; kills < 3; kills++) {
    const timeout = 200 + random.integer(700);
    spawnSync(process.execPath, [BIN, ...resume.split(' ')], {
      cwd,
      timeout,
      killSignal: 'SIGKILL',
    });
  }
  json(resume);
  expect(contents(name)).toEqual(contents(`${name}-whole`));
});
