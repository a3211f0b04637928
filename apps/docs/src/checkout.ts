/* Where things are in the repository. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

export const SITE = join(ROOT, 'apps/docs');

export const CLI = join(ROOT, 'apps/cli/dist/qnscd.js');

/** The source file behind each name that users can import, such as `@qnscd/circuits/qasm`. */
export function entryPoints(): Record<string, string> {
  const entries = readdirSync(join(ROOT, 'packages')).flatMap((name) => {
    const folder = join(ROOT, 'packages', name);
    const manifest: { name: string; exports: Record<string, { '@qnscd/source'?: string }> } =
      JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return Object.entries(manifest.exports).flatMap(([path, { '@qnscd/source': source }]) =>
      source && path !== './internal'
        ? [[manifest.name + path.slice(1), join(folder, source)]]
        : [],
    );
  });
  return Object.fromEntries(entries);
}

/** The Markdown files directly in a folder, by their names. */
export function pagesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .sort();
}

const foldersIn = (parent: string): string[] =>
  readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$|reference$)/.test(entry.name))
    .map(({ name }) => join(parent, name));

/** The READMEs and the manual's written pages, as paths from the top of the repository. */
export function pagesWithSamples(): string[] {
  const workspaces = ['packages', 'apps'].flatMap((name) => foldersIn(join(ROOT, name)));
  return [ROOT, ...workspaces, ...foldersIn(SITE)]
    .flatMap((folder) => pagesIn(folder).map((name) => relative(ROOT, join(folder, name))))
    .filter((page) => !page.endsWith('CHANGELOG.md'));
}
