/* Which of several named things holds the states: arrays, sheets, or columns of lists. */
import { InputError } from '@qnscd/simulator';
import { listed, quoted } from '../../text/quote';
import {
  findKey,
  folded,
  HELD_OUT,
  IMAGINARY_NAMES,
  LABEL_NAMES,
  REAL_NAMES,
  splitOf,
  STATE_NAMES,
  wordsOf,
} from '../names';
import type { Reading } from '../options';
import { keyOf } from './plan';

export interface Candidate {
  readonly re: number;
  readonly im?: number;
  /** The name without its "real" or "imag". */
  readonly key: string;
}

export const hasWord = (name: string, words: readonly string[]): boolean =>
  wordsOf(name).some((word) => words.includes(word));

const without = (name: string, words: readonly string[]): string =>
  wordsOf(name)
    .filter((word) => !words.includes(word))
    .join('_');

/** Joins each name such as `states_real` or `states` with its `states_imag`. */
export function withPartners(names: readonly string[], places: readonly number[]): Candidate[] {
  const [real, imaginary] = [
    [...REAL_NAMES, 'r'],
    [...IMAGINARY_NAMES, 'i'],
  ];
  const partners = new Map(
    places
      .filter((k) => hasWord(names[k], imaginary))
      .map((k) => [without(names[k], imaginary), k]),
  );
  const all = places.map((re): Candidate => {
    const key = without(names[re], real);
    const im = hasWord(names[re], imaginary) ? undefined : partners.get(key);
    const isPair = im !== undefined && (hasWord(names[re], real) || !hasWord(names[im], ['i']));
    return isPair ? { re, im, key: key || 'states' } : { re, key: names[re] };
  });
  const taken = new Set(all.map(({ im }) => im));
  return all.filter(({ re }) => !taken.has(re));
}

export const noSuchKey = (option: string, name: string, names: readonly string[]): InputError =>
  new InputError(
    `option \`${option}\`: there is no ${quoted(name)}; the file has ${listed(names)}`,
  );

/** The split for validation, best of all beside the training states, as `X_val` is to `X_train`. */
function heldOutOf(candidates: readonly Candidate[], trained = ''): Candidate | undefined {
  const stem = (name: string): string => without(name, ['train', ...HELD_OUT, ...REAL_NAMES]);
  const rank = ({ key }: Candidate): number =>
    HELD_OUT.indexOf(splitOf(key) ?? '') + (stem(key) === stem(trained) ? 0 : HELD_OUT.length);
  return candidates
    .filter(({ key }) => HELD_OUT.includes(splitOf(key) ?? '') && splitOf(key) !== splitOf(trained))
    .sort((a, b) => rank(a) - rank(b))[0];
}

/**
 * The states, by the option, the training file, a usual name, or as all that `couldHold` them.
 * It returns the several candidates that are left, if nothing tells them apart.
 */
export function findStates(
  names: readonly string[],
  all: readonly Candidate[],
  couldHold: (place: number) => boolean,
  { statesKey, like, heldOut, notes }: Reading,
): Candidate[] {
  const named = (name: string): Candidate | undefined =>
    all.find(({ re }) => names[re] === name) ??
    all.find(({ re, im = re, key }) => findKey([key, names[re], names[im]], [folded(name)]));
  if (statesKey !== undefined) {
    const given = named(statesKey);
    if (!given) throw noSuchKey('statesKey', statesKey, names);
    return [given];
  }
  if (all.length === 1) return [...all];
  const possible = (): Candidate[] =>
    all.filter(({ re, key }) => !hasWord(key, LABEL_NAMES) && couldHold(re));
  const trained = like && keyOf(like);
  const held = heldOut ? heldOutOf(possible(), trained) : undefined;
  if (held) {
    notes.push(`the validation states are taken from ${quoted(names[held.re])}`);
    return [held];
  }
  const keys = all.map(({ key }) => key);
  const usual =
    (trained && (heldOut || splitOf(trained) !== 'train') ? named(trained) : undefined) ??
    all[keys.indexOf(findKey(keys, STATE_NAMES) ?? '')];
  if (usual) return [usual];
  const candidates = possible();
  const likely = candidates.filter(({ key }) => hasWord(key, STATE_NAMES));
  return likely.length === 1 ? likely : candidates;
}

export function onlyStates(found: readonly Candidate[], names: readonly string[]): Candidate {
  if (found.length === 1) return found[0];
  const choices = found.length > 0 ? found.map(({ re }) => names[re]) : names;
  throw new InputError(
    names.length === 0
      ? 'the file holds no states: it is empty'
      : `the states could be any of ${listed(choices)}; set option \`statesKey\` to their name`,
  );
}
