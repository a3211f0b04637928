import { Command } from 'commander';
import { withDeviceFlags, withOutcomesFlag } from '../../config/device-flags';
import { withFileFlags } from '../../config/file-flags';
import { withExamples, withOutputFlags, type Flags } from '../../config/flags';
import { withPreparationFlags } from '../../config/preparation-flags';

export function predictCommand(): Command {
  const command = new Command('predict')
    .description("Classify new states with a saved run, and answer in the run's own labels")
    .argument('<run>', 'the folder that `qnscd train --out` saved')
    .optionsGroup('Prediction:')
    .option('--data <file>', 'the states, labelled or not')
    .option('--seed <n>', 'decides the one shot on each state (default: 0)');
  withOutcomesFlag(withDeviceFlags(command)).option(
    '--shots <n>',
    'the shots on each state, whose majority is its class (default: 101)',
  );
  withOutputFlags(withFileFlags(withPreparationFlags(command)))
    .option('--csv', 'print CSV and nothing else')
    .option('--out <file>', 'write the predictions as .csv or .json')
    .option('--force', 'replace the file if it exists');
  return withExamples(
    command,
    'qnscd predict runs/mine --data new.csv',
    'qnscd predict runs/mine --data new.npy --out predictions.csv',
  ).action(async (folder: string, flags: Flags) => (await import('./run')).run(folder, flags));
}
