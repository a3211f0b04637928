let tables: Int32Array | undefined;

/** Table k holds the checksum of each byte followed by k zero bytes. */
function createTables(): Int32Array {
  const created = new Int32Array(4 * 256);
  for (let k = 0; k < created.length; k++) {
    let value = k < 256 ? k : created[k - 256];
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    created[k] = value;
  }
  return created;
}

/** The checksum of zip archives, four bytes at a time. */
export function crc32(bytes: Uint8Array): number {
  const table = (tables ??= createTables());
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = -1;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    crc ^= view.getInt32(at, true);
    crc =
      table[768 + (crc & 255)] ^
      table[512 + ((crc >>> 8) & 255)] ^
      table[256 + ((crc >>> 16) & 255)] ^
      table[crc >>> 24];
  }
  for (; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
