import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** One folder for each release, named by the command's version. */
export const RELEASED = fileURLToPath(new URL('../released', import.meta.url));

export function releases() {
  return readdirSync(RELEASED).map((version) => {
    const read = (name) => readFileSync(join(RELEASED, version, name), 'utf8');
    return { version, read, json: (name) => JSON.parse(read(name)) };
  });
}
