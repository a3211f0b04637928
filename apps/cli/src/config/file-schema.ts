import { z } from 'zod';
import { listOf, oneOf, text, truth } from './values';

const columnName = z.preprocess(
  (value) => (typeof value === 'number' ? String(value) : value),
  text,
);

/** How to read a data file. */
export const fileSchema = z.strictObject({
  labels: text.optional(),
  labelColumn: columnName.optional(),
  statesKey: text.optional(),
  columns: listOf(columnName).optional(),
  layout: oneOf('rows', 'columns', 'matrices').optional(),
  normalize: truth.optional(),
  pad: truth.optional(),
  qubitOrder: oneOf('big', 'little').optional(),
  header: z
    .preprocess(
      (value) => (value === 'true' || value === 'false' ? value === 'true' : value),
      truth,
    )
    .optional(),
  decimal: oneOf('point', 'comma').optional(),
  encoding: text.optional(),
});

export type FileConfig = z.infer<typeof fileSchema>;
