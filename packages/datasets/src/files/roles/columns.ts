/* The role of each column of a table of states. */
import { listed } from '../../text/quote';
import { pairColumns } from '../column-names';
import { isCounter, parseReal } from '../formats/numbers';
import { cellsOf, type Table } from '../formats/source';
import { folded, MATRIX_NAMES } from '../names';
import type { Reading } from '../options';
import { chosenColumns } from './chosen-columns';
import { guessLabels, looksLikeLabels } from './guess-labels';
import { holdsIntegers, idColumns, namedLabels, oneHotColumns } from './label-columns';
import { nameOf, shownName, type Plan } from './plan';
import { spreadStates, wholeStates } from './state-columns';

/** Says which amplitudes look like something else. Only norms of 1 would have shown that. */
function noteDoubts(table: Table, states: Plan['states'], seeks: boolean, reading: Reading): void {
  if (!reading.normalize || states.length < 2 || reading.wants === 'text') return;
  const what = reading.wants === 'states' ? 'an amplitude' : 'a feature';
  const padded = reading.pad ? '' : ', and add option `pad`';
  for (const { re: column } of [states[0], states[states.length - 1]]) {
    const name = shownName(table.names, column);
    const cells = cellsOf(table, column).map((cell) => parseReal(cell) ?? NaN);
    const rises = cells.every((cell, k) => Number.isInteger(cell) && !(cell <= cells[k - 1]));
    if (cells.length > 2 && rises && (cells.length > 7 || isCounter(cellsOf(table, column)))) {
      reading.notes.push(
        `column ${name} looks like row numbers, but is read as ${what}; to leave it out, list the others with option \`columns\`${padded}`,
      );
    } else if (seeks && looksLikeLabels(table, column)) {
      reading.notes.push(
        `column ${name} looks like labels, but is read as ${what}; if it holds them, name it with option \`labelColumn\`${padded}`,
      );
    }
  }
}

/** The labels, as far as names tell. One-hot columns that end in words are no basis states. */
function labelsByName(table: Table, chosen: ReadonlySet<number>, reading: Reading): number[] {
  const labelColumn = reading.labelFile ? undefined : reading.labelColumn;
  const named = namedLabels(table, { ...reading, labelColumn });
  if (labelColumn !== undefined) return named;
  const dummies =
    named.length > 0 ? named : oneHotColumns(table, (_, name) => !/\d|^(re|im)/i.test(name));
  const isFree =
    dummies &&
    (dummies === named || table.names.length > dummies.length + 1) &&
    !dummies.some((column) => chosen.has(column));
  return isFree ? dummies : [];
}

export function planColumns(table: Table, reading: Reading): Plan {
  const { names, sample } = table;
  const { labelFile, labelColumn, notes, wants } = reading;
  const isFilled = (column: number): boolean =>
    sample.some(({ cells }) => cells[column]) || /\d/.test(names[column]);
  const chosen = chosenColumns(table, reading);
  const taken = new Set<number | undefined>(chosen);
  const named = labelsByName(table, new Set(chosen), reading);
  const seeks = named.length === 0 && !labelFile && labelColumn === undefined;
  const free = (): number[] =>
    [...names.keys()].filter((k) => !taken.has(k) && !named.includes(k) && isFilled(k));

  const whole = chosen || wants !== 'states' ? undefined : wholeStates(table, free(), reading);
  const weights = whole && sample[0].values ? names.indexOf('weight') : -1;
  taken.add(whole?.re).add(whole?.im).add(weights);
  const ids = idColumns(table, free(), reading);
  for (const id of ids) taken.add(id);
  const given = whole ? [whole] : chosen && pairColumns(names, chosen, reading);
  const { states: found, counter } = given
    ? { states: given, counter: undefined }
    : spreadStates(table, free(), seeks, reading);
  for (const { re, im } of found) taken.add(re).add(im);
  taken.add(counter);
  const labels = seeks ? guessLabels(table, free(), given ? [] : found, reading) : named;
  const states = found.filter(({ re }) => !labels.includes(re));

  const isRead = !labelFile && labelColumn !== 'none';
  const labelNames = listed(labels.map((column) => nameOf(names, column)));
  if (isRead && labels.length > 1) notes.push(`the labels are one-hot, in columns ${labelNames}`);
  if (seeks && labels.length > 0) notes.push(`the labels are taken from column ${labelNames}`);
  if (counter !== undefined) {
    notes.push(
      `column ${shownName(names, counter)} counts the rows, and is left out; to read it, list it among the others with option \`columns\``,
    );
  }
  const [id] = ids;
  const isPlainId = id === undefined || /^(#|ids?|idx|index|level_0|unnamed.*)$/i.test(names[id]);
  if (!isPlainId && (names[id] || !holdsIntegers(table, id)))
    notes.push(`column ${shownName(names, id)} is taken for the ids of the rows`);
  if (!given) noteDoubts(table, states, seeks && labels.length === 0, reading);
  const isReordered = states.some(({ re }, k) => k > 0 && re < states[k - 1].re);
  const isJoined = names[id] && reading.otherNames?.includes(names[id]);
  const isRows = !whole && (labels.length > 0 || isReordered || isJoined);
  const isMatrices = whole && MATRIX_NAMES.includes(folded(whole.key));
  return {
    states,
    isWhole: whole !== undefined,
    labels: isRead ? labels : [],
    id: id ?? counter,
    weights: weights < 0 ? undefined : weights,
    blank: [...names.keys()].filter((column) => !names[column] && !isFilled(column)),
    layout: isMatrices ? 'matrices' : isRows ? 'rows' : undefined,
  };
}
