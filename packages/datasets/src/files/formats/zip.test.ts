import { crc32 as nodeCrc32 } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { contentsOf, fixture } from '../../../test/contents.js';
import { crc32 } from './crc32';
import { readDataFile } from '../index';
import { readZip } from './zip';

test("the checksum is zlib's", () => {
  fc.assert(
    fc.property(
      fc.uint8Array({ maxLength: 50 }),
      (bytes) => void expect(crc32(bytes)).toBe(nodeCrc32(bytes)),
    ),
    { seed: 1 },
  );
});

test('an entry of many chunks is unpacked', () => {
  const contents = new Uint8Array(300_000).map((_, k) => (Math.sin(k) * 1e4) & 63);
  expect(Buffer.from(readZip(zipSync({ contents }))[0].read()).equals(contents)).toBe(true);
});

test('Zip64 records are followed', () => {
  const read = (name) => contentsOf(readDataFile(fixture(name)).ensemble);
  expect(read('zip64.npz')).toEqual(read('savez.npz'));
});

/** An archive whose directory claims another size for its one array. */
function claiming(size, contents) {
  const archive = Buffer.from(zipSync({ 'states.npy': contents }));
  archive.writeUInt32LE(size, archive.lastIndexOf('PK\x01\x02') + 24);
  return archive;
}

const altered = fixture('savez.npz');
altered[200] ^= 1;
const noise = new Uint8Array(2 ** 22).map((_, k) => Math.sin(k) * 1e6);

test.each([
  [
    /claims 2000000000 bytes for one array, more than it can hold/,
    claiming(2e9, fixture('complex128.npy')),
  ],
  [/limit of 2 GiB/, claiming(3e9, noise)],
  [/does not unpack to the 100 bytes/, claiming(100, new Uint8Array(2 ** 20))],
  [/does not unpack to the 1000 bytes/, claiming(1000, fixture('complex128.npy'))],
  [/array "states": .*checksum/, altered],
  [/cut short/, fixture('savez.npz').subarray(0, 500)],
  [/workbook; save the sheet as CSV/, zipSync({ 'xl/workbook.xml': new Uint8Array(1) })],
  [/no .npy arrays, but "states.csv"/, zipSync({ 'states.csv': new Uint8Array(1) })],
])('refuses with %s', (message, bytes) => expect(() => readDataFile(bytes)).toThrow(message));
