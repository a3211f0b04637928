import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { workspace } from '../../../../apps/cli/test/cli.js';

const { json, path, write } = workspace();

test('a new plugin package has working types, also with nothing installed', () => {
  json('create-plugin fresh');
  rmSync(path('fresh/node_modules'), { recursive: true });
  write(
    'fresh/typo.ts',
    "import { expectedLoss } from '@qnscd/metrics'; export const typo: string = expectedLoss.length;",
  );
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const checked = spawnSync(process.execPath, [tsc], { cwd: path('fresh'), encoding: 'utf8' });
  expect(checked.stdout.trim()).toMatch(/^typo.ts.*'number' is not assignable to type 'string'.$/);
});
