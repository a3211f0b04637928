/* From the name that `--device` gives to a back end. */
import type { Backend } from '@qnscd/devices';
import { loadBackend } from './user';

export interface OpenOptions {
  /** The run's seed, for a back end that simulates. */
  readonly seed: number;
}

/** The back ends that come with the command, by the part of a name before its colon. */
const PROVIDERS = new Map<string, (name: string, options: OpenOptions) => Promise<Backend>>();

const providerOf = (name: string): string => name.split(':')[0];

/** Whether the name is that of a package or a file, whose code would run. */
export const loadsCode = (name: string): boolean => !PROVIDERS.has(providerOf(name));

export function openBackend(name: string, options: OpenOptions): Promise<Backend> {
  return (PROVIDERS.get(providerOf(name)) ?? loadBackend)(name, options);
}
