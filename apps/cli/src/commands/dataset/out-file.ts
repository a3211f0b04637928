import { existsSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { InputError } from '@qnscd/simulator';
import { isFolder } from '../../disk/files';
import { makeFolder, systemCause, writeAtomically } from '../../disk/write';

/** The format that the extension of `--out` names. */
export function formatOf<Format extends string>(path: string, formats: readonly Format[]): Format {
  const format = formats.find((name) => extname(path).toLowerCase() === `.${name}`);
  if (format) return format;
  throw new InputError(`--out ${path}: expected a name that ends in .${formats.join(', .')}`);
}

export function checkUnused(path: string, { force }: { force?: boolean }): void {
  if (isFolder(path)) throw new InputError(`--out ${path}: this is a folder; name a file`);
  if (force || !existsSync(path)) return;
  throw new InputError(
    `${path} exists already; choose another --out, or add --force to replace it`,
  );
}

export function writeOutFile(path: string, contents: Uint8Array): void {
  try {
    makeFolder(dirname(path));
    writeAtomically(path, contents);
  } catch (error) {
    throw new InputError(`--out ${path}: cannot write this file (${systemCause(error)})`);
  }
}
