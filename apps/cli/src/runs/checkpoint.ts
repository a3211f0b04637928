import { InputError } from '@qnscd/simulator';
import type { Checkpoint } from '@qnscd/training';
import { runSchema, type RunConfig } from '../config/run-schema';
import { disk } from '../disk/files';
import type { RunFolder } from './folder';
import { checkFormatVersion, FORMAT_VERSION, RUN_FILES } from '../disk/format';
import { fingerprint, sha256 } from './tracked-files';

/** A checkpoint, with the settings that led to it. Each file in them stands as its hash. */
export interface SavedCheckpoint {
  readonly settings: unknown;
  readonly checkpoint: Checkpoint;
}

/** The settings that decide a run's course. Its budget does not, nor which device takes its jobs. */
function courseOf(config: RunConfig): object {
  const free = { copies: undefined, checkpointEvery: undefined, charts: undefined };
  return { ...config, ...free, rounds: config.rounds && 1, device: config.device && 'any' };
}

export function saveCheckpoint(folder: RunFolder, config: RunConfig, checkpoint: Checkpoint): void {
  const saved = { settings: courseOf(folder.files.withHashes(config)), checkpoint };
  const document = {
    formatVersion: FORMAT_VERSION,
    checksum: sha256(JSON.stringify(saved)),
    ...saved,
  };
  folder.write(RUN_FILES.checkpoint, `${JSON.stringify(document)}\n`);
}

/** Refuses settings that have been edited since the checkpoint. A setting that is new has its default. */
export function checkSettings(folder: RunFolder, config: RunConfig, saved: SavedCheckpoint): void {
  const old = runSchema.parse(saved.settings);
  const filled = { ...old, options: { ...config.options, ...old.options } };
  if (fingerprint(courseOf(filled)) === fingerprint(courseOf(folder.files.withHashes(config))))
    return;
  throw new InputError(
    `${folder.pathOf(RUN_FILES.config)} has other settings than its checkpoint; undo the change, or start a new run`,
  );
}

function parseOrNothing(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

/** The last checkpoint. There is none if the run stopped before its first. */
export function loadCheckpoint(folder: RunFolder): SavedCheckpoint | undefined {
  if (!folder.has(RUN_FILES.checkpoint)) return undefined;
  const path = folder.pathOf(RUN_FILES.checkpoint);
  const document = parseOrNothing(new TextDecoder().decode(disk.read(path)));
  const { formatVersion, checksum, settings, checkpoint } = document;
  if (typeof formatVersion === 'number') checkFormatVersion(path, document);
  if (
    formatVersion === FORMAT_VERSION &&
    checksum === sha256(JSON.stringify({ settings, checkpoint }))
  )
    return { settings, checkpoint: checkpoint as Checkpoint };
  throw new InputError(
    `${path} is damaged; remove it, and ${folder.resumeCommand} repeats the run from its start`,
  );
}
