import { createHash } from 'node:crypto';
import { basename, resolve } from 'node:path';
import { PATH_KEYS } from '../config/load';
import { parseScript, SCRIPT_KEYS } from '../config/scripts';
import { disk, type Files } from '../disk/files';

export function sha256(contents: string | Uint8Array): string {
  return createHash('sha256').update(contents).digest('hex');
}

/** An input file as it was first read. Threads share its bytes. */
export interface KeptFile {
  /** As the settings name it. */
  readonly name: string;
  readonly sha256: string;
  readonly bytes: Uint8Array;
}

/** The disk, with a note of every file that is read. */
export class TrackedFiles implements Files {
  /** The SHA-256 of each file, by the name under which it was read. */
  readonly hashes = new Map<string, string>();
  #kept: Map<string, KeptFile> | undefined;

  /** From now on each file is read once and held, so that it may be a pipe, or change meanwhile. */
  keep(): this {
    this.#kept ??= new Map();
    return this;
  }

  get kept(): KeptFile[] {
    return [...(this.#kept?.values() ?? [])];
  }

  has(path: string): boolean {
    return this.#kept?.has(path) || disk.has(path);
  }

  read(path: string): Uint8Array {
    const known = this.#kept?.get(path);
    // A copy, since a reader may change what it is given.
    if (known) return new Uint8Array(known.bytes);
    const bytes = disk.read(path);
    const hash = sha256(bytes);
    this.hashes.set(path, hash);
    if (this.#kept) {
      const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
      shared.set(bytes);
      this.#kept.set(path, { name: path, sha256: hash, bytes: shared });
    }
    return bytes;
  }

  #renamed<Config extends object>(
    config: Config,
    rename: (path: string, hash: string) => string,
    renameScript: (path: string) => string,
  ): Config {
    const entries = Object.entries(config).map(([key, value]) => {
      if (!PATH_KEYS.includes(key) || typeof value !== 'string') return [key, value];
      const script = SCRIPT_KEYS.some((own) => own === key) && parseScript(value);
      if (script) return [key, renameScript(script.file) + script.settings];
      const [path, hash] =
        [...this.hashes].find(([path]) => value === path || value.endsWith(`:${path}`)) ?? [];
      return [key, path && hash ? value.slice(0, -path.length) + rename(path, hash) : value];
    });
    return Object.fromEntries(entries);
  }

  /** The settings with each file as an absolute path, so that they hold from any folder. */
  withAbsolutePaths<Config extends object>(config: Config): Config {
    return this.#renamed(config, (path) => resolve(path), resolve);
  }

  /** The settings with each file as its hash, so that they are equal wherever the files lie. A script, which may change, stands as its name. */
  withHashes<Config extends object>(config: Config): Config {
    return this.#renamed(config, (_, hash) => hash, basename);
  }
}

/** The same for equal data, whatever the order of its keys. */
export function fingerprint(value: unknown): string {
  const sorted = (_: string, item: unknown): unknown =>
    item && typeof item === 'object' && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item;
  return sha256(JSON.stringify(value, sorted));
}
