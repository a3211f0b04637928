import { z } from 'zod';
import { optionsSchema, trainingSchema } from './run-schema';
import { integer, listOf, numberFromText, positive, text } from './values';
import { varySchema } from './vary';

const contender = z.union(
  [
    text,
    z.strictObject({
      optimizer: text,
      label: text.optional(),
      options: optionsSchema.optional(),
      learningRate: positive.optional(),
      schedule: text.optional(),
    }),
  ],
  {
    error:
      'expected a name, or an object with optimizer, label, options, learningRate and schedule',
  },
);

/** What every sweep over seeds has. A bare `--tune` means the loss. */
export const tuningShape = {
  tune: z
    .preprocess(
      (value) => (typeof value === 'boolean' ? (value ? 'loss' : undefined) : value),
      z.enum(['loss', 'target'], { error: 'expected loss or target' }).optional(),
    )
    .optional(),
  tuneSeeds: integer(1, 10_000).default(5),
};

export const comparisonSchema = trainingSchema.extend({
  optimizers: listOf(contender).optional(),
  seeds: integer(1, 10_000).default(11),
  learningRates: listOf(positive).optional(),
  ...tuningShape,
  vary: varySchema.optional(),
  /** Where the files among the varied values are found from. Tables show the values as they are given. */
  varyFolder: text.optional(),
  target: z
    .preprocess(numberFromText, z.number({ error: 'expected a number, such as 0.8' }))
    .optional(),
  points: integer(2, 10_000).optional(),
});

export type ComparisonConfig = z.infer<typeof comparisonSchema>;
