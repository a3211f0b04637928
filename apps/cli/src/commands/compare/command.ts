import { Command } from 'commander';
import { withExamples, withFolderFlags, type Flags } from '../../config/flags';
import { withTrainingFlags } from '../../config/run-flags';
import { withWorkerFlags } from '../../trials/flags';

export function compareCommand(): Command {
  const command = new Command('compare').description(
    'Train several optimizers on the same starts, states and budget, over many seeds',
  );
  withTrainingFlags(command)
    .optionsGroup('Comparison:')
    .option(
      '--optimizers <names>',
      "with commas between; each may carry settings, as in 2-qnscd:beta=1:learning-rate=0.01 (default: the paper's three, and any plugin's)",
    )
    .option(
      '--vary <key=a,b>',
      'repeat the comparison for each value of a setting, such as beta=0.7,2 or noise=none,depolarizing:0.01; several give their product',
      (setting: string, earlier: string[] = []) => [...earlier, setting],
    )
    .option('--seeds <n>', 'how many seeds are reported, from --seed on (default: 11)')
    .option(
      '--learning-rates <list>',
      "run at each of these, or tune among them (default: each optimizer's own)",
    )
    .option(
      '--tune [loss|target]',
      'pick each rate on other seeds, for the final loss or for copies to the target',
    )
    .option('--tune-seeds <n>', 'how many seeds tuning uses (default: 5)')
    .option('--target <x>', "the accuracy to reach (default: 0.8), or a Hamiltonian's energy")
    .option(
      '--points <n>',
      'about how many points a curve has (default: 400, or 20 under gate noise above 10 qubits)',
    );
  return withExamples(
    withFolderFlags(withWorkerFlags(command)),
    'qnscd compare --optimizers 2-qnscd,6-rqsgd,layer-sgd --tune --out runs/fair',
    'qnscd compare --optimizers auto --copies 10000 --vary rounds=3,10,30 --vary circuit=3q,4q',
  ).action(async (flags: Flags) => (await import('./run')).run(flags));
}
