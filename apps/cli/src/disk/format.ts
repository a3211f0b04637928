import { InputError } from '@qnscd/simulator';

/** The version of every file that qnscd stores. */
export const FORMAT_VERSION = 1;

export const RUN_FILES = {
  config: 'config.json',
  roles: 'roles.json',
  scaling: 'scaling.json',
  result: 'result.json',
  parameters: 'parameters.json',
  history: 'history.json',
  historyCsv: 'history.csv',
  checkpoint: 'checkpoint.json',
  journal: 'trials.jsonl',
  jobs: 'jobs',
  report: 'report.html',
} as const;

export function checkFormatVersion(path: string, document: unknown): void {
  const { formatVersion } = Object(document) as { formatVersion?: unknown };
  if (formatVersion === FORMAT_VERSION) return;
  if (typeof formatVersion === 'number' && formatVersion > FORMAT_VERSION) {
    throw new InputError(
      `${path}: it has format version ${formatVersion}, and this qnscd reads up to ${FORMAT_VERSION}; upgrade qnscd`,
    );
  }
  throw new InputError(
    `${path}: it has no valid formatVersion, so it is damaged or was not written by qnscd`,
  );
}
