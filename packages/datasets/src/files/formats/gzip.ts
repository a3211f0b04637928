import { InputError } from '@qnscd/simulator';
import { Gunzip } from 'fflate';
import { MAX_TEXT_BYTES, startsWith } from '../../text/decode';
import { crc32 } from './crc32';

const CHUNK_BYTES = 2 ** 14;

export const isGzip = (bytes: Uint8Array): boolean => startsWith(bytes, '\x1f\x8b');

/** Unpacks in small steps, so that a file past the limit is refused before it fills the memory. */
export function gunzip(packed: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    length += chunk.length;
  });
  const damaged = new InputError('the gzip file is damaged or cut short; save or copy it again');
  for (let start = 0; start < packed.length; start += CHUNK_BYTES) {
    try {
      const end = start + CHUNK_BYTES;
      stream.push(packed.subarray(start, end), end >= packed.length);
    } catch {
      throw damaged;
    }
    if (length > MAX_TEXT_BYTES)
      throw new InputError('it unpacks to more than the limit of 256 MiB; save it as .npy or .npz');
  }
  const bytes = new Uint8Array(length);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  if (packed.length < 18) throw damaged;
  // fflate checks nothing. The file ends with the checksum and the size of its last member.
  const end = new DataView(packed.buffer, packed.byteOffset + packed.length - 8, 8);
  const size = end.getUint32(4, true);
  if (size > length || crc32(bytes.subarray(length - size)) !== end.getUint32(0, true))
    throw damaged;
  return bytes;
}
