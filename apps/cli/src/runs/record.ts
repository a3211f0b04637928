import { join } from 'node:path';
import { InputError } from '@qnscd/simulator';
import { z } from 'zod';
import { disk, readJson } from '../disk/files';
import { checkFormatVersion, RUN_FILES } from '../disk/format';

const recordSchema = z.object({
  qnscdVersion: z.string(),
  command: z.enum(['train', 'compare', 'reproduce']),
  config: z.record(z.string(), z.unknown()),
  /** The files that the run reads. */
  inputs: z.array(z.object({ path: z.string(), sha256: z.string() })),
  /** The names of its optimizers that come from plugins. They are never loaded from here. */
  plugins: z.array(z.string()),
  /** Each state of the code under which a part of the run was done, in order. */
  code: z
    .array(
      z.object({
        version: z.string(),
        build: z.string().optional(),
        plugins: z.record(z.string(), z.string()),
      }),
    )
    .optional(),
});

/** What `config.json` holds: all that is needed to repeat the run. */
export type RunRecord = z.infer<typeof recordSchema>;

export function readRecord(folder: string): RunRecord {
  const path = join(folder, RUN_FILES.config);
  if (!disk.has(path))
    throw new InputError(
      `${folder} holds no run, as it has no ${RUN_FILES.config}; start one with --out`,
    );
  const document = readJson(path);
  checkFormatVersion(path, document);
  const { data, error } = recordSchema.safeParse(document);
  if (data) return data;
  throw new InputError(`${path} is damaged: ${error.issues[0].path.join('.')} is missing or wrong`);
}
