import { CommanderError } from 'commander';
import { withFlagNames } from './terminal/notes';
import { printable } from './terminal/text';

/** The work stopped for a reason outside qnscd, such as Ctrl-C or a full disk. */
export class Stopped extends Error {
  constructor(
    message: string,
    readonly exitCode = 1,
  ) {
    super(message);
  }
}

/** By name, since a plugin may bring its own copy of the packages and so of the class. */
export function isInputError(error: unknown): error is Error {
  return error instanceof Error && ['InputError', 'OptimizerError'].includes(error.name);
}

export function describeError(error: unknown): string {
  return withFlagNames(error instanceof Error ? error.message : String(error));
}

/** Prints the failure, and returns the exit code: 2 for bad input, and 1 for anything else. */
export function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const isExpected =
    isInputError(error) ||
    error instanceof Stopped ||
    (error instanceof Error && 'syscall' in error);
  const text = isExpected || !(error instanceof Error) ? describeError(error) : String(error.stack);
  process.stderr.write(`error: ${text.split('\n').map(printable).join('\n')}\n`);
  if (error instanceof Stopped) return error.exitCode;
  return isInputError(error) ? 2 : 1;
}
