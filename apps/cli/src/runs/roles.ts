/* How a run's training file was read, so that later files are read to match. */
import { join } from 'node:path';
import type { Roles } from '@qnscd/datasets/files';
import { InputError } from '@qnscd/simulator';
import { z } from 'zod';
import { oneOf } from '../config/values';
import { disk, looksLikePath, readJson } from '../disk/files';
import { checkFormatVersion, RUN_FILES } from '../disk/format';
import type { LikeTraining } from '../inputs/table-file';
import type { Setup } from '../inputs/setup';
import { noteOn } from '../terminal/notes';
import type { RunFolder } from './folder';
import { problemOfRun } from './saved-run';

const name = z.union([z.string(), z.number()]);

const schema = z.object({
  classes: z.array(name),
  roles: z.object({
    kind: oneOf('columns', 'arrays'),
    table: z.string().optional(),
    states: z.array(name),
    imaginary: z.array(name),
    labels: z.array(name),
    id: name.optional(),
    unused: z.array(name),
    layout: oneOf('rows', 'columns', 'matrices').optional(),
  }),
});

export function saveRoles(folder: RunFolder, { roles, dataset }: Setup): void {
  if (roles) folder.writeDocument(RUN_FILES.roles, { roles, classes: dataset.classes });
}

/** Nothing if the run's data came from no file, or if the run is older than `roles.json`. */
export function readingOfRun(folder: string): LikeTraining {
  const path = join(folder, RUN_FILES.roles);
  if (!disk.has(path)) return {};
  const document = readJson(path);
  checkFormatVersion(path, document);
  const { data, error } = schema.safeParse(document);
  if (data) return { like: data.roles, classes: data.classes };
  throw new InputError(`${path} is damaged: ${error.issues[0].path.join('.')} is missing or wrong`);
}

/** A run from before `roles.json` does not know the names of its columns, so none can be matched. */
export function notePositions(folder: string, data: string, roles?: Roles): void {
  const isNamed = roles && roles.states.length > 1 && typeof roles.states[0] === 'string';
  if (!isNamed || disk.has(join(folder, RUN_FILES.roles))) return;
  if (looksLikePath(String(problemOfRun(folder, {}).data ?? '')))
    noteOn(
      data,
      'the run did not store the names of its columns, so these must be in the same order',
    );
}
