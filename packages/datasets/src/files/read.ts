import { InputError } from '@qnscd/simulator';
import type { ClassName, Ensemble } from '../dataset';
import { toStates } from '../from-array';
import { joinParts, type NumericArray } from '../numeric-array';
import { isDimension, possibleSizes, type Layout } from '../state-table';
import { toEnsemble, type StoredStates } from '../stored-states';
import { listed, quoted } from '../text/quote';
import { readCells, type Sides } from './cells';
import { readContents } from './contents';
import type { Arrays } from './formats/source';
import { sidesOfArrays } from './label-file';
import { resolveLabels } from './label-names';
import type { DataFileOptions, DataFormat, Reading, Roles } from './options';
import { at, attempt } from './place';
import type { Decision } from './roles/decide';
import type { Plan } from './roles/plan';

export interface DataFile {
  readonly ensemble: Ensemble;
  /** What option `unpack` opened counts as `npz` if it holds arrays, and as `csv` if it holds sheets. */
  readonly format: DataFormat;
  readonly layout: Layout;
  /** Without labels, every state is given the first class. */
  readonly hasLabels: boolean;
  /** What was assumed or left out in reading, for the user to see. */
  readonly notes: readonly string[];
}

/** A data file, with what each of its columns or arrays was taken for. */
export interface DecidedFile extends DataFile {
  readonly roles: Roles;
  /** The id of each state, if the file gives them. */
  readonly ids?: ArrayLike<ClassName>;
}

function arrayOf({ fields }: Arrays, { states: [{ re, im }] }: Plan): NumericArray {
  const real = fields[re].numbers();
  return im === undefined ? real : joinParts(real, fields[im].numbers());
}

/** Refuses columns that cannot make states, with what became of the others. */
function checkWidth(
  { shape: [size, width] }: NumericArray,
  decision: Decision,
  reading: Reading,
): void {
  const { plan, roles } = decision;
  const { like, pad } = reading;
  const isLikeRows = like?.kind === 'columns' && like.layout === 'rows' && like.states.length > 1;
  if (pad && isLikeRows && like.states.length !== width) {
    throw new InputError(
      `training read ${like.states.length} columns, but the rows have ${width}; list those to read with option \`columns\``,
    );
  }
  if (width > 0 && (pad || isDimension(width) || (!plan.layout && isDimension(size)))) return;
  const aside = [...(roles.id === undefined ? [] : [roles.id]), ...roles.labels, ...roles.unused];
  throw new InputError(
    `a state has 2, 4, 8, … amplitudes, but the rows have ${width}` +
      '; pad with zeros by option `pad`, or list the columns to read with option `columns`' +
      (plan.labels.length === 0 ? ', or name a column of labels with option `labelColumn`' : '') +
      (aside.length > 0 ? ` (not counted: ${listed(aside)})` : ''),
  );
}

function gather(
  decision: Decision,
  reading: Reading,
): Sides & { values: { array: NumericArray; layout?: Layout }; sizes: number[] } {
  const { source, plan } = decision;
  const cells = 'sample' in source ? readCells(source, plan, reading) : undefined;
  const array = cells?.states ?? arrayOf(source as Arrays, plan);
  if (!plan.isWhole) checkWidth(array, decision, reading);
  const isRows = cells && plan.isWhole && array.shape.length === 2;
  const layout = reading.layout ?? plan.layout ?? (isRows ? 'rows' : undefined);
  const sizes = possibleSizes(array, layout, reading.pad);
  const sides = cells ?? sidesOfArrays(source as Arrays, plan, sizes);
  const [label] = cells ? [] : decision.roles.labels;
  if (label !== undefined && !attempt(() => (source as Arrays).fields[plan.labels[0]].list()))
    reading.notes.push(`the labels in ${quoted(label)} are one-hot, and name the classes from 0`);
  return { ...sides, values: { array, layout }, sizes };
}

/** Says what the shape of the states left open, or what was added to it. */
function noteShape(
  { shape }: NumericArray,
  { layout, qubits }: StoredStates,
  reading: Reading,
): void {
  const length = shape[layout === 'columns' || shape.length === 1 ? 0 : 1];
  if (reading.pad && layout !== 'matrices' && length < 2 ** qubits)
    reading.notes.push(`each state's ${length} numbers are padded with zeros to ${2 ** qubits}`);
  if (layout === 'columns' && reading.normalize && !reading.layout)
    reading.notes.push(
      'each column is taken for a state; if the rows are, set option `layout` to rows',
    );
}

/**
 * Reads states and their labels from the bytes of a `.npy`, `.npz`, CSV, TSV, JSON or JSON Lines
 * file, which may be gzipped. Whatever the bytes are, it returns or throws an `InputError`. The
 * ensemble may be a view of them, so they must not change.
 *
 * @example
 * const training = readDataFile(readFileSync('train.csv'), { normalize: true });
 * const { roles: like, ensemble: { classes } } = training;
 * const test = readDataFile(readFileSync('test.csv'), { normalize: true, like, classes });
 */
export function readDataFile(bytes: Uint8Array, options: DataFileOptions = {}): DecidedFile {
  const reading: Reading = { ...options, wants: 'states', notes: [] };
  const { format, values, sides, roles, place, notes } = readContents(bytes, reading, gather);
  return at(place, () => {
    const settled = {
      ...options,
      ...resolveLabels(sides, options.classes),
      layout: values.layout,
      weights: sides.weights,
      placeOf: sides.placeOf,
    };
    const states = toStates(values.array, settled);
    const { layout } = states;
    const placeOf = options.labelFile ? undefined : sides.placeOf;
    const ensemble = toEnsemble(states, { ...settled, placeOf });
    noteShape(values.array, states, reading);
    return {
      ensemble,
      format,
      layout,
      hasLabels: sides.labels !== undefined,
      notes: notes(ensemble.classes),
      roles: { ...roles, layout },
      ids: layout === 'columns' ? undefined : sides.ids,
    };
  });
}
