import type { Dataset, Ensemble } from '@qnscd/datasets';
import type { DecidedFile, Roles } from '@qnscd/datasets/files';
import { InputError } from '@qnscd/simulator';
import type { Files } from '../disk/files';
import { openPreparedFile } from './preparation/open';
import type { PreparedFile } from './preparation/prepared-file';
import { readWith, type DataFileConfig } from './table-file';

export type OpenedFile = (Omit<DecidedFile, 'format'> & { readonly format: string }) | PreparedFile;

/** The same files, each read only once. A pipe cannot be read again. */
function readingOnce(files: Files): Files {
  const kept = new Map<string, Uint8Array>();
  const read = (path: string): Uint8Array => {
    const bytes = kept.get(path) ?? files.read(path);
    kept.set(path, bytes);
    return bytes;
  };
  return { has: (path) => files.has(path), read };
}

/** The roles of the columns or arrays in the file that a data set came from, if it came from one. */
export const rolesOf = (dataset: Dataset & { roles?: Roles }): Roles | undefined => dataset.roles;

/** The states of a file, labelled or not: its amplitudes, or what its rows prepare. */
export async function openDataFile(
  path: string,
  config: DataFileConfig,
  files: Files,
): Promise<OpenedFile> {
  const own = readingOnce(files);
  const prepared = await openPreparedFile(path, config, own);
  if (prepared) return prepared;
  const { readDataFile } = await import('@qnscd/datasets/files');
  return readWith(readDataFile, path, config, own).catch((error: Error) => {
    if (/option `(normalize|pad)`/.test(error.message) && !config.like)
      error.message += '. If the rows are ordinary features, add --prepare angles';
    throw error;
  });
}

export function checkLabelled(path: string, { hasLabels, format }: OpenedFile): void {
  if (hasLabels) return;
  const inside = format === 'npy' ? '' : ', or their column or key with --label-column';
  throw new InputError(`${path} holds no labels; name their file with --labels${inside}`);
}

/** The states of a file, with their labels. An energy needs none. */
export async function loadDataFile(
  path: string,
  config: DataFileConfig,
  files: Files,
): Promise<Ensemble & { roles: Roles }> {
  const file = await openDataFile(path, config, files);
  if (!config.hamiltonian) checkLabelled(path, file);
  return { ...file.ensemble, roles: file.roles };
}
