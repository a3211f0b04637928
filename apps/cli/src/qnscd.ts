#!/usr/bin/env node
import { rerunUnderLimit } from './address-limit';
import { reportFailure } from './failure';
import { createProgram } from './program';

// A reader that stops early, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  const args = process.argv.slice(2);
  if (!(await rerunUnderLimit()))
    await (await createProgram(args)).parseAsync(args, { from: 'user' });
} catch (error) {
  process.exitCode = reportFailure(error);
}
