import { Command } from 'commander';
import { withFileFlags } from '../../config/file-flags';
import { withExamples, withOutputFlags, type Flags } from '../../config/flags';
import { withPreparationFlags } from '../../config/preparation-flags';

export function datasetCommand(): Command {
  const command = new Command('dataset')
    .description('Describe a data set or a data file, and write it to a file')
    .argument('[name|file]', 'a data file, or a data set from `qnscd list` (default: paper)')
    .optionsGroup('Data:')
    .option('--data <name|file>', 'the same, as a flag')
    .option('--qubits <n>', 'of generated data whose name gives no size (default: 3)')
    .option('--size <n>', 'states to draw (default: 10000, or all of a finite data set)')
    .option('--seed <n>', 'decides which states are drawn (default: 0)');
  withOutputFlags(withFileFlags(withPreparationFlags(command)))
    .option('--out <file>', 'write the states as .npz, .npy, .csv, .tsv, .json or .jsonl')
    .option('--force', 'replace the file if it exists');
  return withExamples(
    command,
    'qnscd dataset ising:4 --out ising.npz',
    'qnscd dataset states.npy --labels labels.npy',
  ).action(async (data: string | undefined, flags: Flags) =>
    (await import('./run')).run(data, flags),
  );
}
