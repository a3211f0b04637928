import type { RecordedShots } from '../../recorded-shots';
import { openFile } from '../formats/open';
import type { DataFileOptions, Reading } from '../options';
import { at } from '../place';
import { choosePart } from '../roles/decide';
import { shotsOfArrays } from './arrays';
import { shotsOfTable } from './table';

const reversed = (text: string): string => [...text].reverse().join('');

/**
 * Reads measurements that were recorded in Pauli bases, and says in `notes` what it assumed. A table
 * has the columns `bases`, `bits` and `label`, as in `XZY,010,+1`. An archive has PennyLane's arrays
 * `bits` and `recipes`, with `labels` for each shot or for each state. Qubit 0 comes first, unless
 * option `qubitOrder` is `little`.
 */
export function readShots(
  bytes: Uint8Array,
  options: Omit<DataFileOptions, 'layout' | 'normalize' | 'pad' | 'like'> = {},
): RecordedShots & { readonly notes: readonly string[] } {
  const { name, qubitOrder } = options;
  const trial: Reading = { ...options, wants: 'text', notes: [] };
  const { source } = at(name, () => choosePart(openFile(bytes, name, trial).read, trial));
  const reading: Reading = { ...trial, qubitOrder: undefined, notes: [] };
  const recorded =
    'fields' in source ? shotsOfArrays(source, reading) : shotsOfTable(bytes, source, reading);
  const shots =
    qubitOrder === 'little'
      ? recorded.shots.map((shot) => ({
          ...shot,
          bases: reversed(shot.bases),
          bits: reversed(shot.bits),
        }))
      : recorded.shots;
  return { ...recorded, shots, notes: reading.notes };
}
