/*
 * The directory of a zip archive, Zip64 included. fflate's own `unzipSync` copies stored entries,
 * checks no checksum, and believes the sizes that an archive claims.
 */
import { InputError } from '@qnscd/simulator';
import { Inflate } from 'fflate';
import { startsWith } from '../../text/decode';
import { crc32 } from './crc32';

const MAX_ENTRIES = 1024;
const MAX_UNPACKED_BYTES = 2 ** 31;

/** Deflate spends at least two bits on 258 bytes. */
const MAX_RATIO = 1032;
const CHUNK_BYTES = 2 ** 15;
const IN_ZIP64 = 0xffffffff;

export interface ZipEntry {
  readonly name: string;
  /** A view of the archive's bytes, unless the entry is compressed. */
  read(): Uint8Array;
}

export const isZip = (bytes: Uint8Array): boolean =>
  startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, 'PK\x05\x06');

const damaged = (cause: string): InputError =>
  new InputError(`the archive is damaged: ${cause}; save or copy it again`);

function integerAt(bytes: Uint8Array, start: number, length: number): number {
  if (start < 0 || start + length > bytes.length) throw damaged('it points past its own end');
  return bytes.subarray(start, start + length).reduceRight((value, byte) => value * 256 + byte, 0);
}

function findDirectory(bytes: Uint8Array): { count: number; start: number } {
  const hasSignature = (start: number, signature: string): boolean =>
    start >= 0 && startsWith(bytes.subarray(start), signature);
  let end = bytes.length - 22;
  while (!hasSignature(end, 'PK\x05\x06')) {
    if (--end < Math.max(0, bytes.length - 2 ** 16 - 22))
      throw damaged('its directory is missing, as if it was cut short');
  }
  if (!hasSignature(end - 20, 'PK\x06\x07'))
    return { count: integerAt(bytes, end + 10, 2), start: integerAt(bytes, end + 16, 4) };
  const record = integerAt(bytes, end - 12, 8);
  return { count: integerAt(bytes, record + 32, 8), start: integerAt(bytes, record + 48, 8) };
}

/** The size, packed size and offset, each taken from the Zip64 field if it did not fit. */
function widened(values: number[], extra: Uint8Array): number[] {
  if (!values.includes(IN_ZIP64)) return values;
  let start = 0;
  while (integerAt(extra, start, 2) !== 1) start += 4 + integerAt(extra, start + 2, 2);
  start -= 4;
  return values.map((value) => (value === IN_ZIP64 ? integerAt(extra, (start += 8), 8) : value));
}

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, length);
    length += chunk.length;
  });
  try {
    for (let start = 0; start < packed.length; start += CHUNK_BYTES) {
      stream.push(
        packed.subarray(start, start + CHUNK_BYTES),
        start + CHUNK_BYTES >= packed.length,
      );
    }
  } catch {
    length = -1;
  }
  if (length !== size) throw damaged(`it does not unpack to the ${size} bytes that it claims`);
  return bytes;
}

/** The files of an archive. Each is unpacked when it is read. */
export function readZip(bytes: Uint8Array): ZipEntry[] {
  const directory = findDirectory(bytes);
  if (directory.count > MAX_ENTRIES) {
    throw new InputError(
      `the archive claims ${directory.count} files; the limit is ${MAX_ENTRIES}, so stack the states in one array`,
    );
  }
  let next = directory.start;
  let total = 0;
  return Array.from({ length: directory.count }, () => {
    const start = next;
    const field = (offset: number, length: number): number =>
      integerAt(bytes, start + offset, length);
    if (field(0, 4) !== 0x02014b50) throw damaged('its directory cannot be read');
    const extraStart = start + 46 + field(28, 2);
    const extra = bytes.subarray(extraStart, extraStart + field(30, 2));
    next = extraStart + extra.length + field(32, 2);
    const [size, packedSize, offset] = widened([field(24, 4), field(20, 4), field(42, 4)], extra);
    const method = field(10, 2);
    if (field(8, 2) & 1 || (method !== 0 && method !== 8)) {
      throw new InputError(
        'the archive is encrypted, or packed otherwise than by numpy.savez or numpy.savez_compressed',
      );
    }
    const dataStart =
      offset + 30 + integerAt(bytes, offset + 26, 2) + integerAt(bytes, offset + 28, 2);
    if (dataStart + packedSize > bytes.length || size > packedSize * (method ? MAX_RATIO : 1)) {
      throw damaged(
        `it claims ${Math.max(size, packedSize)} bytes for one array, more than it can hold`,
      );
    }
    total += size;
    if (total > MAX_UNPACKED_BYTES) {
      throw new InputError(
        'the archive unpacks to more than the limit of 2 GiB; split it, or save it in single precision',
      );
    }
    const read = (): Uint8Array => {
      const packed = bytes.subarray(dataStart, dataStart + packedSize);
      const contents = method ? inflate(packed, size) : packed;
      if (crc32(contents) !== field(16, 4)) throw damaged('a checksum does not match');
      return contents;
    };
    return { name: new TextDecoder().decode(bytes.subarray(start + 46, extraStart)), read };
  });
}
