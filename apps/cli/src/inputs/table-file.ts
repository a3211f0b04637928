/* Handing a file to one of the library's readers. */
import type { ClassName } from '@qnscd/datasets';
import type { DataFileOptions, PlainTable, Roles, TableOptions } from '@qnscd/datasets/files';
import type { FileConfig } from '../config/file-schema';
import type { PreparationConfig } from '../config/preparation-schema';
import { noteOn } from '../terminal/notes';
import type { Files } from '../disk/files';
import { unpackFile } from './formats/unpack';
import type { StoredScaling } from './preparation/scaling-file';

/** What a second file takes over from the training file. */
export interface LikeTraining {
  readonly classes?: readonly ClassName[];
  readonly like?: Roles;
  readonly heldOut?: boolean;
  readonly fitted?: StoredScaling;
}

export type DataFileConfig = FileConfig &
  PreparationConfig &
  LikeTraining & { hamiltonian?: string };

/** Gives a file and its labels to one of the library's readers, and shows that reader's notes. */
export async function readWith<Result extends { notes: readonly string[] }>(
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

/** A table whose rows are no amplitudes. */
export async function openTable(
  path: string,
  config: DataFileConfig & Pick<TableOptions, 'keepText'>,
  files: Files,
): Promise<PlainTable & { format?: string }> {
  const { readTable } = await import('@qnscd/datasets/files');
  return readWith(readTable, path, config, files);
}

/** All of a table's columns as text, without labels and without notes. */
export async function peekTable(
  path: string,
  config: DataFileConfig,
  files: Files,
): Promise<PlainTable> {
  const { readTable } = await import('@qnscd/datasets/files');
  const peek = (bytes: Uint8Array, options: DataFileOptions): PlainTable => ({
    ...readTable(bytes, { ...options, keepText: true }),
    notes: [],
  });
  const unlabelled = {
    labels: undefined,
    labelColumn: 'none',
    classes: undefined,
    like: undefined,
  };
  return readWith(peek, path, { ...config, ...unlabelled }, files);
}
