import { ENCODINGS } from '@qnscd/datasets';
import { z } from 'zod';
import { text } from './values';

/** How the rows of a table become states. Unlike the way to read a file, it holds for new data too. */
export const preparationSchema = z.strictObject({
  prepare: text.optional(),
  scaling: text.optional(),
});

export type PreparationConfig = z.infer<typeof preparationSchema>;

/** Whether `--prepare` names an encoding. That comes before a file which happens to share its name. */
export const isEncoding = (prepare: unknown): boolean =>
  ENCODINGS.some(({ name }) => name === String(prepare).split(':')[0]);

/** What `--prepare` names. `none` turns off that of a saved run. */
export const preparationOf = ({ prepare }: { prepare?: unknown }): string | undefined =>
  typeof prepare === 'string' && prepare !== 'none' ? prepare : undefined;
