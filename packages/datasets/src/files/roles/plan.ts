import type { Layout } from '../../state-table';
import { quoted } from '../../text/quote';
import type { Amplitude } from '../column-names';
import type { Source } from '../formats/source';
import type { Roles } from '../options';

/** The roles in one table or set of arrays, by the places of the columns or arrays from 0. */
export interface Plan {
  readonly states: readonly Omit<Amplitude, 'key'>[];
  /** Whether one column or array holds whole states. Otherwise each column holds one amplitude. */
  readonly isWhole?: boolean;
  /** Several if they are one-hot. */
  readonly labels: readonly number[];
  readonly id?: number;
  readonly weights?: number;
  readonly classes?: number;
  /** What is neither data nor worth a note, such as an empty column. */
  readonly blank?: readonly number[];
  /** The layout, if the file itself settles it. */
  readonly layout?: Layout;
}

export const nameOf = (names: readonly string[], place: number): string | number =>
  names[place] || place + 1;

export const shownName = (names: readonly string[], place: number): string =>
  quoted(nameOf(names, place));

export function rolesOf(source: Source, plan: Plan): Roles {
  const { names } = source;
  const used = new Set(plan.blank);
  const use = (place: number): string | number => (used.add(place), nameOf(names, place));
  const isBare = 'fields' in source && names[0] === '';
  const roles = {
    kind: 'fields' in source ? 'arrays' : 'columns',
    states: plan.states.map(({ re }) => use(re)).filter(() => !isBare),
    imaginary: plan.states.flatMap(({ im }) => (im === undefined ? [] : [use(im)])),
    labels: plan.labels.map(use).filter(() => !isBare),
    ...(plan.id !== undefined && { id: use(plan.id) }),
    ...(plan.weights !== undefined && { weights: use(plan.weights) }),
    ...(plan.classes !== undefined && { classes: use(plan.classes) }),
  } as const;
  const unused = [...names.keys()].filter((place) => !used.has(place));
  return { ...roles, unused: unused.map((place) => nameOf(names, place)) };
}

/** The name under which a file holds its states, if they are not spread over columns. */
export function keyOf({ table, states }: Roles): string | undefined {
  return table ?? (states.length === 1 && typeof states[0] === 'string' ? states[0] : undefined);
}
