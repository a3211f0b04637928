/* Input files travel through Redis in chunks, under their SHA-256. */
import { createHash } from 'node:crypto';
import { InputError } from '@qnscd/simulator';
import type { Redis } from 'ioredis';
import { count } from '../terminal/text';
import type { KeptFile } from '../runs/tracked-files';
import { replies } from './connection';
import { chunkKey, WAITING_SECONDS } from './keys';
import { MAX_FILE_BYTES, totalSize, type FileEntry } from './messages';

/** Small enough that no other command waits long behind one. */
const CHUNK_BYTES = 2 ** 20;

const chunkKeys = ({ sha256, size }: Omit<FileEntry, 'name'>): string[] =>
  Array.from({ length: Math.ceil(size / CHUNK_BYTES) }, (_, k) => chunkKey(sha256, k));

/** What a job says of the files of its sweep. */
export function listFiles(kept: readonly KeptFile[]): FileEntry[] {
  const files = kept.map(({ name, sha256, bytes }) => ({ name, sha256, size: bytes.length }));
  if (totalSize(files) <= MAX_FILE_BYTES) return files;
  throw new InputError(
    `${files.map(({ name }) => name).join(', ')}: ${count(totalSize(files))} bytes are over the limit of 1 GiB ` +
      'for --queue; save the states in single precision, or leave out --queue',
  );
}

/** Puts off the file's expiry, and sends whatever part of it Redis lacks. */
export async function upload(redis: Redis, { sha256, bytes }: KeptFile): Promise<void> {
  const keys = chunkKeys({ sha256, size: bytes.length });
  const held = await replies(redis.pipeline(keys.map((key) => ['expire', key, WAITING_SECONDS])));
  for (const [k, key] of keys.entries()) {
    const chunk = bytes.subarray(k * CHUNK_BYTES, (k + 1) * CHUNK_BYTES);
    if (!held[k]) await redis.set(key, Buffer.from(chunk), 'EX', WAITING_SECONDS);
  }
}

async function download(redis: Redis, file: FileEntry): Promise<Uint8Array> {
  const [keys, hash] = [chunkKeys(file), createHash('sha256')];
  const bytes = new Uint8Array(new SharedArrayBuffer(file.size));
  for (const [k, key] of keys.entries()) {
    const chunk = (await redis.getBuffer(key))?.subarray(0, file.size - k * CHUNK_BYTES);
    if (!chunk) throw new Error(`${file.name} is no longer in Redis`);
    bytes.set(chunk, k * CHUNK_BYTES);
    hash.update(bytes.subarray(k * CHUNK_BYTES, (k + 1) * CHUNK_BYTES));
  }
  if (hash.digest('hex') === file.sha256) return bytes;
  // Its sweep sends it again once it is gone.
  if (keys.length > 0) await redis.del(keys);
  throw new Error(`${file.name} is damaged in Redis`);
}

/** Returns the function that fetches a job's files. It keeps the latest, as many as one sweep may have. */
export function downloader(redis: Redis): (files: readonly FileEntry[]) => Promise<KeptFile[]> {
  const kept = new Map<string, { size: number; bytes: Promise<Uint8Array> }>();
  const obtain = async (file: FileEntry): Promise<KeptFile> => {
    const entry = kept.get(file.sha256) ?? { size: file.size, bytes: download(redis, file) };
    kept.delete(file.sha256);
    kept.set(file.sha256, entry);
    for (const oldest of kept.keys())
      if (totalSize([...kept.values()]) > MAX_FILE_BYTES) kept.delete(oldest);
    try {
      return { ...file, bytes: await entry.bytes };
    } catch (error) {
      kept.delete(file.sha256);
      throw error;
    }
  };
  return (files) => Promise.all(files.map(obtain));
}
