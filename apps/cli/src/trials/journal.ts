import type { Outcome } from '@qnscd/training';
import { disk } from '../disk/files';
import type { RunFolder } from '../runs/folder';
import { checkFormatVersion, FORMAT_VERSION, RUN_FILES } from '../disk/format';
import { sha256 } from '../runs/tracked-files';

interface Entry {
  readonly formatVersion: number;
  readonly id: string;
  readonly checksum: string;
  readonly outcome: Outcome;
}

const checksumOf = (id: string, outcome: Outcome): string => sha256(JSON.stringify([id, outcome]));

const lineOf = (id: string, outcome: Outcome): string =>
  `${JSON.stringify({ formatVersion: FORMAT_VERSION, id, checksum: checksumOf(id, outcome), outcome })}\n`;

/** The finished runs of a sweep, one to a line, saved as each ends. A damaged line is run again. */
export class Journal {
  readonly #outcomes = new Map<string, Outcome>();

  constructor(private readonly folder: RunFolder) {
    const path = folder.pathOf(RUN_FILES.journal);
    const bytes = Buffer.from(disk.has(path) ? disk.read(path) : []);
    for (let start = 0, end; (end = bytes.indexOf(10, start)) >= 0; start = end + 1)
      this.#read(path, bytes.toString('utf8', start, end));
    // A line that was cut short must not swallow the next.
    folder.append(RUN_FILES.journal, bytes.length > 0 && bytes.at(-1) !== 10 ? '\n' : '');
  }

  #read(path: string, line: string): void {
    let entry: Entry;
    try {
      entry = Object(JSON.parse(line));
    } catch {
      return;
    }
    if (entry.formatVersion > FORMAT_VERSION) checkFormatVersion(path, entry);
    if (entry.checksum === checksumOf(entry.id, entry.outcome))
      this.#outcomes.set(entry.id, entry.outcome);
  }

  get(id: string): Outcome | undefined {
    return this.#outcomes.get(id);
  }

  /** A failed run is not kept, so that it is tried again once its cause is mended. */
  add(id: string, outcome: Outcome): void {
    if ('error' in outcome) return;
    this.folder.append(RUN_FILES.journal, lineOf(id, outcome));
    this.#outcomes.set(id, outcome);
  }

  /** Writes the lines in the order of their ids, so that the file does not depend on which ended first. */
  sort(): void {
    const entries = [...this.#outcomes].sort(([a], [b]) => (a < b ? -1 : 1));
    this.folder.write(
      RUN_FILES.journal,
      Buffer.concat(entries.map((entry) => Buffer.from(lineOf(...entry)))),
    );
  }
}
