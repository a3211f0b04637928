import { relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const PACKAGES = resolve(HERE, '../../packages');

/** `packages/circuits/src/qasm/index.ts` is `@qnscd/circuits/qasm`. */
const moduleOf = (file) =>
  `@qnscd/${relative(PACKAGES, file).replaceAll('\\', '/')}`
    .replace('/src/', '/')
    .replace(/(\/index)?\.ts$/, '');

/**
 * The types of all that a source file imports from our packages, as one file of ambient modules. It
 * serves a project in which none of them is installed.
 */
export function ambientTypes(entry) {
  const base = resolve(HERE, 'tsconfig.base.json');
  const { compilerOptions } = ts.readConfigFile(base, ts.sys.readFile).config;
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      ...compilerOptions,
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
    },
    HERE,
  );
  // Files that are reached only through node_modules would not be emitted.
  const roots = ts.sys.readDirectory(PACKAGES, ['.ts'], ['**/*.test.ts'], ['*/src']);
  const program = ts.createProgram(roots, options);
  const modules = new Map();
  const locate = (name, from) =>
    ts.resolveModuleName(name, from, options, ts.sys).resolvedModule.resolvedFileName;

  function include(file) {
    const name = moduleOf(file);
    if (modules.has(name)) return name;
    modules.set(name, '');
    let text = '';
    program.emit(program.getSourceFile(file), (_, written) => (text = written), undefined, true);
    const body = text
      .replace(/(from |import\()['"]((?:\.|@qnscd\/)[^'"]*)['"]/g, (_, before, imported) => {
        return `${before}'${include(locate(imported, file))}'`;
      })
      .replace(/^(export )?declare /gm, '$1');
    modules.set(name, `declare module '${name}' {\n${body}}\n`);
    return name;
  }
  for (const { fileName } of ts.preProcessFile(ts.sys.readFile(entry)).importedFiles)
    include(locate(fileName, resolve(entry)));
  return [...modules.values()].join('');
}
