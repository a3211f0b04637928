import type { RecordedShots } from '@qnscd/datasets';
import type { Files } from '../disk/files';
import { readWith, type DataFileConfig } from './table-file';

/** The recorded shots in a file. */
export async function openShots(
  path: string,
  config: DataFileConfig,
  files: Files,
): Promise<RecordedShots> {
  const { readShots } = await import('@qnscd/datasets/files');
  return readWith(readShots, path, config, files);
}
