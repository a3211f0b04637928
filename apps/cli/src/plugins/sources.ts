import { readFileSync, realpathSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { disk } from '../disk/files';

/** What `import`, `export … from`, `require` and `new URL` name. A match in a comment does no harm. */
const REFERENCE = /(?:\bfrom|\bimport|\b(?:import|require|new URL)\s*\()\s*(['"`])([^'"`\n]+)\1/g;

/**
 * The text of a module, and of each file that it refers to by a fixed name, and so on. `locate` finds
 * the file for a name, as a path or a URL. No path is part of the result, so it is the same wherever
 * the code lies.
 */
export function sourcesOf(
  entry: string,
  locate: (name: string, parent: string) => string | undefined,
): string[] {
  const files = new Set<string>();
  const include = (place = ''): void => {
    const path = place.startsWith('file:') ? fileURLToPath(place) : place;
    if (isAbsolute(path) && disk.has(path)) files.add(realpathSync(path));
  };
  include(entry);
  const texts: string[] = [];
  for (const file of files) {
    const isScript = /\.[cm]?[jt]sx?$/.test(file) || texts.length === 0;
    // As Latin-1, no two binary files have the same text.
    texts.push(readFileSync(file, isScript ? 'utf8' : 'latin1'));
    if (!isScript) continue;
    for (const [, , name] of texts[texts.length - 1].matchAll(REFERENCE))
      include(locate(name, file));
  }
  return texts;
}
