import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../../test/cli.js';
import { makeFolder } from './write';

const { path, write } = workspace();

test('a folder is made with its parents, and may exist already', () => {
  makeFolder(path('a/b/c'));
  makeFolder(path('a/b'));
  expect(readdirSync(path('a/b'))).toEqual(['c']);
});

test('a file in the way is reported', () => {
  write('file', '');
  expect(() => makeFolder(path('file'))).toThrow('EEXIST');
  expect(() => makeFolder(path('file/a/b'))).toThrow(/ENOTDIR|ENOENT/);
});
