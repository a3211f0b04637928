import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = resolve(
  process.env.QNSCD_SHARED ?? fileURLToPath(new URL('../../../../shared', import.meta.url)),
);

/**
 * A file of reference material that is not ours to ship. It lies beside the checkout, in `shared`.
 * Where it is missing, this says which checks are skipped, and returns nothing.
 */
export function sharedFile(name, checks) {
  const path = join(folder, name);
  if (existsSync(path)) return path;
  process.stderr.write(
    `note: ${checks} are skipped, since ${path} is missing (see QNSCD_SHARED)\n`,
  );
  return undefined;
}
