import { unknownName } from '@qnscd/circuits/internal';
import { ENCODINGS } from '@qnscd/datasets';
import { InputError } from '@qnscd/simulator';
import { isEncoding, preparationOf } from '../../config/preparation-schema';
import { looksLikePath, type Files } from '../../disk/files';
import { flagName } from '../../terminal/notes';
import type { DataFileConfig } from '../table-file';
import { openCircuitInputs } from './circuit-inputs';
import { findCircuitColumn, openCircuitList } from './circuit-list';
import { openEncodedTable } from './encoded-table';
import type { PreparedFile } from './prepared-file';

/** The states of a file whose rows stand for circuits. Nothing if it is a file of amplitudes. */
export async function openPreparedFile(
  path: string,
  config: DataFileConfig,
  files: Files,
): Promise<PreparedFile | undefined> {
  const prepare = preparationOf(config);
  if (!prepare) {
    if (config.scaling && config.prepare === undefined)
      throw new InputError('--scaling goes with --prepare angles or --prepare zz');
    const column = await findCircuitColumn(path, config, files);
    return column && openCircuitList(path, { ...config, ...column }, files);
  }
  const stray = (['normalize', 'pad', 'qubitOrder'] as const).find((key) => config[key]);
  if (stray)
    throw new InputError(`${flagName(stray)} is for amplitudes; leave it out with --prepare`);
  if (isEncoding(prepare)) return openEncodedTable(path, { ...config, prepare }, files);
  if (files.has(prepare) || looksLikePath(prepare))
    return openCircuitInputs(path, { ...config, prepare }, files);
  const names = ENCODINGS.map(({ name }) => name);
  throw unknownName('encoding or file', prepare.split(':')[0], names);
}
