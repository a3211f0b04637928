import { unknownName } from '@qnscd/circuits/internal';
import { DATASETS, namedDataset, type Dataset } from '@qnscd/datasets';
import { InputError } from '@qnscd/simulator';
import type { FileConfig } from '../config/file-schema';
import { loadDataFile } from './data-file';
import { looksLikePath, type Files } from '../disk/files';

/** The data set that `--data` names. Generated data whose name gives no size takes `qubits`. */
export async function loadData(
  config: FileConfig & { data?: string },
  qubits: number | undefined,
  files: Files,
): Promise<Dataset> {
  const { data = 'paper' } = config;
  const names = DATASETS.map(({ name }) => name);
  if (names.includes(data.split(':')[0])) {
    if (config.labels)
      throw new InputError('--labels goes with a data file; name that with --data');
    return namedDataset(data, { qubits });
  }
  if (files.has(data) || looksLikePath(data)) return loadDataFile(data, config, files);
  throw unknownName('data set or file', data.split(':')[0], names);
}
