import type { ClassName, Dataset, Ensemble } from '@qnscd/datasets';
import type {
  DataFileOptions,
  DecidedFile,
  PlainTable,
  Roles,
  TableOptions,
} from '@qnscd/datasets/files';
import { InputError } from '@qnscd/simulator';
import type { FileConfig } from '../config/file-schema';
import { noteOn } from '../terminal/notes';
import type { Files } from '../disk/files';
import { unpackFile } from './formats/unpack';

/** What a second file takes over from the training file. */
export interface LikeTraining {
  readonly classes?: readonly ClassName[];
  readonly like?: Roles;
  readonly heldOut?: boolean;
}

type DataFileConfig = FileConfig & LikeTraining & { hamiltonian?: string };

export type OpenedFile = Omit<DecidedFile, 'format'> & { readonly format: string };

/** The roles of the columns or arrays in the file that a data set came from, if it came from one. */
export const rolesOf = (dataset: Dataset & { roles?: Roles }): Roles | undefined => dataset.roles;

/** Gives a file and its labels to one of the library's readers, and shows that reader's notes. */
async function readWith<Result extends { notes: readonly string[] }>(
  read: (bytes: Uint8Array, options: DataFileOptions) => Result,
  path: string,
  config: DataFileConfig,
  files: Files,
): Promise<Result & { format?: string }> {
  const bytes = files.read(path);
  const { labels } = config;
  const labelFile = labels ? { name: labels, bytes: files.read(labels) } : undefined;
  const own = await unpackFile(path, bytes);
  const other = labelFile && (await unpackFile(labelFile.name, labelFile.bytes));
  try {
    const unpack: DataFileOptions['unpack'] = (given) => (given === bytes ? own : other)?.contents;
    const file = read(bytes, { ...config, name: path, labelFile, unpack });
    for (const note of file.notes) noteOn(path, note);
    return own ? { ...file, format: own.format } : file;
  } finally {
    own?.close?.();
    other?.close?.();
  }
}

/** The states of a file, labelled or not. */
export async function openDataFile(
  path: string,
  config: DataFileConfig,
  files: Files,
): Promise<OpenedFile> {
  const { readDataFile } = await import('@qnscd/datasets/files');
  return readWith(readDataFile, path, config, files);
}

/** A table whose rows are no amplitudes. */
export async function openTable(
  path: string,
  config: DataFileConfig & Pick<TableOptions, 'keepText'>,
  files: Files,
): Promise<PlainTable> {
  const { readTable } = await import('@qnscd/datasets/files');
  return readWith(readTable, path, config, files);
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
