import { resolve } from 'node:path';
import { checkAnswer, type Answer, type Backend, type Job } from '@qnscd/devices';
import { InputError } from '@qnscd/simulator';
import type { Flags } from '../config/flags';
import { readJson } from '../disk/files';
import { FORMAT_VERSION } from '../disk/format';
import { describeError, isInputError, Stopped } from '../failure';
import type { JobDevice } from './device';
import { readAnswer, type JobStore } from './store';

export interface CourierOptions {
  readonly device: JobDevice;
  /** Without one, nothing outlives the process. */
  readonly store?: JobStore;
  /** `--outcomes` names a file that answers the first job that waits. */
  readonly flags: Flags;
  /** The command that goes on, in backticks. */
  readonly goOn?: () => string;
}

/** Rejects as soon as the signal comes, since a back end may not listen to it. */
function untilAborted<Value>(promise: Promise<Value>, signal?: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', stop);
    promise.then(resolve, reject).finally(() => signal?.removeEventListener('abort', stop));
  });
}

/**
 * Gets the answers to jobs. It saves each job, its receipt and its answer before it acts on them, and
 * looks for them first. So a process that is killed at any moment is followed by one that repeats nothing.
 */
export class Courier {
  readonly #options: CourierOptions;
  #given: { path: string; document: unknown } | undefined;

  constructor(options: CourierOptions) {
    this.#options = options;
    const { flags, store } = options;
    if (typeof flags.outcomes !== 'string') return;
    const document = readJson(flags.outcomes);
    const { id } = Object(document) as Partial<Answer>;
    const isStoredFile =
      resolve(flags.outcomes) === resolve(store?.pathOf(`${id}`, 'answer') ?? '');
    if (isStoredFile) return;
    this.#given = { path: flags.outcomes, document };
    if (typeof id !== 'string' || !store?.has(id, 'answer')) return;
    throw new InputError(
      `${flags.outcomes}: the job "${id}" has its outcomes already, and nothing was changed; ` +
        `${options.goOn?.()} without --outcomes shows what comes next`,
    );
  }

  /** Refuses a file of outcomes that no job was waiting for. */
  checkAllTaken(): void {
    if (this.#given)
      throw new InputError(`${this.#given.path}: no job waits for outcomes; leave out --outcomes`);
  }

  /** The answers in the order of the jobs; or the path of a job that the user must run first. */
  async answers(jobs: readonly Job[], signal?: AbortSignal): Promise<Answer[] | string> {
    const { device, store } = this.#options;
    store?.checkSame(jobs);
    const answers: Answer[] = [];
    for (const job of jobs) {
      signal?.throwIfAborted();
      if (store && !store.has(job.id, 'job')) store.write(job.id, 'job', job);
      const answer =
        store?.answerTo(job) ??
        this.#takeGiven(job) ??
        (device.run && (await this.#run(device as Backend, job, signal)));
      if (!answer) return store?.pathOf(job.id) ?? job.id;
      answers.push(answer);
    }
    return answers;
  }

  #takeGiven(job: Job): Answer | undefined {
    if (!this.#given) return undefined;
    const answer = readAnswer(this.#given.path, job, this.#given.document);
    this.#options.store?.write(job.id, 'answer', { ...answer, formatVersion: FORMAT_VERSION });
    this.#given = undefined;
    return answer;
  }

  /** How the user gets past a job that the back end cannot deliver. */
  #waysOut(job: Job): string {
    const receipt = this.#options.store?.pathOf(job.id, 'receipt');
    return `give its outcomes with --outcomes, or delete ${receipt} to submit it anew`;
  }

  #earlierReceipt({ name }: Backend, job: Job): unknown {
    const earlier = this.#options.store?.submissionOf(job);
    if (earlier && earlier.device !== name && earlier.receipt !== undefined) {
      throw new InputError(
        `the job "${job.id}" went to ${earlier.device}, and not to ${name}; ` +
          `collect it from there, ${this.#waysOut(job)}`,
      );
    }
    if (earlier?.paid && earlier.receipt === undefined) {
      throw new InputError(
        `the job "${job.id}" was on its way to ${earlier.device}, but no id came back, so qnscd cannot tell ` +
          `whether it arrived. Look for it there, and then ${this.#waysOut(job)}`,
      );
    }
    return earlier?.receipt;
  }

  async #run(backend: Backend, job: Job, signal?: AbortSignal): Promise<Answer> {
    const { store, goOn } = this.#options;
    let receipt = this.#earlierReceipt(backend, job);
    const save = (value: unknown): void =>
      store?.write(job.id, 'receipt', {
        device: backend.name,
        paid: backend.paid,
        receipt: (receipt = value),
      });
    if (receipt === undefined) save(undefined);
    let answer: unknown;
    try {
      const running = (async () => backend.run(job, { receipt, save, signal }))();
      answer = await untilAborted(running, signal);
    } catch (error) {
      signal?.throwIfAborted();
      // Only a refusal of the job shows that it was not submitted.
      if (receipt === undefined && isInputError(error)) store?.remove(job.id, 'receipt');
      const remedy = store ? `. Earlier jobs are saved; ${goOn?.()} goes on from this one` : '';
      const message = `job "${job.id}" on ${backend.name}: ${describeError(error).replace(/\.$/, '')}${remedy}`;
      throw isInputError(error) ? new InputError(message) : new Stopped(message);
    }
    try {
      checkAnswer(job, answer);
    } catch (error) {
      store?.write(job.id, 'rejected', { answer });
      const remedy = store
        ? `. What came is in ${store.pathOf(job.id, 'rejected')}, and earlier jobs are saved. ` +
          `${goOn?.()} asks for it again; or ${this.#waysOut(job)}`
        : '';
      throw new Stopped(
        `job "${job.id}" on ${backend.name} came back wrong: ${describeError(error)}${remedy}`,
      );
    }
    store?.write(job.id, 'answer', answer);
    return answer;
  }
}
