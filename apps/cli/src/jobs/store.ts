import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { checkAnswer, type Answer, type Job } from '@qnscd/devices';
import { InputError } from '@qnscd/simulator';
import { disk, inFile, readJson } from '../disk/files';
import { checkFormatVersion, FORMAT_VERSION } from '../disk/format';
import { makeFolder, systemCause, writeAtomically } from '../disk/write';
import { Stopped } from '../failure';

/** The end of the name of each file of a job, after its id. */
const ENDINGS = {
  job: '.json',
  receipt: '.receipt.json',
  answer: '.answer.json',
  rejected: '.rejected.json',
} as const;

type Kind = keyof typeof ENDINGS;

/** That a job has been handed to a back end, and what that gave to find it again. */
export interface Submission {
  readonly device: string;
  readonly paid: boolean;
  readonly receipt?: unknown;
}

const ID = /^[a-z0-9-]+$/;

/** A job's id, less the number of its part and the hash of its contents. */
const stageOf = (id: string): string => id.replace(/(-part-\d+)?-[0-9a-f]+$/, '');

/** A folder of jobs, with their receipts and their outcomes as the device gave them. */
export class JobStore {
  constructor(readonly path: string) {}

  pathOf(id: string, kind: Kind = 'job'): string {
    return join(this.path, id + ENDINGS[kind]);
  }

  has(id: string, kind: Kind): boolean {
    return ID.test(id) && disk.has(this.pathOf(id, kind));
  }

  write(id: string, kind: Kind, document: object): void {
    const text = `${JSON.stringify({ formatVersion: FORMAT_VERSION, ...document })}\n`;
    try {
      makeFolder(this.path);
      writeAtomically(this.pathOf(id, kind), text);
    } catch (error) {
      throw new Stopped(
        `cannot save ${this.pathOf(id, kind)}: ${systemCause(error)}. Nothing saved is lost; mend that, and go on`,
      );
    }
  }

  remove(id: string, kind: Kind): void {
    rmSync(this.pathOf(id, kind), { force: true });
  }

  submissionOf({ id }: Job): Submission | undefined {
    if (!this.has(id, 'receipt')) return undefined;
    const document = readJson(this.pathOf(id, 'receipt'));
    checkFormatVersion(this.pathOf(id, 'receipt'), document);
    return document as Submission;
  }

  answerTo(job: Job): Answer | undefined {
    return this.has(job.id, 'answer') ? readAnswer(this.pathOf(job.id, 'answer'), job) : undefined;
  }

  /** Refuses jobs that would take the place of others that have been handed out already. */
  checkSame(jobs: readonly Job[]): void {
    if (jobs.length === 0 || !existsSync(this.path)) return;
    const other = readdirSync(this.path)
      .filter((name) => name.endsWith(ENDINGS.job))
      .map((name) => name.slice(0, -ENDINGS.job.length))
      .filter((id) => /^[a-z0-9-]+-[0-9a-f]{16}$/.test(id) && stageOf(id) === stageOf(jobs[0].id))
      .find((id) => !jobs.some((job) => job.id === id));
    if (!other) return;
    throw new InputError(
      `${this.pathOf(other)} has been handed out, but these settings make another job in its place. ` +
        'Go on with the settings, the device and the version of qnscd that made it; or, to give it up, delete that file',
    );
  }
}

/** The outcomes in a file, which must be a whole answer to the job. */
export function readAnswer(path: string, job: Job, document = readJson(path)): Answer {
  return inFile(path, () => {
    checkAnswer(job, document);
    return document;
  });
}
