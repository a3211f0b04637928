import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { python } from './python.js';

const FOLDERS = ['../../apps/cli/src/backends/bridge/python', 'python'];

test.each([
  'ruff check --no-cache --config pyproject.toml',
  'ruff format --check --no-cache --config pyproject.toml',
  'mypy --cache-dir node_modules/.cache/mypy',
])('%s finds nothing', (command) => {
  const { status, stdout, stderr } = spawnSync(python(), ['-m', ...command.split(' '), ...FOLDERS]);
  expect(status, `${stdout}${stderr}`).toBe(0);
});
