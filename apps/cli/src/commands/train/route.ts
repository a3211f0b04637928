/* A run either takes new shots, or is fitted to recorded ones. */
import type { Flags } from '../../config/flags';
import { readConfigFile } from '../../config/load';
import type { Invocation } from '../../runs/invocation';

export async function run(flags: Flags): Promise<void> {
  const file = typeof flags.config === 'string' ? readConfigFile(flags.config) : {};
  const isRecorded = (flags.measurements ?? file.measurements) !== undefined;
  return isRecorded
    ? (await import('./on-shots')).runOnShots(flags)
    : (await import('./run')).run(flags);
}

export async function resume(
  defaults: Record<string, unknown>,
  invocation: Invocation,
): Promise<void> {
  if (defaults.measurements === undefined)
    return (await import('./run')).resume(defaults, invocation);
  return (await import('./on-shots')).runOnShots(invocation.flags, { ...invocation, defaults });
}
