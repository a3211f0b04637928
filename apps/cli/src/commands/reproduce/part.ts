import { z } from 'zod';
import { tuningShape } from '../../config/comparison-schema';
import { integer, listOf, text, truth } from '../../config/values';
import type { Section } from '../../reports/section';

export const reproduceSchema = z.strictObject({
  parts: listOf(text).optional(),
  starts: text.optional(),
  experiments: listOf(text).optional(),
  seeds: integer(1, 10_000).default(5),
  seed: integer(0).default(0),
  copies: integer(6).optional(),
  ...tuningShape,
  charts: truth.default(true),
});

export type ReproduceConfig = z.infer<typeof reproduceSchema>;

/** One table or figure of the paper, regenerated. */
export interface Part {
  readonly section: Section;
  /** Its place in the JSON result. */
  readonly data: unknown;
  /** Tidy tables, by file name. */
  readonly csv: Readonly<Record<string, string | Uint8Array>>;
}
