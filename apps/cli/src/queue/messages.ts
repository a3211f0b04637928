/* What a sweep and its workers send each other. Each checks what it receives. */
import { InputError } from '@qnscd/simulator';
import type { Outcome } from '@qnscd/training';
import { z } from 'zod';
import { optionsSchema, setupSchema } from '../config/run-schema';
import type { Job } from '../trials/job';

export const JOB_FORMAT_VERSION = 1;

/** For all the input files of a sweep together. */
export const MAX_FILE_BYTES = 2 ** 30;

const fileSchema = z.strictObject({
  /** As the job's settings name it. To a worker it is a label, never a path. */
  name: z.string(),
  sha256: z.string().regex(/^[0-9a-f]{64}$/),
  size: z.int().min(0),
});

export type FileEntry = z.infer<typeof fileSchema>;

export const totalSize = (files: readonly { size: number }[]): number =>
  files.reduce((sum, { size }) => sum + size, 0);

export interface JobData {
  readonly formatVersion: typeof JOB_FORMAT_VERSION;
  readonly job: Job;
  readonly files: readonly FileEntry[];
}

const jobDataSchema: z.ZodType<JobData> = z.strictObject({
  formatVersion: z.literal(JOB_FORMAT_VERSION, `this worker reads version ${JOB_FORMAT_VERSION}`),
  job: z.strictObject({
    setup: setupSchema,
    optimizer: z.string(),
    options: optionsSchema.optional(),
    learningRate: z.number().optional(),
    schedule: z.string().optional(),
    seed: z.number(),
    copies: z.number().optional(),
    points: z.number().optional(),
    skipsValidation: z.literal(true).optional(),
    initialParameters: z.array(z.number()).optional(),
  }),
  files: z
    .array(fileSchema)
    .refine((files) => totalSize(files) <= MAX_FILE_BYTES, 'they are over the limit of 1 GiB'),
});

export function readJobData(data: unknown): JobData {
  const { data: parsed, error } = jobDataSchema.safeParse(data);
  if (parsed) return parsed;
  const [{ path, message }] = error.issues;
  throw new InputError(`${path.join('.') || 'job'}: ${message}`);
}

const figure = z.custom<number>((value) => typeof value === 'number');

const outcomeSchema = z.union([
  z.object({ error: z.string() }),
  z.object({
    copies: figure,
    gatesPerCopy: figure.nullable(),
    expectedLoss: figure,
    expectedAccuracy: figure.nullable(),
    parameters: z.array(figure),
    curve: z.array(figure),
  }),
]);

/** JSON, in which NaN, the infinities and −0 survive. */
export function writeOutcome(outcome: Outcome): string {
  return JSON.stringify(outcome, (_, value: unknown) => {
    if (Object.is(value, -0)) return { number: '-0' };
    return typeof value === 'number' && !Number.isFinite(value) ? { number: String(value) } : value;
  });
}

const revive = (_: string, value: unknown): unknown =>
  typeof Object(value).number === 'string' ? Number(Object(value).number) : value;

/** `undefined` if there is none, or it is damaged. */
export function readOutcome(text: string | null): Outcome | undefined {
  try {
    // A reviver is slow, and few outcomes need one.
    const outcome: Outcome = JSON.parse(
      text ?? 'null',
      text?.includes('{"number"') ? revive : undefined,
    );
    // Not the schema's copy of it: the order of the keys shows in the files of a sweep.
    return outcomeSchema.safeParse(outcome).success ? outcome : undefined;
  } catch {
    return undefined;
  }
}
