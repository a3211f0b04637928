import { InputError } from '@qnscd/simulator';
import type { Flags } from '../../config/flags';
import { readConfigFile } from '../../config/load';
import { parseScript, SCRIPT_KEYS } from '../../config/scripts';
import { loadOptimizers, pluginNames } from '../../plugins/load';
import { RunFolder } from '../../runs/folder';
import { RUN_FILES } from '../../disk/format';
import { flagName } from '../../terminal/notes';

const COMMANDS = {
  train: () => import('../train/route'),
  compare: () => import('../compare/run'),
  reproduce: () => import('../reproduce/run'),
};

const TRAINING_FLAGS = ['copies', 'rounds', 'device', 'dryRun', 'yes', 'outcomes'];

export async function run(path: string, given: Flags): Promise<void> {
  const stranger = SCRIPT_KEYS.flatMap((key) => given[key] ?? []).find(
    (file) => !parseScript(file),
  );
  if (stranger)
    throw new InputError(
      `${stranger}: a run keeps its circuit and data; these flags only let its scripts run`,
    );
  const flags: Flags = { ...given, circuit: undefined, data: undefined };
  const { folder, record } = RunFolder.resume(path);
  const optimizers = await loadOptimizers(flags);
  const missing = record.plugins.find((name) => !pluginNames(optimizers).includes(name));
  if (missing) {
    throw new InputError(
      `the run in ${path} uses the optimizer ${JSON.stringify(missing)} of a plugin, ` +
        'and a folder never loads code; name the plugin with --plugin',
    );
  }
  const stray = record.command !== 'train' && TRAINING_FLAGS.find((key) => key in flags);
  if (stray) {
    const verb = ['copies', 'rounds'].includes(stray) ? 'extends' : 'is for';
    throw new InputError(
      `${flagName(stray)} ${verb} a training run, but ${path} holds a ${record.command}`,
    );
  }
  const { resume } = await COMMANDS[record.command]();
  await resume(readConfigFile(folder.pathOf(RUN_FILES.config)), { flags, optimizers, folder });
}
