import { Option, type Command } from 'commander';

export const QUEUE_FLAG = '--queue <url>';

export const THREADS_FLAG = [
  '--workers <n>',
  'worker threads (default: one for each core)',
] as const;

export function withTlsFlags(command: Command): Command {
  return command
    .option('--queue-ca <file>', "for rediss://, the authority that signed Redis's certificate")
    .option('--queue-cert <file>', 'a client certificate, if Redis asks for one')
    .option(
      '--queue-key <file>',
      "the private key of that certificate (default: in the certificate's file)",
    );
}

/** The flags that say where the runs of a sweep take place. They change no result. */
export function withWorkerFlags(command: Command): Command {
  command
    .optionsGroup('Workers:')
    .addOption(new Option(...THREADS_FLAG).conflicts('queue'))
    .option(
      QUEUE_FLAG,
      'hand the runs to `qnscd worker` processes through this Redis, as redis://host:port; a password goes in QNSCD_QUEUE_PASSWORD',
    )
    .option(
      '--queue-timeout <seconds>',
      'how long to wait while no worker is there, or Redis has gone away (default: 60)',
    );
  return withTlsFlags(command);
}
