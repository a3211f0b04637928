/* HDF5 files, and so MATLAB's of version 7.3. They are opened in memory, and link to no other file. */
import type { NumericArray } from '@qnscd/datasets';
import { InputError } from '@qnscd/simulator';
import { Dataset, File, Group, ready, type Metadata, type Reference } from 'h5wasm';
import { isInputError } from '../../failure';
import {
  joinCells,
  textOfCharacters,
  unreadable,
  withPagesFirst,
  type Value,
} from './matlab-values';
import type { Container } from './container';

const MAX_ENTRIES = 1024;
const MAX_ARRAY_BYTES = 2 ** 30;

const [INTEGER, FLOAT, TEXT, ENUM, COMPLEX] = [0, 1, 3, 8, 11];

/** Deflate, shuffle, checksum, SZIP, n-bit and scale-offset are built in. */
const LAST_FILTER = 6;

const library = await ready;
library.activate_throwing_error_handler();
let opened = 0;

/** Whether each entry is two floats of one size, a real part and then an imaginary part. */
function isComplexType({ type, size, compound_type: compound }: Metadata): boolean {
  const [re, im] = compound?.members ?? [];
  if (compound?.nmembers !== 2) return type === COMPLEX;
  const isPart = [re, im].every((part) => part.type === FLOAT && 2 * part.size === size);
  return (
    isPart && re.offset === 0 && /^r(e|eal)? i(m|mag|maginary)?$/i.test(`${re.name} ${im.name}`)
  );
}

/** The library's own `value` would make three objects of every complex number. */
function complexData(dataset: Dataset): ArrayLike<number> {
  const { size, total_size: count } = dataset.metadata;
  const start = library._malloc(size * count);
  if (start === 0) throw new InputError('there is not enough memory for it');
  try {
    library.get_dataset_data(dataset.file_id, dataset.path, null, null, null, BigInt(start));
    const { buffer } = library.HEAPU8.slice(start, start + size * count);
    return size === 8 ? new Float32Array(buffer) : new Float64Array(buffer);
  } finally {
    library._free(start);
  }
}

function plainValue(dataset: Dataset): Value {
  const { metadata } = dataset;
  const { type, size, total_size: count, shape } = metadata;
  if (!shape || count === 0) throw new InputError('it is empty');
  if (size * shape.reduce((a, b) => a * b, 1) > MAX_ARRAY_BYTES)
    throw new InputError('the limit for one array of an HDF5 file is 1 GiB; save it as .npy');
  if (metadata.virtual_sources?.length)
    throw new InputError('it is a view of other files; save it as a plain array');
  const filter = dataset.filters.find(({ id }) => id > LAST_FILTER);
  if (filter) throw new InputError(`it is compressed with ${filter.name}; use gzip instead`);
  const isComplex = isComplexType(metadata) && (size === 8 || size === 16);
  if (isComplex) return { shape, data: complexData(dataset), isComplex, isColumnMajor: false };
  if (![INTEGER, FLOAT, TEXT, ENUM].includes(type) || (type === FLOAT && size !== 4 && size !== 8))
    throw new InputError('its type is not read; save it as float64, complex128 or text');
  // Text is UTF-8, even where h5py marks it as ASCII.
  if (type === TEXT) metadata.cset = 1;
  const value = shape.length === 0 ? [dataset.value] : dataset.value;
  if (type === TEXT) return { shape, text: value as string[] };
  const numbers = value as ArrayLike<number | bigint>;
  const data = typeof numbers[0] === 'bigint' ? Float64Array.from(numbers, Number) : numbers;
  return { shape, data: data as ArrayLike<number>, isComplex, isColumnMajor: false };
}

/** MATLAB writes its column-major arrays with their dimensions reversed. */
function matlabValue(dataset: Dataset, isInCell = false): Value {
  const { attrs } = dataset;
  const kind = attrs.MATLAB_class?.value;
  if ('MATLAB_object_decode' in attrs) throw unreadable();
  if ('MATLAB_empty' in attrs) throw new InputError('it is empty');
  if (kind === 'cell' && !isInCell) {
    const cells = (dataset.value as Reference[]).map((cell) => dataset.dereference(cell));
    if (!cells.every((cell) => cell instanceof Dataset)) throw unreadable();
    return joinCells(cells.map((cell) => matlabValue(cell, true)));
  }
  const stored = plainValue(dataset) as NumericArray;
  const shape = [...stored.shape].reverse();
  if (kind === 'char') return textOfCharacters(shape, stored.data);
  return withPagesFirst({ ...stored, shape, isColumnMajor: true });
}

/** Every array under its path, such as `train/states`. */
function arraysOf(file: File, isMatlab: boolean): Map<string, () => Value> {
  const arrays = new Map<string, () => Value>();
  const load = (dataset: Dataset) => (): Value => {
    try {
      return isMatlab ? matlabValue(dataset) : plainValue(dataset);
    } catch (error) {
      throw isInputError(error)
        ? error
        : new InputError('it is damaged; save or copy the file again');
    }
  };
  const groups: [string, Group][] = [['', file]];
  for (const [path, group] of groups) {
    for (const key of group.keys()) {
      const entry = isMatlab && key.startsWith('#') ? null : group.get(key);
      if (entry instanceof Dataset) arrays.set(path + key, load(entry));
      else if (entry instanceof Group && 'MATLAB_sparse' in entry.attrs)
        arrays.set(path + key, () => {
          throw unreadable();
        });
      else if (entry instanceof Group) groups.push([`${path}${key}/`, entry]);
      if (arrays.size + groups.length <= MAX_ENTRIES) continue;
      throw new InputError(
        `it holds more than ${MAX_ENTRIES} arrays and groups; stack the states in one array`,
      );
    }
  }
  return arrays;
}

export function openHdf5(bytes: Buffer, { isMatlab }: { isMatlab: boolean }): Container {
  const name = `/${opened++}.h5`;
  library.FS.writeFile(name, bytes);
  const file = new File(name, 'r');
  const close = (): void => {
    file.close();
    library.FS.unlink(name);
  };
  return { contents: { arrays: arraysOf(file, isMatlab) }, close };
}
