import type { Roles } from '@qnscd/datasets/files';

type Name = string | number;

function shown(names: readonly Name[]): string {
  const all = names.map((name) => (typeof name === 'number' ? name : JSON.stringify(name)));
  if (all.length <= 8) return all.join(', ');
  return `${all.slice(0, 4).join(', ')}, … ${all.at(-1)} (${all.length} in all)`;
}

/** What each column or array of the file was taken for. */
export function roleRows(roles: Roles, labelFile?: string, data = 'Amplitudes'): string[][] {
  const { kind, table, states, imaginary, labels, id, weights, classes, unused } = roles;
  const row = (title: string, given: readonly (Name | undefined)[]): string[][] => {
    const names = given.filter((name) => name !== undefined);
    const noun = names.length === 1 ? kind.slice(0, -1) : kind;
    return names.length === 0 ? [] : [[title, `${noun} ${shown(names)}`]];
  };
  return [
    ...(table === undefined ? [] : [['Table', shown([table])]]),
    ...row(imaginary.length > 0 ? 'Real parts' : data, states),
    ...row('Imaginary parts', imaginary),
    ...(labelFile ? [['Labels', labelFile]] : row('Labels', labels)),
    ...row('Class names', [classes]),
    ...row('Ids', [id]),
    ...row('Weights', [weights]),
    ...row('Not read', unused),
  ];
}
