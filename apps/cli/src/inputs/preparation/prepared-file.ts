import { ensembleFromCircuits, type Ensemble } from '@qnscd/datasets';
import type { PlainTable, Roles } from '@qnscd/datasets/files';
import { inFile } from '../../disk/files';
import type { StoredScaling } from './scaling-file';

/** States that a named encoding made of a table's rows. */
export interface Encoded {
  /** What took the rows to the encoding's inputs. */
  readonly scaling?: StoredScaling;
  /** The same rows under a scaling that is fitted on only some of them. Absent if it was given. */
  readonly refit?: (rows: ArrayLike<number>) => Ensemble & Encoded;
}

/** A table, each of whose rows stands for a circuit that makes a state. */
export interface PreparedFile {
  readonly ensemble: Ensemble & Encoded;
  readonly format: string;
  readonly layout: 'circuits';
  readonly hasLabels: boolean;
  readonly roles: Roles;
}

export function preparedFile(
  path: string,
  table: PlainTable & { format?: string },
  states: Parameters<typeof ensembleFromCircuits>[0],
): PreparedFile {
  return {
    ensemble: inFile(path, () => ensembleFromCircuits(states, table)),
    format: table.format ?? 'table',
    layout: 'circuits',
    hasLabels: table.labels !== undefined,
    roles: table.roles,
  };
}
