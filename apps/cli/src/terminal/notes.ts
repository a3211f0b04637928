import { isMainThread } from 'node:worker_threads';
import { printable } from './text';

export const flagName = (key: string): string =>
  `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** The packages say "option `logEvery`" where the command line says `--log-every`. */
export const withFlagNames = (text: string): string =>
  text.replace(/option `(\w+)`/g, (_, key: string) => flagName(key));

const shown = new Set<string>();

/** Tells the user something on standard error, once. */
export function note(text: string): void {
  const line = `note: ${printable(withFlagNames(text))}\n`;
  if (isMainThread && !shown.has(line)) process.stderr.write(line);
  shown.add(line);
}

/** Tells the user what was assumed about a file. */
export const noteOn = (path: string, text: string): void => note(`${path}: ${text}`);
