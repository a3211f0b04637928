import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import type { Answer, Backend, CompiledSize, Job, JobHandle, Limits } from '@qnscd/devices';
import { InputError, Random } from '@qnscd/simulator';
import { z } from 'zod';
import { Stopped } from '../../failure';
import { note } from '../../terminal/notes';
import type { Dialect, Translation } from './dialect';
import type { Ask } from './process';
import { redact } from './redact';

/** What `describe` in `python/provider.py` returns, with the name that `--device` gave. */
export interface Description {
  readonly name: string;
  readonly paid: boolean;
  readonly limits: Limits;
  readonly gates?: readonly string[];
}

/** What `collect` there returns. */
interface Collected {
  readonly status?: string;
  readonly outcomes?: string[][][];
  readonly failure?: string | null;
}

const receiptSchema = z.object({
  /** The outcomes that earlier attempts gave, by circuit and row. A row may be short or empty. */
  kept: z.array(z.array(z.array(z.string()))).optional(),
  /** It is saved before the job is sent, so that its tag leads to a job whose id was never saved. */
  attempt: z
    .object({ tag: z.string(), at: z.iso.datetime(), id: z.string().optional() })
    .optional(),
});

type Receipt = z.infer<typeof receiptSchema>;

/** How long a provider may take to list a job that it was being sent, in milliseconds. */
const LISTING_DELAY = 60_000;

/** How far this computer's clock may be ahead of a provider's. */
const CLOCK_ERROR = 86_400_000;

/** Waits a little longer each time, up to 20 seconds. */
const pause = (turn: number, signal?: AbortSignal): Promise<void> =>
  setTimeout(Math.min(250 * 1.5 ** turn, 20_000), undefined, { signal });

/** At most `count` of the shots. They are drawn at random, since a device may sort them. */
function someOf(shots: readonly string[], count: number, random: Random): string[] {
  let wanted = count;
  return shots.filter((_, k) => random.integer(shots.length - k) < wanted && wanted-- > 0);
}

/** A provider's device, through its SDK. One job of ours is one job of the provider's. */
export class BridgeBackend implements Backend {
  readonly name: string;
  readonly paid: boolean;
  readonly limits: Limits;
  readonly #ask: Ask;
  readonly #seed: number;
  readonly #translate: (job: Job) => Translation[];

  constructor(
    ask: Ask,
    device: Description,
    { dialect, seed }: { dialect: Dialect; seed: number },
  ) {
    this.name = device.name;
    this.paid = device.paid;
    this.limits = { ...device.limits, equalShots: true };
    this.#ask = ask;
    this.#seed = seed;
    const translations = new Map<string, Translation>();
    this.#translate = ({ circuits }) =>
      circuits.map((circuit) => {
        if (circuit.rows.some((row) => row.class !== undefined)) {
          throw new InputError(
            'its states come from your own source, which a provider cannot feed in; ' +
              'use --prepare, or --device manual',
          );
        }
        const translation = translations.get(circuit.qasm) ?? dialect(circuit, device.gates ?? []);
        translations.set(circuit.qasm, translation);
        return translation;
      });
  }

