import { CIRCUITS, HAMILTONIANS, NOISES, READOUTS } from '@qnscd/circuits';
import { unknownName } from '@qnscd/circuits/internal';
import { DATASETS, ENCODINGS } from '@qnscd/datasets';
import { findOptimizer, SCHEDULES, type AnyOptimizer } from '@qnscd/optimizers';
import type { Flags } from '../../config/flags';
import { SOURCE } from '../../inputs/preparation/own-source';
import { optionHelp } from '../../plugins/optimizer-flags';
import { flagName } from '../../terminal/notes';
import { labelled } from '../../output/summary';
import { print, table } from '../../terminal/text';
import { loadOptimizers } from '../../plugins/load';

interface Entry {
  readonly name: string;
  readonly description: string;
}

function rowsOf({ name, description, access, options }: Entry & Partial<AnyOptimizer>): string[][] {
  const optionRows = Object.entries(options ?? {}).map(([key, spec]) => [
    '',
    `  ${flagName(key)}`,
    optionHelp(spec),
  ]);
  return [['', access ? labelled(name, access) : name, description], ...optionRows];
}

export async function run(kind: string | undefined, flags: Flags): Promise<void> {
  const optimizers = await loadOptimizers(flags);
  const all: Record<string, readonly Entry[]> = {
    optimizers: [...new Set([...optimizers, findOptimizer('auto', optimizers)])],
    circuits: CIRCUITS,
    datasets: [...DATASETS, SOURCE],
    encodings: ENCODINGS,
    hamiltonians: HAMILTONIANS,
    noise: NOISES,
    readouts: READOUTS,
    schedules: SCHEDULES,
  };
  if (kind !== undefined && !Object.hasOwn(all, kind))
    throw unknownName('kind', kind, Object.keys(all));
  const chosen = kind === undefined ? all : { [kind]: all[kind] };
  print(flags, chosen, () =>
    Object.entries(chosen)
      .map(([heading, entries]) => `${heading}\n${table(entries.flatMap(rowsOf))}`)
      .join('\n\n'),
  );
}
