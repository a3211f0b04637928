import { InputError } from '@qnscd/simulator';
import { zipSync } from 'fflate';
import type { ClassName, Ensemble } from '../dataset';
import { sortClasses } from '../labels';
import { writeNpy } from '../npy';
import { quoted } from '../text/quote';
import { FORMAT_VERSION, type DataFormat } from './options';
import { resolveLabels } from './label-names';
import { tabulate } from './tabulate';
import { writeDelimited, writeJson, writeJsonLines } from './write-text';

export interface WrittenFile {
  readonly bytes: Uint8Array;
  /** Beside a `.npy` file, its labels: as `.npz` if the order of the classes must go with them. */
  readonly labelFile?: { readonly format: 'npy' | 'npz'; readonly bytes: Uint8Array };
}

function listAsNpy(values: readonly ClassName[], shape = [values.length]): Uint8Array {
  if (values.some((value) => typeof value === 'string'))
    return writeNpy({ shape, text: values.map(String) });
  const numbers = values as readonly number[];
  const data = numbers.every((value) => value === (value | 0)) ? new Int32Array(numbers) : numbers;
  return writeNpy({ shape, data, isComplex: false, isColumnMajor: false });
}

function toNpz(arrays: Readonly<Record<string, Uint8Array>>): Uint8Array {
  const entries = Object.entries({ ...arrays, formatVersion: listAsNpy([FORMAT_VERSION], []) });
  // A fixed date, so that the same states give the same bytes.
  return zipSync(Object.fromEntries(entries.map(([key, bytes]) => [`${key}.npy`, bytes])), {
    level: 0,
    mtime: new Date(2000, 0),
  });
}

/** Whether reading the labels alone gives these classes, in this order. */
function followFromLabels(classes: readonly ClassName[], labels: readonly ClassName[]): boolean {
  const read = Array.from(resolveLabels({ labels: [...new Set(labels)].map(String) }).labels ?? []);
  return !read.includes('') && JSON.stringify(sortClasses(read)) === JSON.stringify(classes);
}

/**
 * The bytes of a file that `readDataFile` reads back to the same ensemble, with the classes in the
 * same order. Mixed states are written as density matrices.
 */
export function writeDataFile(ensemble: Ensemble, { format }: { format: DataFormat }): WrittenFile {
  const { classes } = ensemble;
  const table = tabulate(ensemble);
  const { states, labels, weights } = table;
  const declared = followFromLabels(classes, labels) ? undefined : classes;
  const labelArrays = (): Record<string, Uint8Array> => ({
    labels: listAsNpy(labels),
    classes: listAsNpy(classes),
  });
  switch (format) {
    case 'npz':
      return {
        bytes: toNpz({
          [states.shape.length > 2 ? 'density_matrices' : 'states']: writeNpy(states),
          ...labelArrays(),
          ...(weights && { weights: listAsNpy([...weights]) }),
        }),
      };
    case 'npy':
      if (weights)
        throw new InputError('a .npy file holds no weights; write .npz, .json or .jsonl');
      return {
        bytes: writeNpy(states),
        labelFile: declared
          ? { format: 'npz', bytes: toNpz(labelArrays()) }
          : { format: 'npy', bytes: listAsNpy(labels) },
      };
    case 'csv':
    case 'tsv':
      return { bytes: writeDelimited(table, format === 'csv' ? ',' : '\t', declared) };
    case 'json':
      return { bytes: writeJson(table, classes) };
    case 'jsonl':
      return { bytes: writeJsonLines(table, declared) };
    default:
      throw new InputError(
        `option \`format\`: expected npz, npy, csv, tsv, json or jsonl, got ${quoted(format)}`,
      );
  }
}
