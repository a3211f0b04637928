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

test("the part of an offline model that a circuit uses has the whole model's noise", () => {
  const env = { ...process.env, PYTHONPATH: FOLDERS[0] };
  const { stdout, stderr } = spawnSync(python(), ['-B', 'python/whole_model.py'], { env });
  expect(stdout.length, String(stderr)).toBeGreaterThan(0);
  const [part, whole] = JSON.parse(stdout);
  expect(part).toEqual(whole);
  expect(new Set(part).size).toBeGreaterThan(4);
});
