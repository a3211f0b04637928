/* Values that are given by the names of their parameters. */
import { InputError } from '@qnscd/simulator';
import type { Circuit } from './circuit';

export type NamedValues = Readonly<Record<string, number>>;

/** Qiskit writes its parameter `θ[0]` into a file as `_θ_0_`. Either spelling names it. */
const spellings = (name: string): string[] => [name, name.replace(/^_?(.+)_(\d+)_$/, '$1[$2]')];

export function valueNamed(values: NamedValues, name: string): number | undefined {
  const key = spellings(name).find((text) => Object.hasOwn(values, text));
  return key === undefined ? undefined : values[key];
}

/** Refuses a value whose name is none of these. */
export function checkNames(values: NamedValues, names: readonly string[]): void {
  const known = new Set(names.flatMap(spellings));
  const stray = Object.keys(values).find((key) => !known.has(key));
  if (stray === undefined) return;
  const some = names.slice(0, 5).join(', ') + (names.length > 5 ? ', …' : '');
  throw new InputError(
    `a value is given for ${JSON.stringify(stray.slice(0, 60))}, which is no input; ` +
      (some ? `the inputs are ${some}` : 'the parameters have no names, so give them as a list'),
  );
}

/** The values in the order of the circuit's parameters. */
export function valuesByName({ parameterNames = [] }: Circuit, values: NamedValues): number[] {
  checkNames(values, parameterNames);
  return parameterNames.map((name) => {
    const value = valueNamed(values, name);
    if (value === undefined) throw new InputError(`no value is given for ${name}`);
    return value;
  });
}
