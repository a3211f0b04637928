import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { entryPoints, pagesWithSamples, ROOT } from '../checkout';
import { samplesOf } from './blocks';

const OPTIONS = {
  strict: true,
  allowJs: true,
  checkJs: true,
  skipLibCheck: true,
  noEmit: true,
  allowImportingTsExtensions: true,
  types: ['node'],
  typeRoots: [join(ROOT, 'node_modules/@types')],
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  customConditions: ['@qnscd/source'],
  paths: Object.fromEntries(Object.entries(entryPoints()).map(([name, file]) => [name, [file]])),
};

/** A sample in JavaScript cannot give its own functions' parameters a type. */
const UNTYPED_PARAMETER = [7006, 7031];

it('the samples pass tsc --strict', () => {
  const files = new Map();
  for (const page of pagesWithSamples()) {
    for (const { line, code, file, language } of samplesOf(
      readFileSync(join(ROOT, page), 'utf8'),
    )) {
      if (language !== 'js' && language !== 'ts') continue;
      // As TypeScript, since that is where a user pastes it, unless another sample imports it.
      files.set(join(ROOT, `${page}-samples`, file ?? `line-${line}.ts`), { code, language });
    }
  }
  const host = ts.createCompilerHost(OPTIONS);
  const { readFile, fileExists } = host;
  host.readFile = (path) => files.get(path)?.code ?? readFile(path);
  host.fileExists = (path) => files.has(path) || fileExists(path);
  host.directoryExists = undefined;
  const program = ts.createProgram([...files.keys()], OPTIONS, host);
  const errors = [...files].flatMap(([path, { language }]) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(path))
      .filter(({ code }) => language === 'ts' || !UNTYPED_PARAMETER.includes(code)),
  );
  expect(files.size).toBeGreaterThan(10);
  expect(ts.formatDiagnostics(errors, host)).toBe('');
});
