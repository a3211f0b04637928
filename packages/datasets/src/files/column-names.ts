/* What the name of a column says about it. */
import { InputError } from '@qnscd/simulator';
import { quoted } from '../text/quote';
import { isIdName, LABEL_NAMES } from './names';
import type { Reading } from './options';

/** The columns of one amplitude. Without `im`, the cell in `re` may be complex itself. */
export interface Amplitude {
  readonly re: number;
  readonly im?: number;
  /** The name without its "re" or "im". */
  readonly key: string;
}

const PART = /(?<![a-z])(?:(re|real)|im|imag|imaginary)(?![a-z])/;
const LETTER = /(?<![a-z])(?:(r)|i)(?![a-z])/;

const spaced = (name: string): string => name.replace(/([a-z])(Re|Im)/, '$1 $2').toLowerCase();

export const isKnownName = (name: string, { labelColumn }: Reading): boolean =>
  [...LABEL_NAMES, labelColumn?.replace(/^\d+$/, 'label').toLowerCase()].includes(
    name.toLowerCase(),
  ) ||
  isIdName(name) ||
  PART.test(spaced(name));

/** Whether the names count from 0 or 1, or are all bit strings of one length, in any order. */
export function isBasisList(names: readonly string[]): boolean {
  if (names.length === 0 || !names.every((name) => /^\d+$/.test(name))) return false;
  const isBinary = names.every((name) => /^[01]+$/.test(name) && 2 ** name.length === names.length);
  const numbers = Float64Array.from(names, (name) => parseInt(name, isBinary ? 2 : 10)).sort();
  return numbers[0] <= 1 && numbers.every((number, k) => number === numbers[0] + k);
}

function pairBy(
  pattern: RegExp,
  names: readonly string[],
  columns: readonly number[],
): Amplitude[] | number {
  const waiting = new Map<string, number[]>();
  const keyOf = (column: number): string => spaced(names[column]).replace(pattern, '');
  const isImaginary = (column: number): boolean =>
    pattern
      .exec(spaced(names[column]))
      ?.slice(1)
      .includes(undefined as never) ?? false;
  for (const column of columns.filter(isImaginary).reverse()) {
    const partners = waiting.get(keyOf(column)) ?? [];
    waiting.set(keyOf(column), partners);
    partners.push(column);
  }
  const amplitudes: Amplitude[] = [];
  for (const re of columns.filter((column) => !isImaginary(column))) {
    const isPart = waiting.size > 0 && pattern.test(spaced(names[re]));
    const im = isPart ? waiting.get(keyOf(re))?.pop() : undefined;
    if (isPart && im === undefined) return re;
    amplitudes.push({ re, im, key: isPart ? keyOf(re) : names[re].toLowerCase() });
  }
  return [...waiting.values()].flat()[0] ?? amplitudes;
}

/** Joins each column such as `re0`, `a0_real` or `Re(a0)` with its imaginary part. */
export function pairColumns(
  names: readonly string[],
  columns: readonly number[],
  { wants }: Reading,
): Amplitude[] {
  if (wants !== 'states' || !names.some(Boolean)) return columns.map((re) => ({ re, key: '' }));
  const pairs = pairBy(PART, names, columns);
  if (typeof pairs === 'number') {
    throw new InputError(
      `column ${quoted(names[pairs])} has no partner; name real and imaginary parts alike, as in re0, im0`,
    );
  }
  if (pairs.some(({ im }) => im !== undefined)) return pairs;
  const lettered = pairBy(LETTER, names, columns);
  return typeof lettered === 'number' ? pairs : lettered;
}

/** The columns named alike and numbered as a basis is, such as a0 to a7, in that order. */
export function basisColumns(
  amplitudes: readonly Amplitude[],
  isLength: (count: number) => boolean,
): Amplitude[] | undefined {
  const families = new Map<string, [string, Amplitude][]>();
  for (const amplitude of amplitudes) {
    const last = [...amplitude.key.matchAll(/\d+/g)].at(-1);
    if (!last) continue;
    const stem = `${amplitude.key.slice(0, last.index)}#${amplitude.key.slice(last.index + last[0].length)}`;
    const family = families.get(stem) ?? [];
    families.set(stem, family);
    family.push([last[0], amplitude]);
  }
  const largest = [...families.values()].reduce((a, b) => (b.length > a.length ? b : a), []);
  if (!isLength(largest.length) || !isBasisList(largest.map(([number]) => number)))
    return undefined;
  return largest
    .sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1))
    .map(([, amplitude]) => amplitude);
}
