import { InputError } from '@qnscd/simulator';
import { toList } from '../../labels';
import { readNpy } from '../../npy';
import type { NumericArray, TextArray } from '../../numeric-array';
import { listed, quoted } from '../../text/quote';
import { at } from '../place';
import type { Arrays } from './source';
import { readZip } from './zip';

type Loaded = NumericArray | TextArray;

function asNumbers(array: Loaded): NumericArray {
  if ('data' in array) return array;
  throw new InputError(
    'expected amplitudes, but the array holds text; convert it with .astype(complex)',
  );
}

/** Arrays by name. Each is loaded at most once. */
export function arraysOf(loaders: ReadonlyMap<string, () => Loaded>): Arrays {
  const fields = Array.from(loaders, ([name, load]) => {
    let array: Loaded | undefined;
    const as =
      <Result>(convert: (loaded: Loaded) => Result) =>
      (): Result =>
        at(name && `array ${quoted(name)}`, () => convert((array ??= load())));
    return { numbers: as(asNumbers), list: as(toList) };
  });
  return { names: [...loaders.keys()], fields };
}

export function readNpz(bytes: Uint8Array): Arrays {
  const entries = readZip(bytes);
  const arrays = entries.filter(({ name }) => name.endsWith('.npy') && !/^__MACOSX\//.test(name));
  if (arrays.length > 0 || entries.length === 0) {
    return arraysOf(
      new Map(arrays.map(({ name, read }) => [name.slice(0, -4), () => readNpy(read())])),
    );
  }
  const names = entries.map(({ name }) => name);
  if (names.some((name) => /^xl\/|^content\.xml$/.test(name)))
    throw new InputError('this is a workbook; save the sheet as CSV');
  throw new InputError(
    `the archive holds no .npy arrays, but ${listed(names)}; unpack it, or save the states with numpy.savez`,
  );
}
