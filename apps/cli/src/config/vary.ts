/* The values of `--vary KEY=A,B`. */
import { InputError } from '@qnscd/simulator';
import { z } from 'zod';

/** A value as a flag or a JSON file gives it. */
export type VariedValue = string | number | boolean;

/** Stands for a setting that is left out. */
export const NONE = 'none';

/**
 * Splits at semicolons if there are any. Otherwise it splits at commas, except for those in brackets
 * and those before a further `key=value` of one name, as in `ising:4,field=2`.
 */
export function splitValues(text: string): string[] {
  if (text.includes(';'))
    return text
      .split(';')
      .map((value) => value.trim())
      .filter(Boolean);
  const values: string[] = [];
  const isOpen = (value: string): boolean =>
    value.split(/[[(]/).length > value.split(/[\])]/).length;
  for (const piece of text.split(',')) {
    const last = values.at(-1);
    const goesOn =
      last !== undefined && (isOpen(last) || (last.includes(':') && /^\s*[\w-]+=/.test(piece)));
    values.push(goesOn ? `${values.pop()},${piece}` : piece.trim());
  }
  return values;
}

/** The values of each key, from the texts of the flags. A key that is repeated gets the values of both. */
export function parseVary(texts: readonly string[]): Record<string, string[]> {
  const varied = new Map<string, string[]>();
  for (const text of texts) {
    const [, key, list] = /^\s*(?:--)?([\w-]+)\s*=(.+)$/s.exec(text) ?? [];
    if (!key) throw new InputError(`--vary ${text}: expected KEY=A,B, such as beta=0.7,1,2`);
    varied.set(key, [...(varied.get(key) ?? []), ...splitValues(list)]);
  }
  return Object.fromEntries(varied);
}

const error = 'expected a list of values for each setting, such as { "beta": [0.7, 1] }';

/** `null` stands for {@link NONE}, and a table or a list for its JSON. */
const value = z.unknown().transform((given): VariedValue => {
  if (given === null) return NONE;
  return typeof given === 'object' ? JSON.stringify(given) : (given as VariedValue);
});

/** The values of each key, as an object or as the texts of the flags. */
export const varySchema = z.preprocess(
  (given) =>
    typeof given === 'string' || Array.isArray(given)
      ? parseVary([given].flat().map(String))
      : given,
  z.record(z.string(), z.array(value, error).min(1, error), error),
);

/** The settings, and then the settings with each varied value by itself. */
export function eachVariedValue(settings: Record<string, unknown>): Record<string, unknown>[] {
  const varied = Object.entries(varySchema.safeParse(settings.vary).data ?? {});
  return [
    settings,
    ...varied.flatMap(([key, values]) =>
      values.filter((own) => own !== NONE).map((own) => ({ ...settings, [key]: own })),
    ),
  ];
}
