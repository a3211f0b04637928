/* From the name that `--device` gives to a back end. */
import type { Backend } from '@qnscd/devices';
import { loadBackend } from './user';

export interface OpenOptions {
  /** The run's seed, for a back end that simulates. */
  readonly seed: number;
}

/** The back ends that come with the command, by the part of a name before its colon. */
const PROVIDERS = ['qiskit', 'braket'];

/** Whether the name is that of a package or a file, whose code would run. */
export const loadsCode = (name: string): boolean => !PROVIDERS.includes(name.split(':')[0]);

export async function openBackend(name: string, options: OpenOptions): Promise<Backend> {
  if (loadsCode(name)) return loadBackend(name, options);
  return (await import('./bridge/open')).openBridge(name, options);
}
