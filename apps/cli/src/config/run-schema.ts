import { z } from 'zod';
import { problemSchema } from './problem-schema';
import { integer, numberFromText, positive, text, truth } from './values';

export const optionsSchema = z.record(z.string(), z.union([z.number(), z.boolean(), z.string()]));

/** A problem, and how training may use its states. */
export const setupSchema = problemSchema.extend({
  validation: z
    .preprocess(
      numberFromText,
      z.union([z.number(), text], { error: 'expected a file or a fraction' }),
    )
    .optional(),
  validationLabels: text.optional(),
  validationKey: text.optional(),
  singleUse: truth.optional(),
  rounds: integer(1).optional(),
});

export type SetupConfig = z.infer<typeof setupSchema>;

/** What one run and a comparison have in common. */
export const trainingSchema = setupSchema.extend({
  copies: integer(0).optional(),
  init: z
    .union([text, z.array(z.number())], { error: 'expected a file or a list of numbers' })
    .optional(),
  options: optionsSchema.default({}),
  schedule: text.optional(),
  charts: truth.default(true),
});

/** One training run. */
export const runSchema = trainingSchema.extend({
  optimizer: text.optional(),
  learningRate: z
    .unknown()
    .refine(
      (rate) => !/copies/.test(String(rate)),
      'expected a number; an expression goes in --schedule',
    )
    .pipe(positive)
    .optional(),
  device: text.optional(),
  logEvery: integer(0).default(600),
  checkpointEvery: integer(1).optional(),
});

export type RunConfig = z.infer<typeof runSchema>;
