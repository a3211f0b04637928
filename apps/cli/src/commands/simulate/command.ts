import { Command } from 'commander';
import { withExamples, withOutputFlags, type Flags } from '../../config/flags';

export function simulateCommand(): Command {
  const command = new Command('simulate')
    .description('Run an OpenQASM file, for exact probabilities or for counts')
    .argument('<file>', 'a circuit in OpenQASM 2 or 3')
    .optionsGroup('Simulation:')
    .option(
      '--shots <n>',
      'count the classical bits of this many runs (default: exact probabilities)',
    )
    .option('--seed <n>', 'decides the outcomes of the shots (default: 0)')
    .option(
      '--parameters <file>',
      "the file's inputs: a JSON array, a JSON object by name, a .npy vector or a run's folder",
    )
    .option(
      '--max-iterations <n>',
      'the most rounds of a loop that measurements end (default: 1000, or fewer if that is too large)',
    )
    .option(
      '--threads <n>',
      'threads for a large state; no result depends on it (default: the cores)',
    )
    .option(
      '--precision <kind>',
      'double, or single for half the memory and time (default: double)',
    );
  return withExamples(
    withOutputFlags(command),
    'qnscd simulate bell.qasm',
    'qnscd simulate bell.qasm --shots 1000 --seed 1 --json',
  ).action(async (file: string, flags: Flags) => (await import('./run')).run(file, flags));
}
