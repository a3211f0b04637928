/* Labels that have a file of their own, and how they are matched with the states. */
import { InputError } from '@qnscd/simulator';
import type { ClassName } from '../dataset';
import { quoted } from '../text/quote';
import { walkRows, type Sides } from './cells';
import { parseReal } from './formats/numbers';
import type { Arrays } from './formats/source';
import { labelKey } from './label-names';
import { isIdName } from './names';
import { labelsIn } from './one-hot';
import type { Reading, Roles } from './options';
import type { Decision } from './roles/decide';
import type { Plan } from './roles/plan';

/** What goes with the states among named arrays. */
export function sidesOfArrays(source: Arrays, plan: Plan, sizes: readonly number[]): Sides {
  const list = (place?: number): ArrayLike<ClassName> | undefined =>
    place === undefined ? undefined : source.fields[place].list();
  const [classes, weights] = [list(plan.classes), list(plan.weights)];
  return {
    labels: plan.labels.length > 0 ? labelsIn(source.fields[plan.labels[0]], sizes) : undefined,
    classes: classes && Array.from(classes),
    ids: list(plan.id),
    weights: weights && new Float64Array(weights.length).map((_, k) => Number(weights[k])),
    placeOf: source.placeOf,
  };
}

/** How many cells above a column of labels are none: there is one too many, or they are unlike the rest. */
function headerLength(labels: string[], sizes: readonly number[], { header }: Reading): number {
  const isNumber = (label: string): boolean => parseReal(label) !== undefined;
  const start = labels.findIndex(isNumber);
  if (header === false) return 0;
  if (start > 0 && labels.slice(start).every(isNumber)) return start;
  if (sizes.includes(labels.length) || !sizes.includes(labels.length - 1)) return 0;
  if (header || (start !== 0 && labels.lastIndexOf(labels[0]) === 0)) return 1;
  if (labels[0] !== '0') return 0;
  if (!labels.slice(1).includes('0')) return 1;
  throw new InputError(
    'there is one label too many; if the first 0 is the header that pandas writes, set option `header` to true',
  );
}

export function readLabels(
  { source, plan }: Decision,
  sizes: readonly number[],
  reading: Reading,
): Sides {
  if ('fields' in source) return sidesOfArrays(source, plan, sizes);
  const sides = walkRows(source, plan);
  if (!sides.labels) throw new InputError('the file holds no labels');
  if (source.names.some(Boolean) || plan.labels.length > 1) return sides;
  const labels = Array.from(sides.labels);
  const start = headerLength(labels.map(String), sizes, reading);
  if (start > 0 && isIdName(String(labels[start - 1])))
    throw new InputError('it holds ids, but no column of labels');
  if (start > 0) reading.notes.push(`${quoted(labels[start - 1])} is taken for the header`);
  const ids = sides.ids && Array.from(sides.ids).slice(start);
  return { ...sides, labels: labels.slice(start), ids };
}

/** `7`, `07` and `7.0` are one id, as a spreadsheet would have it, unless that makes two of them equal. */
function keysOf(lists: readonly ArrayLike<ClassName>[]): ClassName[][] {
  const exact = lists.map((ids) => Array.from(ids, (id) => String(id).trim().normalize()));
  const loose = exact.map((ids) => ids.map((id) => labelKey(id.replace(/^0+(?=\d+$)/, ''))));
  return loose.every((ids, k) => new Set(ids).size === new Set(exact[k]).size) ? loose : exact;
}

/** Where the states have no ids, those of the labels could still be their row numbers. */
function checkPositions(ids: ArrayLike<ClassName>, isNamed: boolean, { notes }: Reading): void {
  const [keys] = keysOf([ids]);
  const isInOrder = keys.every((key, k) => key === Number(keys[0]) + k);
  const sorted = Float64Array.from(keys, Number).sort();
  const isShuffled = !isInOrder && sorted[0] <= 1 && sorted.every((id, k) => id === sorted[0] + k);
  if (isShuffled && isNamed) {
    throw new InputError(
      'the labels have ids that are out of order, and the states have none; ' +
        'give the states ids too, sort the labels by theirs, or remove those if the rows already match',
    );
  }
  if (!isInOrder)
    notes.push('the states have no ids, so the labels are matched with them by position');
}

/** pandas numbers the rows of each frame on its own, so two such indices need not agree. */
export const isTrueId = (name: Roles['id']): boolean =>
  typeof name === 'string' && !/^(unnamed|index$|level_0$|#$)/i.test(name);

/** The labels in the order of the states: by id where both have ids, and otherwise by position. */
export function joinLabels(
  states: Sides & Pick<Roles, 'id'>,
  found: Sides,
  label: Decision,
  reading: Reading,
): ArrayLike<ClassName> {
  const { labels = [], ids } = found;
  const { id } = label.roles;
  // `qnscd predict` writes each state's place in its file under this name.
  const isPlace = id === 'state' && states.id !== id && parseReal(String(ids?.[0])) !== undefined;
  const own = isPlace ? Array.from(labels, (_, place) => place) : states.ids;
  if (!ids || !own) {
    if ('sample' in label.source) label.source.checkOrder?.();
    if (ids) checkPositions(ids, isTrueId(id), reading);
    return labels;
  }
  const [wanted, given] = keysOf([own, ids]);
  if (wanted.length === given.length && wanted.every((key, k) => key === given[k])) return labels;
  const places = new Map(given.map((key, k) => [key, k]));
  const missing = wanted.findIndex((key) => !places.has(key));
  const twice = given.findIndex((key, k) => labels[places.get(key) as number] !== labels[k]);
  if (missing < 0 && twice < 0) {
    const spare = places.size - new Set(wanted).size;
    reading.notes.push(
      `the labels are joined with the states by the ids in ${quoted(id)}` +
        (spare > 0 ? `; ${spare} of them belong to no state` : ''),
    );
    return wanted.map((key) => labels[places.get(key) as number]);
  }
  if (!(isTrueId(id) && isTrueId(states.id)) && wanted.length === given.length) {
    if ('sample' in label.source) label.source.checkOrder?.();
    reading.notes.push("the labels' ids are not the states', so they are matched by position");
    return labels;
  }
  throw new InputError(
    missing >= 0
      ? `no label has the id ${quoted(own[missing])} of state ${missing}; add one, or remove the ids to match by position`
      : `the id ${quoted(ids[twice])} has two different labels; give it one`,
  );
}
