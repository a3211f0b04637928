// A package's API report: the declarations of its public entry points, from a built checkout.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

export const parse = (text) => ts.createSourceFile('report.ts', text, ts.ScriptTarget.Latest, true);

/** Each package's folder name, and the source and the types of each of its public entry points. */
export function packagesOf(checkout) {
  return readdirSync(join(checkout, 'packages')).map((folder) => {
    const root = join(checkout, 'packages', folder);
    const { name, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    const entries = Object.entries(exports)
      .filter(([path]) => path !== './internal')
      .map(([path, files]) => ({
        specifier: name + path.slice(1),
        source: join(root, files['@qnscd/source']),
        types: join(root, files.require.replace(/\.cjs$/, '.d.cts')),
      }));
    return { folder, entries };
  });
}

const namesIn = (clause) => clause.elements.map(({ name }) => name.text);

/** The report's text, and the names that each entry point exports. */
export function apiReport({ entries }) {
  const printer = ts.createPrinter({ removeComments: true });
  const imports = new Map();
  const declarations = new Set();
  const exports = {};
  const files = new Set(entries.map(({ types }) => types));
  for (const path of files) {
    const file = parse(readFileSync(path, 'utf8'));
    const entry = entries.find(({ types }) => types === path);
    for (const statement of file.statements) {
      const from = statement.moduleSpecifier?.text;
      const imported = statement.importClause?.namedBindings;
      if (from?.startsWith('.')) files.add(join(dirname(path), from.replace(/\.cjs$/, '.d.cts')));
      else if (imported) for (const name of namesIn(imported)) imports.set(name, from);
      if (ts.isExportDeclaration(statement)) {
        if (entry) (exports[entry.specifier] ??= []).push(...namesIn(statement.exportClause));
      } else if (!ts.isImportDeclaration(statement)) {
        declarations.add(printer.printNode(ts.EmitHint.Unspecified, statement, file));
      }
    }
  }
  for (const names of Object.values(exports)) names.sort();
  const head = [...imports].map(([name, from]) => `import { ${name} } from '${from}';`);
  return { text: `${[...head.sort(), ...declarations].join('\n')}\n`, exports };
}
