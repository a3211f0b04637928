// The Pythons that the suite gives the command. None of them can reach a network.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { python as pinned } from '@qnscd/peers';
import { afterAll, beforeAll } from 'vitest';

const LAUNCH = fileURLToPath(new URL('../python/launch.py', import.meta.url));

/** The Python with the pinned SDKs, or the one that SDK_PYTHON names, to try other versions. */
export const python = () => process.env.SDK_PYTHON ?? pinned();

/** Points QNSCD_PYTHON at a mode of `launch.py`, for the tests of this file or this `describe`. */
export function usePython(mode) {
  let folder;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'qnscd-python-'));
    const script = [
      '#!/bin/sh',
      `[ "$1" = -c ] && exec "${python()}" "$@"`,
      `exec "${python()}" -B "${LAUNCH}" ${mode} "$2"`,
    ];
    writeFileSync(join(folder, 'python'), script.join('\n'), { mode: 0o755 });
    process.env.QNSCD_PYTHON = join(folder, 'python');
    process.env.OMP_NUM_THREADS = process.env.RAYON_NUM_THREADS = '1';
  });
  afterAll(() => rmSync(folder, { recursive: true }));
}
