import type { Scaling } from '@qnscd/datasets';
import { InputError } from '@qnscd/simulator';
import { z } from 'zod';
import { readJson, type Files } from '../../disk/files';
import { checkFormatVersion } from '../../disk/format';

/** What `scaling.json` holds. */
export interface StoredScaling extends Scaling {
  /** The names of the columns that it was fitted on, if they had any. */
  readonly columns?: readonly string[];
}

const numbers = z.array(z.number()).min(1);

const schema = z
  .object({
    columns: z.array(z.string()).optional(),
    components: z.array(numbers).min(1).optional(),
    low: numbers,
    high: numbers,
    interval: z.tuple([z.number(), z.number()]),
  })
  .refine(({ columns, components, low, high }) => {
    const width = components?.[0].length ?? low.length;
    const widths = [...(components ?? []), ...(columns ? [columns] : [])];
    const counts = [high, components ?? low];
    return (
      widths.every(({ length }) => length === width) &&
      counts.every(({ length }) => length === low.length)
    );
  });

export function readScaling(path: string, files: Files): StoredScaling {
  const document = readJson(path, files);
  checkFormatVersion(path, document);
  const { data } = schema.safeParse(document);
  if (data) return data;
  throw new InputError(`${path} is damaged, or is not the scaling.json of a run`);
}
