/* Recorded shots as PennyLane's `classical_shadow` returns them. */
import { InputError } from '@qnscd/simulator';
import type { ClassName } from '../../dataset';
import { indexLabels } from '../../labels';
import { describeShape, stridesOf, type NumericArray } from '../../numeric-array';
import type { RecordedShots, Shot } from '../../recorded-shots';
import { listed, quoted } from '../../text/quote';
import type { Sides } from '../cells';
import { openFile } from '../formats/open';
import type { Arrays } from '../formats/source';
import { readLabels } from '../label-file';
import { resolveLabels } from '../label-names';
import { findKey, LABEL_NAMES } from '../names';
import type { Reading } from '../options';
import { at } from '../place';
import { choosePart, decideLabels } from '../roles/decide';
import { checkShotCount } from './limit';

/** Entries by state, shot and qubit. */
interface Block {
  readonly shape: readonly number[];
  at(state: number, shot: number, qubit: number): number;
}

/** An array of 2 or 3 axes; or one `half` of an array with one more axis, before the last two. */
function blockOf(array: NumericArray, half?: number): Block {
  const [shape, strides] = [[...array.shape], stridesOf(array)];
  const pair = half === undefined ? 2 : shape.length > 2 ? shape.splice(-3, 1)[0] : 0;
  if (array.isComplex || pair !== 2 || shape.length < 2 || shape.length > 3) {
    const axes = half === undefined ? 'shots, qubits' : '2, shots, qubits';
    throw new InputError(
      `expected whole numbers of shape (${axes}) or (states, ${axes}), got shape ${describeShape(array.shape)}`,
    );
  }
  const start = half === undefined ? 0 : half * strides.splice(-3, 1)[0];
  const [across, down, deep = 0] = strides.reverse();
  return {
    shape: [1, ...shape].slice(-3),
    at: (state, shot, qubit) => array.data[start + state * deep + shot * down + qubit * across],
  };
}

/** The bits and the recipes: two arrays of those names, or the one that holds them both. */
function blocksOf({ names, fields }: Arrays, others: readonly string[]): Block[] {
  const arrayOf = (key: string): NumericArray => fields[names.indexOf(key)].numbers();
  const keys = [['bits'], ['recipes', 'bases']].map((own) => findKey(others, own));
  if (keys[0] && keys[1])
    return (keys as string[]).map((key) => at(`array ${quoted(key)}`, () => blockOf(arrayOf(key))));
  if (others.length === 1 && !keys[0] && !keys[1])
    return [0, 1].map((half) => blockOf(arrayOf(others[0]), half));
  throw new InputError(
    `expected the arrays bits, recipes and labels, but it has ${listed(names)}; ` +
      'save them with numpy.savez(path, bits=…, recipes=…, labels=…)',
  );
}

function labelsOfFile(
  { bytes, name }: NonNullable<Reading['labelFile']>,
  sizes: number[],
  given: Reading,
): Sides {
  const reading: Reading = { ...given, wants: 'labels', labelFile: undefined };
  return at(name ?? 'labels', () => {
    const part = choosePart(openFile(bytes, name, reading).read, reading);
    return readLabels(
      decideLabels(part, { key: '', sizes, hasIds: false }, reading),
      sizes,
      reading,
    );
  });
}

function shotsOf([bits, recipes]: Block[], labels: ArrayLike<number>): Shot[] {
  const [states, each, qubits] = bits.shape;
  const text = (block: Block, signs: string, shot: number): string => {
    let string = '';
    for (let qubit = 0; qubit < qubits; qubit++) {
      const value = block.at(Math.floor(shot / each), shot % each, qubit);
      const expected = block === bits ? '0 or 1 as a bit' : '0, 1 or 2 as a recipe, for X, Y or Z';
      if (!signs[value])
        throw new InputError(`shot ${shot}, qubit ${qubit}: expected ${expected}, got ${value}`);
      string += signs[value];
    }
    return string;
  };
  const shotsPerLabel = (states * each) / labels.length;
  return Array.from({ length: states * each }, (_, shot) => ({
    bases: text(recipes, 'XYZ', shot),
    bits: text(bits, '01', shot),
    label: labels[Math.floor(shot / shotsPerLabel)],
  }));
}

export function shotsOfArrays(source: Arrays, reading: Reading): RecordedShots {
  const { name, labelFile, labelColumn } = reading;
  const key = findKey(source.names, labelColumn ? [labelColumn.toLowerCase()] : LABEL_NAMES);
  const others = source.names.filter((own) => own !== key);
  const blocks = at(name, () => blocksOf(source, others));
  const [states, each, qubits] = blocks[0].shape;
  const sizes = [states * each, states];
  const outside = labelFile && labelsOfFile(labelFile, sizes, reading);
  return at(name, () => {
    const [first, second] = blocks.map(({ shape }) =>
      describeShape(shape.slice(Number(states === 1))),
    );
    if (first !== second)
      throw new InputError(`the bits have shape ${first}, but the recipes ${second}`);
    if (sizes[0] * qubits === 0) throw new InputError('it holds no shots');
    checkShotCount(sizes[0]);
    const own = (): ArrayLike<ClassName> | undefined =>
      key === undefined ? undefined : source.fields[source.names.indexOf(key)].list();
    const found = resolveLabels(outside ?? { labels: own() }, reading.classes);
    if (!found.labels)
      throw new InputError('it holds no array "labels"; name their file with option `labels`');
    if (!sizes.includes(found.labels.length)) {
      const perState = states > 1 ? `, or for each of the ${states} states` : '';
      throw new InputError(
        `there are ${found.labels.length} labels; give one for each of the ${sizes[0]} shots${perState}`,
      );
    }
    const { classes, indices } = indexLabels(found.labels.length, found);
    return { qubits, classes, shots: shotsOf(blocks, indices) };
  });
}
