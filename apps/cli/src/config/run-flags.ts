import type { Command } from 'commander';
import { withPluginFlag } from './flags';
import { withProblemFlags } from './problem-flags';

/** The flags of `trainingSchema`. It leaves the group `Training` open. */
export function withTrainingFlags(command: Command): Command {
  withProblemFlags(command)
    .optionsGroup('Use of the states:')
    .option(
      '--validation <file|fraction>',
      'states that training never sees: a file, or a share of the data',
    )
    .option('--validation-labels <file>', 'the labels of a validation file')
    .option('--validation-key <name>', 'its array or sheet (default: the one named val, or test)')
    .option('--single-use', 'treat each state of the file as one physical copy, used once')
    .optionsGroup('Training:')
    .option('--copies <n>', 'the budget of copies (default: 210000)')
    .option(
      '--rounds <n>',
      'measure in this many batches, as a device does (default: step by step, or 10 on a device)',
    )
    .option(
      '--schedule <name|expression>',
      "a factor on the rate, such as inverse-time:6000 or '1/(1+copies/6000)' (default: the optimizer's own)",
    )
    .option(
      '--init <file|zeros>',
      "the start: a JSON array, a .npy vector, a run's folder or zeros (default: random, or Hartree–Fock under auto)",
    );
  return withPluginFlag(command);
}
