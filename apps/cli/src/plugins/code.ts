/* Tells one build of qnscd, and one state of a plugin, from another. A version number cannot. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { version } from '../../package.json';

/** The code that decides a result. */
export interface Code {
  readonly version: string;
  /** A hash of the command's own files. */
  readonly build?: string;
  /** A hash for each thing that a user's code brings, by its name. */
  readonly plugins: Readonly<Record<string, string>>;
}

/** Line ends and byte-order marks differ between checkouts of the same code. */
export function hashOfTexts(texts: Iterable<string>): string {
  const hash = createHash('sha256');
  for (const text of texts) hash.update(`${text.replace(/^\uFEFF|\r(?=\n)/g, '')}\0`);
  return hash.digest('hex').slice(0, 16);
}

let build: string | undefined;

/** The bundle is one flat folder, in which this file lies too. */
export function buildHash(): string {
  const folder = new URL('.', import.meta.url);
  return (build ??= hashOfTexts(
    readdirSync(folder)
      .filter((name) => name.endsWith('.js'))
      .sort()
      .map((name) => readFileSync(new URL(name, folder), 'utf8')),
  ));
}

const loaded = new Map<string, { source: string; hash(): string }>();

/** Notes that the code in `source` has brought `name`. The hash is taken once, when it is first needed. */
export function registerCode(name: string, source: string, hash: () => string): void {
  let known: string | undefined;
  if (!loaded.has(name)) loaded.set(name, { source, hash: () => (known ??= hash()) });
}

/** The package or file that brought `name`, as the command line gave it. */
export const sourceOf = (name: string): string | undefined => loaded.get(name)?.source;

/** The code of this thread, with the plugins among `names`: by default all that it has loaded. */
export function currentCode(names: Iterable<string> = loaded.keys()): Code {
  const plugins = [...names].flatMap((name) => {
    const hash = loaded.get(name)?.hash();
    return hash ? [[name, hash] as const] : [];
  });
  return { version, build: buildHash(), plugins: Object.fromEntries(plugins) };
}

/** What has changed from `old` to `now`, as clauses of a sentence. */
export function codeChanges(old: Code, now: Code): string[] {
  const changes = Object.entries(old.plugins)
    .filter(([name, hash]) => (now.plugins[name] ?? hash) !== hash)
    .map(([name]) => `the code of ${JSON.stringify(name)} has changed`);
  if (old.version !== now.version)
    return [`qnscd was ${old.version} and is now ${now.version}`, ...changes];
  return old.build === now.build
    ? changes
    : [`this is another build of qnscd ${now.version}`, ...changes];
}
