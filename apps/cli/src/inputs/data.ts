import { unknownName } from '@qnscd/circuits/internal';
import { DATASETS, namedDataset, type Dataset } from '@qnscd/datasets';
import { InputError } from '@qnscd/simulator';
import type { FileConfig } from '../config/file-schema';
import { preparationOf, type PreparationConfig } from '../config/preparation-schema';
import { parseScript } from '../config/scripts';
import { loadDataFile } from './data-file';
import { looksLikePath, type Files } from '../disk/files';
import { loadSource, SOURCE } from './preparation/own-source';

/** The data set that `--data` names. Generated data whose name gives no size takes `qubits`. */
export async function loadData(
  config: FileConfig & PreparationConfig & { data?: string },
  qubits: number | undefined,
  files: Files,
): Promise<Dataset> {
  const { data = 'paper' } = config;
  const names = DATASETS.map(({ name }) => name);
  const isSource = data.split(':')[0] === SOURCE.name && !files.has(data);
  const isScript = parseScript(data) !== undefined;
  if (isSource || isScript || names.includes(data.split(':')[0])) {
    if (config.labels)
      throw new InputError('--labels goes with a data file; name that with --data');
    if (preparationOf(config))
      throw new InputError(
        '--prepare goes with a table; name that with --data, or set --prepare none',
      );
    if (isScript) return (await import('./script-data')).loadScriptData(data, qubits);
    return isSource ? loadSource(data, qubits) : namedDataset(data, { qubits });
  }
  if (files.has(data) || looksLikePath(data)) return loadDataFile(data, config, files);
  throw unknownName('data set or file', data.split(':')[0], [...names, SOURCE.name]);
}

/** The qubits of the states in `--data`, if that names a file. */
export async function qubitsOfFile(
  config: FileConfig & { data?: string },
  files: Files,
): Promise<number | undefined> {
  if (!config.data || !files.has(config.data)) return undefined;
  return (await loadData(config, undefined, files)).qubits;
}
