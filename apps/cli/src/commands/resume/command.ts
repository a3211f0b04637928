import { Command } from 'commander';
import { withDeviceFlags, withOutcomesFlag } from '../../config/device-flags';
import { withExamples, withOutputFlags, withPluginFlag, type Flags } from '../../config/flags';
import { withScriptFlags } from '../../config/scripts';
import { withWorkerFlags } from '../../trials/flags';

export function resumeCommand(): Command {
  const command = new Command('resume')
    .description('Finish an interrupted train, compare or reproduce, or train a run further')
    .argument('<dir>', "the run's folder")
    .option('--copies <total>', 'a new budget for a training run, counting the copies it has used')
    .option('--rounds <total>', 'a new number of rounds, counting those it has taken');
  withWorkerFlags(withScriptFlags(withPluginFlag(command)));
  withOutcomesFlag(withDeviceFlags(command, "the run's own"));
  withOutputFlags(command).option('--quiet', 'show no progress');
  return withExamples(
    command,
    'qnscd resume runs/mine',
    'qnscd resume runs/mine --copies 420000',
    'qnscd resume runs/device --outcomes answer.json',
  ).action(async (path: string, flags: Flags) => (await import('./run')).run(path, flags));
}
