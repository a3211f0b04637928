import type { Backend } from '@qnscd/devices';
import { InputError } from '@qnscd/simulator';
import { loadsCode, openBackend } from '../backends/open';
import type { Flags } from '../config/flags';
import { shellWord } from '../terminal/text';

/** A device that takes jobs. `manual` cannot run them: the user does, from their files. */
export type JobDevice = Omit<Backend, 'run'> & Partial<Pick<Backend, 'run'>>;

export const SIMULATOR = 'simulator';

const GRACE_MILLISECONDS = 1000;

export const MANUAL: JobDevice = { name: 'manual', paid: false };

/** What a command that goes on must repeat, since no folder loads code. */
export function deviceFlags({ device }: Flags): string[] {
  const isCode =
    typeof device === 'string' && ![SIMULATOR, MANUAL.name].includes(device) && loadsCode(device);
  return isCode ? ['--device', shellWord(device)] : [];
}

/** Runs `work` with the device of that name, which is none for our simulator, and closes it. */
export async function withDevice<Result>(
  { device: name = SIMULATOR, seed }: { readonly device?: string; readonly seed: number },
  flags: Flags,
  work: (device: JobDevice | undefined) => Promise<Result>,
): Promise<Result> {
  if (name === SIMULATOR) return work(undefined);
  if (name === MANUAL.name) return work(MANUAL);
  if (flags.device === undefined && loadsCode(name)) {
    throw new InputError(
      `the device ${JSON.stringify(name)} is code, which a file of settings never loads; name it with --device`,
    );
  }
  const backend = await openBackend(name, { seed });
  let hasFailed = true;
  try {
    const result = await work(backend);
    hasFailed = false;
    return result;
  } finally {
    await backend.close?.();
    // A back end that goes on waiting after Ctrl-C would keep the process alive.
    if (hasFailed) setTimeout(() => process.exit(), GRACE_MILLISECONDS).unref();
  }
}
