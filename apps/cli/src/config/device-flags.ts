import type { Command } from 'commander';

/** The flags of a command that can send jobs. It leaves the group `Device` open. */
export function withDeviceFlags(command: Command, byDefault = 'simulator'): Command {
  return command
    .optionsGroup('Device:')
    .option(
      '--device <name>',
      `simulator, manual (job files), qiskit:NAME, braket:NAME, or a package or file with a back end (default: ${byDefault})`,
    )
    .option('--dry-run', 'print the jobs, circuits, shots and depth, and send nothing')
    .option('--yes', 'send jobs to a paid device without asking');
}

export function withOutcomesFlag(command: Command): Command {
  return command.option('--outcomes <file>', 'the answer to the job that waits');
}
