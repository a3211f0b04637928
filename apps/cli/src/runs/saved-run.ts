import { join } from 'node:path';
import { fileSchema } from '../config/file-schema';
import type { Flags } from '../config/flags';
import { readConfigFile } from '../config/load';
import { isEncoding } from '../config/preparation-schema';
import { scriptFiles } from '../config/scripts';
import { isFolder } from '../disk/files';
import { RUN_FILES } from '../disk/format';

/** How numbers become a state, which must be the same for all of a run's data. */
const ENCODING = ['normalize', 'pad'];

/**
 * The settings of the run in `folder`, as defaults for another command; none if it is no folder.
 * How the run's data was read says nothing about other data, nor its readout about another circuit.
 */
export function problemOfRun(folder: unknown, flags: Flags): Record<string, unknown> {
  if (typeof folder !== 'string' || !isFolder(folder)) return {};
  const saved = readConfigFile(join(folder, RUN_FILES.config));
  // A run's script must be named again to run, and is then no other circuit.
  const [script] = scriptFiles([flags.circuit]);
  const isOwnScript = script !== undefined && script === scriptFiles([saved.circuit])[0];
  const dropped = [
    ...(flags.data ? Object.keys(fileSchema.shape).filter((key) => !ENCODING.includes(key)) : []),
    ...(flags.circuit && !isOwnScript ? ['readout'] : []),
  ];
  const kept = Object.fromEntries(Object.entries(saved).filter(([key]) => !dropped.includes(key)));
  // A scaling is never fitted again, since the parameters were trained under this one.
  const own = saved.scaling === 'none' ? 'none' : join(folder, RUN_FILES.scaling);
  const isEncoded = isEncoding(saved.prepare) && isEncoding(flags.prepare ?? saved.prepare);
  return { ...kept, scaling: isEncoded ? own : undefined };
}
