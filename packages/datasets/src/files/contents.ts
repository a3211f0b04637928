/* From the bytes of a file, and of its labels, to what they hold. */
import type { Sides } from './cells';
import { openFile } from './formats/open';
import { isTrueId, joinLabels, readLabels } from './label-file';
import { remarksOn } from './label-names';
import type { ClassName } from '../dataset';
import type { DataFormat, Reading } from './options';
import { at } from './place';
import { choosePart, decideLabels, decideStates, type Decision } from './roles/decide';
import { keyOf } from './roles/plan';

export interface Contents<Values> extends Decision {
  readonly format: DataFormat;
  readonly values: Values;
  /** With the labels of either file, in the order of the states. */
  readonly sides: Sides;
  /** The files, for messages. */
  readonly place?: string;
  /** All notes, once the classes are known. */
  notes(classes: readonly ClassName[]): string[];
}

/**
 * Opens the files, has the roles decided, and lets `gather` take the values. That also says how many
 * states there may be.
 */
export function readContents<Values>(
  bytes: Uint8Array,
  given: Reading,
  gather: (decision: Decision, reading: Reading) => Sides & { values: Values; sizes: number[] },
): Contents<Values> {
  const { name, labelColumn, classes } = given;
  const labelFile = labelColumn === 'none' ? undefined : given.labelFile;
  const file = at(name, () => openFile(bytes, name, given));
  const hint = file.isAssumed ? ' (not UTF-8, so read as Windows-1252; see option `encoding`)' : '';
  const inStates = <Result>(read: () => Result): Result => at(name && name + hint, read);
  const inLabels = <Result>(read: () => Result): Result => at(labelFile?.name ?? 'labels', read);

  const part = inStates(() => choosePart(file.read, given));
  const forLabels: Reading = {
    ...given,
    wants: 'labels',
    labelFile: undefined,
    otherNames: part.source.names,
    notes: [],
  };
  const labelled = labelFile && inLabels(() => openFile(labelFile.bytes, labelFile.name, given));
  const labelPart = labelled && inLabels(() => choosePart(labelled.read, forLabels));
  const reading = { ...given, otherNames: labelPart?.source.names };
  const decision = inStates(() => decideStates(part, reading));
  const { values, sizes, ...own } = inStates(() => gather(decision, reading));
  const { source, roles } = decision;
  if ('sample' in source && !own.labels && !own.ids) inStates(() => source.checkOrder?.());

  const place = name && labelFile?.name ? `${name} with ${labelFile.name}` : name;
  let sides: Sides = own;
  if (labelPart) {
    const key = keyOf(roles) ?? name?.replace(/.*[\\/]/, '') ?? '';
    const sought = { key, sizes, hasIds: own.ids !== undefined };
    const label = inLabels(() => decideLabels(labelPart, sought, forLabels));
    const found = inLabels(() => readLabels(label, sizes, forLabels));
    // Where the states are the columns, the rows' numbers are those of the basis.
    const count = found.labels?.length ?? 0;
    const areColumns = count !== own.ids?.length && sizes.includes(count) && !isTrueId(roles.id);
    const ids = areColumns || given.layout === 'columns' ? undefined : own.ids;
    const joined = at(place, () => joinLabels({ ids, id: roles.id }, found, label, forLabels));
    sides = { ...own, labels: joined, classes: found.classes };
  }
  const isAssumed = Boolean((labelled ?? file).isAssumed && !classes);
  const notes = (found: readonly ClassName[]): string[] => [
    ...given.notes,
    ...forLabels.notes.map((note) => `in ${labelFile?.name ?? 'the file of labels'}, ${note}`),
    ...remarksOn(found, isAssumed),
  ];
  return { ...decision, format: file.format, values, sides, place, notes };
}
