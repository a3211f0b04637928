import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { contentsOf } from '../../../../../packages/datasets/test/contents.js';
import { disk } from '../../disk/files';
import { openDataFile } from '../data-file';

const fixture = (name) =>
  fileURLToPath(new URL(`../../../test/fixtures/data/${name}`, import.meta.url));
const read = async (name, files = disk) =>
  contentsOf((await openDataFile(fixture(name), {}, files)).ensemble, 12);

test.each(['states.h5', 'states.mat', 'states.xlsx'])(
  '%s holds what NumPy saved of the same data, and is refused when it is cut short',
  async (name) => {
    expect(await read(name)).toEqual(await read('states.npz'));
    const short = { ...disk, read: (path) => disk.read(path).subarray(0, -50) };
    await expect(read(name, short)).rejects.toThrow(/damaged/);
  },
);
