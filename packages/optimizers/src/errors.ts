import { InputError } from '@qnscd/simulator';

/** An optimizer threw, diverged or broke the contract. The message names it, and the line. */
export class OptimizerError extends InputError {
  override name = 'OptimizerError';

  constructor(optimizer: string, fault: string, cause?: unknown) {
    super(`optimizer "${optimizer}" ${fault}${placeOf(cause)}`, { cause });
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `file:line:column` of each call in an error's stack, from the innermost up to the stepper. */
function framesOf(error: Error): string[] {
  const calls = (error.stack ?? '').split('\n').filter((line) => /^\s+at /.test(line));
  const end = calls.findIndex((line) => /^\s+at (new )?\w*Stepper\b/.test(line));
  return calls
    .slice(0, end < 0 ? undefined : end)
    .flatMap((line) => /^\s+at (?:async )?(?:[^(]*\()?(.*:\d+:\d+)\)?$/.exec(line)?.[1] ?? []);
}

const OUR_PACKAGES = /^node:|[\\/](@qnscd|jiti)[\\/]|[\\/]packages[\\/]\w+[\\/](src|dist)[\\/]/;

/** Where in an author's own code an error arose, as ` (at file:line:column)`. Empty if that is not known. */
export function placeOf(error: unknown): string {
  if (!(error instanceof Error) || error instanceof OptimizerError) return '';
  const folderOf = (frame = ''): string => frame.replace(/[^\\/]*$/, '');
  const bundle = folderOf(framesOf(new Error())[0]);
  const place = framesOf(error).find(
    (frame) => folderOf(frame) !== bundle && !OUR_PACKAGES.test(frame),
  );
  return place ? ` (at ${place.replace(/^file:\/\//, '')})` : '';
}
