import { InputError } from '@qnscd/simulator';
import type { Flags } from '../../config/flags';
import { parseScript, SCRIPT_KEYS, scriptFiles } from '../../config/scripts';
import { disk } from '../../disk/files';
import { reportFailure } from '../../failure';
import { loadOptimizers, pluginNames } from '../../plugins/load';
import { registerScripts } from '../../plugins/scripts';
import { addressOf } from '../../queue/address';
import { queuesFor } from '../../queue/routing';
import { serve } from '../../queue/serve';
import { interruptible } from '../../runs/interrupt';
import { openPool } from '../../trials/pool';

export async function run(flags: Flags): Promise<void> {
  const address = addressOf(flags);
  const plugins = pluginNames(await loadOptimizers(flags));
  const scripts = SCRIPT_KEYS.map((key) => {
    const given = [flags[key] ?? []].flat();
    const stray = given.find((file) => !disk.has(parseScript(file)?.file ?? ''));
    if (stray)
      throw new InputError(
        `--${key} ${stray}: expected a .mjs, .js or .ts file on this machine; all else comes with the runs`,
      );
    return scriptFiles(given);
  });
  await registerScripts();
  const queues = queuesFor([plugins, ...scripts]);
  // Its threads start now, and so load the plugins as they are now.
  const pool = openPool(flags, { eager: true });
  const exitCode = await interruptible(
    () => 'stopped',
    (signal) => serve({ address, pool, queues, quiet: Boolean(flags.quiet), signal }),
  ).then(() => 0, reportFailure);
  // Closing the pool would store its runs as failures, and BullMQ does not close while Redis is away.
  process.exit(exitCode);
}
