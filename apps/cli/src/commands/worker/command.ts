import { Command } from 'commander';
import { withExamples, withPluginFlag, type Flags } from '../../config/flags';
import { withScriptFlags } from '../../config/scripts';
import { QUEUE_FLAG, THREADS_FLAG, withTlsFlags } from '../../trials/flags';

export function workerCommand(): Command {
  const command = new Command('worker')
    .description('Train the runs that compare and reproduce hand out with --queue, until stopped')
    .requiredOption(
      QUEUE_FLAG,
      'the Redis to take runs from, as redis://host:port; a password goes in QNSCD_QUEUE_PASSWORD',
    )
    .option(...THREADS_FLAG);
  withScriptFlags(withPluginFlag(withTlsFlags(command))).option(
    '--quiet',
    'print no line for each run',
  );
  return withExamples(
    command,
    'qnscd worker --queue redis://redis.example.com',
    'qnscd worker --queue redis://redis.example.com --workers 8 --plugin ./mine.mjs',
  ).action(async (flags: Flags) => (await import('./run')).run(flags));
}
