/* The one step that decides what each column, key or array of a file is. */
import { InputError } from '@qnscd/simulator';
import { listed, quoted } from '../../text/quote';
import type { Source, Table, Tables } from '../formats/source';
import { findKey, LABEL_NAMES } from '../names';
import type { Reading, Roles } from '../options';
import { at, attempt } from '../place';
import { planArrays, planLabelArrays, type Sought } from './arrays';
import { planColumns } from './columns';
import { findStates, onlyStates } from './keys';
import { planLabelColumns } from './label-columns';
import { rolesOf, type Plan } from './plan';

/** A table or a set of arrays, with its name if the file holds several tables. */
export interface Part {
  readonly source: Source;
  readonly table?: string;
}

export interface Decision extends Part {
  readonly plan: Plan;
  readonly roles: Roles;
}

/** Of several tables, that of the states or of the labels. */
export function choosePart(open: (reading: Reading) => Source | Tables, reading: Reading): Part {
  const opened = open(reading);
  if (!('tables' in opened)) return { source: opened };
  const names = [...opened.tables.keys()];
  const all = names.map((key, re) => ({ key, re }));
  // A table that is only tried must leave no notes.
  const trial = open({ ...reading, notes: [] }) as Tables;
  const isTable = (place: number): boolean =>
    attempt(trial.tables.get(names[place]) as () => Table) !== undefined;
  const table =
    reading.wants === 'labels'
      ? (findKey(names, LABEL_NAMES) ?? names[0])
      : onlyStates(findStates(names, all, isTable, reading), names).key;
  const others = names.filter((name) => name !== table);
  if (others.length > 0) reading.notes.push(`${quoted(table)} is read, and not ${listed(others)}`);
  const read = opened.tables.get(table) as () => Table;
  return { source: at(others.length > 0 ? quoted(table) : undefined, read), table };
}

function decision(part: Part, plan: Plan): Decision {
  const roles = { ...rolesOf(part.source, plan), ...(part.table && { table: part.table }) };
  return { ...part, plan, roles };
}

export function decideStates(part: Part, given: Reading): Decision {
  const { source, table } = part;
  const reading = table === undefined ? given : { ...given, statesKey: undefined };
  if ('sample' in source && source.sample.length === 0)
    throw new InputError('the file holds no states, only the names of columns');
  const plan = 'fields' in source ? planArrays(source, reading) : planColumns(source, reading);
  const decided = decision(part, plan);
  const { kind, unused, weights } = decided.roles;
  if (weights !== undefined)
    reading.notes.push(`${quoted(weights)} is used as weights, which make some states likelier`);
  if (unused.length > 0) reading.notes.push(`${kind} that are not read: ${listed(unused)}`);
  return decided;
}

export function decideLabels(part: Part, sought: Sought, reading: Reading): Decision {
  const { source } = part;
  const plan =
    'fields' in source
      ? planLabelArrays(source, sought, reading)
      : planLabelColumns(source, sought.hasIds ?? false, reading);
  const decided = decision(part, plan);
  const { kind, labels, unused } = decided.roles;
  if (labels.length > 1) reading.notes.push(`the labels are one-hot, in columns ${listed(labels)}`);
  else if (kind === 'arrays' && unused.length > 0)
    reading.notes.push(`${listed(labels)} is read, and not ${listed(unused)}`);
  return decided;
}
