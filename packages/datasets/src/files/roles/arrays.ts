/* Which named arrays hold the states, the labels and the rest. */
import { InputError } from '@qnscd/simulator';
import type { ClassName } from '../../dataset';
import { possibleSizes } from '../../state-table';
import { listed, quoted } from '../../text/quote';
import type { Arrays } from '../formats/source';
import { findKey, folded, isIdName, LABEL_NAMES, MATRIX_NAMES, splitOf, wordsOf } from '../names';
import { labelsIn } from '../one-hot';
import { checkVersion, type Reading } from '../options';
import { attempt } from '../place';
import { findStates, hasWord, noSuchKey, onlyStates, withPartners } from './keys';
import type { Plan } from './plan';

/** What is known of the states when their labels are sought. */
export interface Sought {
  /** The name of their array, sheet or file. */
  readonly key: string;
  /** The numbers of states that there may be. */
  readonly sizes: readonly number[];
  readonly hasIds?: boolean;
}

const isClassName = (label: ClassName): boolean =>
  typeof label === 'string' || Number.isInteger(label);

/** Of the names that add to `base` only words of `key`, the one with most: `y_test` for `X_test`. */
function companion(
  names: readonly string[],
  key: string,
  bases: readonly string[],
): string | undefined {
  const own = wordsOf(key);
  const ranked = bases.flatMap((base) =>
    names.filter(
      (name) => hasWord(name, [base]) && wordsOf(name).every((w) => w === base || own.includes(w)),
    ),
  );
  return ranked.sort((a, b) => wordsOf(b).length - wordsOf(a).length)[0];
}

/** The labels among the `free` names. Under an unusual name, they are the only list that fits. */
function findLabels(
  { names, fields }: Arrays,
  free: readonly string[],
  { key, sizes }: Sought,
  { labelColumn, heldOut, notes }: Reading,
): string | undefined {
  if (labelColumn !== undefined) {
    const splits = [splitOf(labelColumn), splitOf(key)];
    const bases = wordsOf(labelColumn).filter((word) => word !== splits[0]);
    const given =
      (heldOut ? companion(free, `${key} ${bases.join(' ')}`, bases) : undefined) ??
      (names.includes(labelColumn) ? labelColumn : findKey(names, [folded(labelColumn)]));
    if (given === undefined) throw noSuchKey('labelColumn', labelColumn, names);
    if (splits[1] && splitOf(given) && splitOf(given) !== splits[1])
      notes.push(`${quoted(given)} and ${quoted(key)} seem to belong to different splits`);
    return given;
  }
  const usual = companion(free, key, LABEL_NAMES);
  if (usual !== undefined) return usual;
  const candidates = free.filter((name) => {
    if (isIdName(name) || hasWord(name, ['weights', 'classes', 'version'])) return false;
    const field = fields[names.indexOf(name)];
    const list = attempt(() =>
      hasWord(name, LABEL_NAMES) ? labelsIn(field, sizes) : field.list(),
    );
    return (
      list && list.length > 1 && sizes.includes(list.length) && Array.from(list).every(isClassName)
    );
  });
  if (candidates.length > 1) {
    throw new InputError(
      `the labels could be ${listed(candidates)}; set option \`labelColumn\` to one of them, or to none`,
    );
  }
  if (candidates.length > 0) notes.push(`the labels are taken from ${quoted(candidates[0])}`);
  return candidates[0];
}

const placeIn = ({ names }: Arrays, name?: string): number | undefined =>
  name === undefined ? undefined : names.indexOf(name);

/** The roles of all arrays but the states. Those of another split belong to other states. */
function planBeside(
  source: Arrays,
  others: readonly string[],
  sought: Sought,
  isOtherSplit: (split?: string) => boolean,
  reading: Reading,
): Omit<Plan, 'states'> {
  const { names, fields } = source;
  const own = splitOf(sought.key);
  const free = others.filter((name) => {
    const split = splitOf(name);
    return split === own || !((split && own) || isOtherSplit(split));
  });
  const seeks = !reading.labelFile && reading.labelColumn !== 'none';
  const label = seeks ? findLabels(source, free, sought, reading) : undefined;
  const listIn = (bases: string[]): number | undefined => {
    const place = placeIn(source, companion(free, sought.key, bases));
    const list = place === undefined ? undefined : attempt(() => fields[place].list());
    return list && sought.sizes.includes(list.length) ? place : undefined;
  };
  const version = names.indexOf('formatVersion');
  const rest = others.filter((name) => name !== label);
  return {
    labels: label === undefined ? [] : [names.indexOf(label)],
    id: listIn(['id', 'ids', 'index']),
    weights: listIn(['weights']),
    classes: placeIn(source, label === undefined ? undefined : findKey(rest, ['classes'])),
    blank: [version],
    // The files that are written here hold one state in each row, even if they are square.
    layout: version < 0 ? undefined : 'rows',
  };
}

export function planArrays(source: Arrays, reading: Reading): Plan {
  const { names, fields } = source;
  checkVersion(attempt(() => fields[names.indexOf('formatVersion')]?.list())?.[0]);
  const isTable = (place: number): boolean => !attempt(() => fields[place].list());
  const all = withPartners(names, [...names.keys()]);
  const bare = names[0] === '' ? all : undefined;
  const { re, im, key } = onlyStates(bare ?? findStates(names, all, isTable, reading), names);
  const isMatrices = MATRIX_NAMES.includes(folded(key)) || hasWord(key, MATRIX_NAMES);
  const others = names.filter((_, place) => place !== re && place !== im);
  const sizes =
    others.length > 0 ? possibleSizes(fields[re].numbers(), reading.layout, reading.pad) : [];
  const isOtherSplit = (split?: string): boolean =>
    others.some(
      (name) =>
        splitOf(name) === split && !hasWord(name, LABEL_NAMES) && isTable(names.indexOf(name)),
    );
  const plan = planBeside(source, others, { key: names[re], sizes }, isOtherSplit, reading);
  const layout = isMatrices ? 'matrices' : plan.layout;
  return { ...plan, states: [{ re, im }], isWhole: true, layout };
}

/** The roles in a file of labels. */
export function planLabelArrays(source: Arrays, sought: Sought, reading: Reading): Plan {
  if (source.names.length === 1) return { states: [], labels: [0] };
  const plan = planBeside(source, source.names, sought, () => false, reading);
  if (plan.labels.length > 0) return { ...plan, states: [], weights: undefined };
  throw new InputError(
    'it holds no list of one label for each state; name its key with option `labelColumn`',
  );
}
