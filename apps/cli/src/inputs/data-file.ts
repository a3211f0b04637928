import type { ClassName, Ensemble } from '@qnscd/datasets';
import type { DataFile } from '@qnscd/datasets/files';
import { InputError } from '@qnscd/simulator';
import type { FileConfig } from '../config/file-schema';
import { noteOn } from '../terminal/notes';
import type { Files } from '../disk/files';

/** With `classes`, the file's labels are put in that order: a training set's, for instance. */
type DataFileConfig = FileConfig & { classes?: readonly ClassName[]; hamiltonian?: string };

/** The states of a file, labelled or not. */
export async function openDataFile(
  path: string,
  config: DataFileConfig,
  files: Files,
): Promise<DataFile> {
  const { readDataFile } = await import('@qnscd/datasets/files');
  const bytes = files.read(path);
  const labelFile = config.labels
    ? { name: config.labels, bytes: files.read(config.labels) }
    : undefined;
  const file = readDataFile(bytes, { ...config, name: path, labelFile });
  for (const note of file.notes) noteOn(path, note);
  return file;
}

export function checkLabelled(path: string, { hasLabels, format }: DataFile): void {
  if (hasLabels) return;
  const inside = format === 'npy' ? '' : ', or their column or key with --label-column';
  throw new InputError(`${path} holds no labels; name their file with --labels${inside}`);
}

/** The states of a file, with their labels. An energy needs none. */
export async function loadDataFile(
  path: string,
  config: DataFileConfig,
  files: Files,
): Promise<Ensemble> {
  const file = await openDataFile(path, config, files);
  if (!config.hamiltonian) checkLabelled(path, file);
  return file.ensemble;
}
