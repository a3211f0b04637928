import { Command } from 'commander';
import { withDeviceFlags } from '../../config/device-flags';
import { withExamples, withFolderFlags, type Flags } from '../../config/flags';
import { withTrainingFlags } from '../../config/run-flags';

export function trainCommand(): Command {
  const command = new Command('train').description(
    'Train a circuit, and print its accuracy beside the optimum',
  );
  withTrainingFlags(command)
    .option(
      '--optimizer <name>',
      "see `qnscd list` (default: 2-qnscd, the plugin's, or auto with --prepare)",
    )
    .option('--learning-rate <x>', "the step size (default: the optimizer's own)");
  withDeviceFlags(command).option(
    '--measurements <file>',
    "fit to shots that were recorded before: a table of bases, bits and label, or PennyLane's arrays",
  );
  withFolderFlags(command)
    .option('--log-every <copies>', 'copies between rows of the history, 0 for none (default: 600)')
    .option('--checkpoint-every <copies>', 'copies between checkpoints (default: every 5 seconds)');
  return withExamples(
    command,
    'qnscd train',
    'qnscd train --circuit 4q --data states.npy --labels labels.npy --out runs/mine',
    'qnscd train --data iris.csv --prepare angles --validation 0.3',
    'qnscd train --optimizer auto --copies 3000 --device manual --out runs/device',
  ).action(async (flags: Flags) => (await import('./route')).run(flags));
}
