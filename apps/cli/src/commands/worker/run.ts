import type { Flags } from '../../config/flags';
import { reportFailure } from '../../failure';
import { loadOptimizers } from '../../plugins/load';
import { addressOf } from '../../queue/address';
import { serve } from '../../queue/serve';
import { interruptible } from '../../runs/interrupt';
import { openPool } from '../../trials/pool';

export async function run(flags: Flags): Promise<void> {
  const address = addressOf(flags);
  await loadOptimizers(flags);
  // Its threads start now, and so load the plugins as they are now.
  const pool = openPool(flags, { eager: true });
  const exitCode = await interruptible(
    () => 'stopped',
    (signal) => serve({ address, pool, quiet: Boolean(flags.quiet), signal }),
  ).then(() => 0, reportFailure);
  // Closing the pool would store its runs as failures, and BullMQ does not close while Redis is away.
  process.exit(exitCode);
}
