import { printable } from '../terminal/text';

/** One line on standard error. On a terminal it takes the place of the progress bar, which moves down. */
export function log(text: string): void {
  process.stderr.write(`${process.stderr.isTTY ? '\r\x1b[K' : ''}${printable(text)}\n`);
}
