import type { Command } from 'commander';

/** The flags of `preparationSchema`. */
export function withPreparationFlags(command: Command): Command {
  return command
    .optionsGroup('Tables that hold no amplitudes:')
    .option(
      '--prepare <name|file>',
      'makes a state of each row: angles, zz, or an OpenQASM circuit whose inputs are the columns',
    )
    .option(
      '--scaling <file|none>',
      "for angles and zz: a run's scaling.json, or none (default: fitted on the training rows)",
    );
}