  /** The rows to send, by circuit: those that lack shots, and others if the job would be too small. */
  #rowsToSend({ circuits }: Job, kept: Receipt['kept']): number[][] {
    const { shots } = circuits[0].rows[0];
    const isMissing = (c: number, r: number): boolean => (kept?.[c]?.[r]?.length ?? 0) < shots;
    const missing = circuits.flatMap(({ rows }, c) => rows.filter((_, r) => isMissing(c, r)));
    let room = (this.limits.leastJobShots ?? 1) / shots - missing.length;
    return circuits.map(({ rows }, c) =>
      [...rows.keys()].filter((r) => isMissing(c, r) || room-- > 0),
    );
  }

  #submit(job: Job, sent: readonly number[][], tag: string): Promise<string> {
    const programs = this.#translate(job).map(({ source, inputs, valuesOf }, c) => {
      const rows = sent[c].map((r) => valuesOf(job.circuits[c].rows[r].values));
      return { source, inputs, rows };
    });
    return this.#ask('submit', {
      programs: programs.filter(({ rows }) => rows.length > 0),
      shots: job.circuits[0].rows[0].shots,
      tag,
      seed: new Random(this.#seed).split(job.id).integer(2 ** 31),
    });
  }

  /** The id of an attempt that was cut short, or nothing if the provider never got it. */
  async #find(tag: string, at: string, signal?: AbortSignal): Promise<string | undefined> {
    const since = new Date(Date.parse(at) - CLOCK_ERROR).toISOString();
    const deadline = Math.min(Date.parse(at), Date.now()) + LISTING_DELAY;
    for (let turn = 0; ; turn++) {
      const isLast = Date.now() > deadline;
      const id = await this.#ask<string | null>('find', { tag, since });
      if (id || isLast) return id ?? undefined;
      if (turn === 0) note(`${this.name} does not list the last job yet; waiting up to a minute`);
      await pause(turn, signal);
    }
  }

  async #collect(id: string, signal?: AbortSignal): Promise<Collected> {
    for (let turn = 0; ; turn++) {
      const collected = await this.#ask<Collected>('collect', { id });
      if (!collected.status) return collected;
      if (turn === 5) note(`the job ${id} is ${collected.status.toLowerCase()} at ${this.name}`);
      await pause(turn, signal);
    }
  }

  async run(job: Job, handle: JobHandle): Promise<Answer> {
    const { circuits } = job;
    const { shots } = circuits[0].rows[0];
    if (circuits.some(({ rows }) => rows.some((row) => row.shots !== shots)))
      throw new InputError('all rows of a job must have the same number of shots');
    const translations = this.#translate(job);
    // An offline job dies with its process, and costs nothing to run again.
    const save = (receipt: Receipt): void => void (this.paid && handle.save(receipt));
    const { data: receipt } = receiptSchema.safeParse(handle.receipt ?? {});
    if (!receipt)
      throw new InputError('its receipt is damaged; delete that file to submit it anew');

    const sent = this.#rowsToSend(job, receipt.kept);
    let { attempt } = receipt;
    let id = attempt && (attempt.id ?? (await this.#find(attempt.tag, attempt.at, handle.signal)));
    if (!attempt || !id) {
      handle.signal?.throwIfAborted();
      attempt = { tag: `qnscd-${randomUUID()}`, at: new Date().toISOString() };
      save({ ...receipt, attempt });
      id = await this.#submit(job, sent, attempt.tag);
    }
    save({ ...receipt, attempt: { ...attempt, id } });

    const { outcomes = [], failure } = await this.#collect(id, handle.signal);
    const random = new Random(this.#seed).split(job.id).split('surplus');
    let program = 0;
    const kept = circuits.map(({ rows }, c) => {
      const own = rows.map((_, r) => receipt.kept?.[c]?.[r] ?? []);
      const measured = sent[c].length > 0 ? outcomes[program++] : [];
      // Rows are known by their place alone, so a list that lacks some cannot be matched to them.
      if (measured?.length !== sent[c].length) return own;
      sent[c].forEach((r, k) => {
        const added = someOf(measured[k], shots - own[r].length, random);
        own[r] = [...own[r], ...added.map(translations[c].bitsOf)];
      });
      return own;
    });
    const rows = kept.flat();
    const whole = rows.filter((row) => row.length === shots).length;
    if (whole === rows.length) return { id: job.id, outcomes: kept };
    save({ kept });
    const fault = failure ? `failed: ${redact(failure).replace(/\.$/, '')}` : 'came back short';
    const rest =
      whole > 0
        ? `${whole} of its ${rows.length} rows are whole and saved, and the others will be sent again`
        : 'It will be sent again';
    throw new Stopped(`the provider's job ${id} ${fault}. ${rest}`);
  }
}

/** The size of a job after the SDK's own compiler. */
export async function compiledSize(ask: Ask, { circuits }: Job): Promise<CompiledSize> {
  const total = { depth: 0, twoQubitGates: 0 };
  for (const { qasm, rows } of circuits) {
    const { depth, twoQubitGates } = await ask<CompiledSize>('size', { source: qasm });
    total.depth = Math.max(total.depth, depth);
    for (const { shots } of rows) total.twoQubitGates += shots * twoQubitGates;
  }
  return total;
}
