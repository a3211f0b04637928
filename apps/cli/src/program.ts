import { Command } from 'commander';
import { version } from '../package.json';
import { checkPluginCommand } from './commands/check-plugin/command';
import { compareCommand } from './commands/compare/command';
import { createPluginCommand } from './commands/create-plugin/command';
import { datasetCommand } from './commands/dataset/command';
import { drawCommand } from './commands/draw/command';
import { evaluateCommand } from './commands/evaluate/command';
import { exportCommand } from './commands/export/command';
import { listCommand } from './commands/list/command';
import { predictCommand } from './commands/predict/command';
import { reproduceCommand } from './commands/reproduce/command';
import { resumeCommand } from './commands/resume/command';
import { simulateCommand } from './commands/simulate/command';
import { trainCommand } from './commands/train/command';
import { workerCommand } from './commands/worker/command';
import { noteRepeatedFlags } from './config/repeated';
import { allowScriptsOf } from './config/scripts';

/** The commands that take optimizers' options as flags. */
const WITH_OPTIMIZER_FLAGS = ['train', 'compare'];

/** Declares the commands. Each loads its code only when it runs, which keeps `--help` quick. */
export async function createProgram(args: readonly string[]): Promise<Command> {
  const program = new Command('qnscd')
    .description(
      'Train quantum circuits on quantum data, measuring each copy of a state only once.',
    )
    .version(version)
    .addHelpText('after', '\nExample:\n  qnscd train --circuit 4q --out runs/first')
    .hook('preAction', (_, command) => allowScriptsOf(command))
    .exitOverride();
  const chosen = args[0] === 'help' ? args[1] : args[0];
  for (const command of [
    trainCommand(),
    resumeCommand(),
    compareCommand(),
    reproduceCommand(),
    workerCommand(),
    evaluateCommand(),
    predictCommand(),
    datasetCommand(),
    simulateCommand(),
    drawCommand(),
    exportCommand(),
    listCommand(),
    createPluginCommand(),
    checkPluginCommand(),
  ]) {
    program.addCommand(command.copyInheritedSettings(program));
    if (command.name() === chosen && WITH_OPTIMIZER_FLAGS.includes(chosen)) {
      const { addOptimizerFlags } = await import('./plugins/optimizer-flags');
      await addOptimizerFlags(command, args);
    }
    noteRepeatedFlags(command);
  }
  return program;
}
