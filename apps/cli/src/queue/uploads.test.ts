import { expect, test } from 'vitest';
import { listFiles } from './uploads';

test('the files of a sweep may have 1 GiB together, and no more', () => {
  const files = (extra: number) => [
    { name: 'states.npy', sha256: 'a', bytes: new Uint8Array(2 ** 30 - 1) },
    { name: 'labels.npy', sha256: 'b', bytes: new Uint8Array(extra) },
  ];
  expect(listFiles(files(1)).map(({ size }) => size)).toEqual([2 ** 30 - 1, 1]);
  expect(() => listFiles(files(2))).toThrow(/labels\.npy: 1,073,741,825 bytes are over the limit/);
});
