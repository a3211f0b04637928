import { appendFileSync, existsSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '@qnscd/simulator';
import { version } from '../../package.json';
import { allowedScripts } from '../config/scripts';
import { Stopped } from '../failure';
import { codeChanges, currentCode, type Code } from '../plugins/code';
import { note } from '../terminal/notes';
import { shellWord, toJson } from '../terminal/text';
import { makeFolder, systemCause, writeAtomically } from '../disk/write';
import { FORMAT_VERSION, RUN_FILES } from '../disk/format';
import { lockFolder } from './lock';
import { readRecord, type RunRecord } from './record';
import { fingerprint, TrackedFiles } from './tracked-files';

/** The folder that `--out` names. One process at a time works in it. */
export class RunFolder {
  /** Read the run's inputs through this, so that they are recorded. */
  readonly files = new TrackedFiles();
  #stored: RunRecord | undefined;

  private constructor(
    readonly path: string,
    private readonly isResumed: boolean,
  ) {}

  /** For a new run. Nothing is written before {@link begin}. */
  static create(path: string): RunFolder {
    return new RunFolder(path, false);
  }

  /** For going on with the run that is there. */
  static resume(path: string): { folder: RunFolder; record: RunRecord } {
    readRecord(path);
    const folder = new RunFolder(path, true);
    folder.#saving(() => lockFolder(path));
    return { folder, record: (folder.#stored = readRecord(path)) };
  }

  /** What `config.json` holds, once the run has begun. */
  get record(): RunRecord {
    return this.#stored ?? readRecord(this.path);
  }

  /** The command that finishes the run. */
  get resumeCommand(): string {
    return this.commandWith();
  }

  /** The same, with more flags. */
  commandWith(...flags: string[]): string {
    const plugins = this.#stored?.plugins.length ? ' with the same --plugin' : '';
    return `\`qnscd resume ${[shellWord(this.path), ...flags].join(' ')}\`${plugins}`;
  }

  get #inputs(): RunRecord['inputs'] {
    return [...this.files.hashes].map(([path, sha256]) => ({ path: resolve(path), sha256 }));
  }

  /** Refuses to go on with a run if one of its files has changed. One that has moved is the same. */
  checkInputs(): void {
    const known = this.#stored?.inputs.map(({ sha256 }) => sha256);
    const changed = this.#inputs.find(({ sha256 }) => known && !known.includes(sha256));
    if (!changed) return;
    throw new InputError(
      `${changed.path} has changed since the run in ${this.path} began; put the old file back, or start a new run`,
    );
  }

  /**
   * Claims the folder and records the settings. A new run is refused if it would overwrite one of
   * `outputs`, except that an unfinished sweep goes on when its command is given again.
   */
  begin(
    run: Pick<RunRecord, 'command' | 'plugins'> & { config: object },
    outputs: readonly string[],
  ): void {
    const { command, plugins } = run;
    const config = { ...this.files.withAbsolutePaths(run.config) };
    const record = { qnscdVersion: version, command, config, inputs: this.#inputs, plugins };
    if (!this.isResumed) this.#claim(record, outputs);
    this.checkInputs();
    const stored = {
      ...record,
      code: this.#codeSoFar(currentCode([...plugins, ...allowedScripts()])),
    };
    this.writeDocument(RUN_FILES.config, stored);
    this.#stored = stored;
  }

  /** The code that has worked on the run, with `now` last. The user is told if it is not all one. */
  #codeSoFar(now: Code): Code[] {
    if (!this.#stored) return [now];
    const { qnscdVersion, code = [{ version: qnscdVersion, plugins: {} }] } = this.#stored;
    const changes = code.map((old) => codeChanges(old, now));
    const clauses = [...new Set(changes.flat())];
    if (clauses.length > 0) {
      note(
        `since part of the run in ${this.path} was done, ${clauses.join(', and ')}. ` +
          'It goes on, but its result may differ from that of a new run',
      );
    }
    return changes.at(-1)?.length === 0 ? code : [...code, now];
  }

  #claim(record: RunRecord, outputs: readonly string[]): void {
    try {
      makeFolder(this.path);
      lockFolder(this.path);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw code
        ? new InputError(`--out ${this.path}: cannot create this folder (${systemCause(error)})`)
        : error;
    }
    const taken = [...Object.values(RUN_FILES), ...outputs].find((name) => this.has(name));
    if (!taken) return;
    if (this.has(RUN_FILES.journal) && !this.has(RUN_FILES.result)) {
      this.#stored = readRecord(this.path);
      if (fingerprint(this.#stored.config) === fingerprint(record.config)) return;
    }
    throw new InputError(
      `${this.path} already holds a run (${taken}); choose another --out folder, or go on with ${this.resumeCommand}`,
    );
  }

  #saving(save: () => void): void {
    try {
      save();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (!code) throw error;
      const cause = ['ENOSPC', 'EDQUOT'].includes(code) ? 'the disk is full' : message;
      const remedy = this.has(RUN_FILES.config)
        ? `run ${this.resumeCommand}`
        : 'run the command again';
      throw new Stopped(
        `cannot save in ${this.path}: ${cause}. Nothing saved is lost; mend that, and ${remedy}`,
      );
    }
  }

  pathOf(name: string): string {
    return join(this.path, name);
  }

  has(name: string): boolean {
    return existsSync(this.pathOf(name));
  }

  write(name: string, contents: string | Uint8Array): void {
    this.#saving(() => writeAtomically(this.pathOf(name), contents));
  }

  remove(name: string): void {
    this.#saving(() => rmSync(this.pathOf(name), { force: true }));
  }

  append(name: string, text: string): void {
    this.#saving(() => appendFileSync(this.pathOf(name), text, { flush: true }));
  }

  /** Stores an object as JSON, under the format version. */
  writeDocument(name: string, document: object): void {
    this.write(name, toJson({ formatVersion: FORMAT_VERSION, ...document }));
  }
}
