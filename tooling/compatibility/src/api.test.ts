import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { checkingProgram, errorsIn } from './api-check.js';
import { packagesOf } from './api-report.js';
import { releases, ROOT } from './releases.js';

/** Types that users only receive may gain members, and those that they only give may widen. */
const DIRECTIONS = {
  returnedOnly: ['Context'],
  givenOnly: ['DeviceOptions'],
};

const entries = packagesOf(ROOT).flatMap((described) => described.entries);
const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  types: [],
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  customConditions: ['@qnscd/source'],
  paths: Object.fromEntries(entries.map(({ specifier, source }) => [specifier, [source]])),
};
const inRoot = (name) => join(ROOT, `${name}.ts`);

test.each(releases())('every export and type of $version still serves', ({ read, json }) => {
  const programs = Object.entries(json('exports.json')).map(([name, exports]) => [
    inRoot(name),
    checkingProgram({ text: read(`${name}.api.txt`), exports }, DIRECTIONS),
  ]);
  expect(errorsIn(Object.fromEntries(programs), OPTIONS).join('\n\n')).toBe('');
});

const FUNCTION = 'function f(a: number | string): number';
const CLASS = 'class f { constructor(a: 1 | 2); m(a: 1 | 2): void }';
test.each([
  ['an export that goes', FUNCTION, 'function g(): void', false],
  ['a narrower argument', FUNCTION, 'function f(a: number): number', false],
  ['a new required argument', FUNCTION, 'function f(a: number | string, b: 1): number', false],
  ['a wider result', FUNCTION, 'function f(a: number | string): number | null', false],
  ['a new optional argument', FUNCTION, 'function f(a: unknown, b?: 1): number', true],
  ['a narrower method', CLASS, 'class f { constructor(a: 1 | 2); m(a: 1): void }', false],
  ['a narrower constructor', CLASS, 'class f { constructor(a: 1); m(a: 1 | 2): void }', false],
  ['a new method', CLASS, 'class f { constructor(a: 1 | 2); m(a: 1 | 2): void; n(): void }', true],
  ['an option that goes', 'interface f { a?: 1; b?: 1 }', 'interface f { a?: 1 }', false],
  ['a new required option', 'interface f { a?: 1 }', 'interface f { a?: 1; b: 1 }', false],
  ['a new option', 'interface f { a?: 1 }', 'interface f { a?: 1; b?: 1 }', true],
])('the check judges %s', (_, before, after, isCompatible) => {
  const report = { text: `declare ${before}`, exports: { './after': ['f'] } };
  const programs = {
    [inRoot('before')]: checkingProgram(report, DIRECTIONS),
    [inRoot('after')]: `export declare ${after}`,
  };
  expect(errorsIn(programs, { ...OPTIONS, lib: ['lib.es5.d.ts'] }).length === 0).toBe(isCompatible);
});
