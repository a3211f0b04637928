import { existsSync, readFileSync, statSync } from 'node:fs';
import { decodeText, parseJson } from '@qnscd/datasets/internal';
import { InputError } from '@qnscd/simulator';
import { isInputError } from '../failure';

/** Where input files come from: the disk, or what was sent to a worker that has none of them. */
export interface Files {
  has(path: string): boolean;
  read(path: string): Uint8Array;
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'this is a folder, where a file is expected',
  EACCES: 'there is no permission to read it',
  ERR_FS_FILE_TOO_LARGE:
    'it is larger than the limit of 2 GiB; split it, or save it in single precision',
};

export const disk: Files = {
  has(path) {
    try {
      return !statSync(path).isDirectory();
    } catch {
      return false;
    }
  },
  read(path) {
    try {
      if (statSync(path).isCharacterDevice())
        throw new Error('this is a device, where a file is expected');
      return readFileSync(path);
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      throw new InputError(`${path}: ${REASONS[code] ?? message}`);
    }
  },
};

export const isFolder = (path: string): boolean => existsSync(path) && !disk.has(path);

/** Whether a setting that takes a name or a file looks like a file. */
export function looksLikePath(text: string): boolean {
  return /^([A-Za-z]:[\\/]|[^:]*[./\\])/.test(text);
}

/** Runs `parse`, and puts the file's name in front of any complaint about its input. */
export function inFile<Result>(path: string, parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    throw isInputError(error) ? new InputError(`${path}: ${error.message}`) : error;
  }
}

/** The file's text in any ordinary encoding, with `\n` for every line end. */
export function readText(path: string, files: Files = disk): string {
  const bytes = files.read(path);
  return inFile(path, () => decodeText(bytes));
}

export function readJson(path: string, files: Files = disk): unknown {
  const text = readText(path, files);
  return inFile(path, () => parseJson(text));
}
