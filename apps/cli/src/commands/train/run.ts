import { Training } from '@qnscd/training';
import type { Flags } from '../../config/flags';
import { loadConfig } from '../../config/load';
import { optionNames } from '../../plugins/optimizer-flags';
import { runSchema, type RunConfig } from '../../config/run-schema';
import { text } from '../../config/values';
import { disk } from '../../disk/files';
import { loadSettings, noteChoice, parseChoice } from '../../inputs/optimizer';
import { loadParameters } from '../../inputs/parameters';
import { loadSetup } from '../../inputs/setup';
import { print, table } from '../../terminal/text';
import { loadOptimizers, pluginNames } from '../../plugins/load';
import {
  checkSettings,
  loadCheckpoint,
  saveCheckpoint,
  type SavedCheckpoint,
} from '../../runs/checkpoint';
import { drive } from '../../runs/drive';
import { RunFolder } from '../../runs/folder';
import { interruptible } from '../../runs/interrupt';
import type { Invocation } from '../../runs/invocation';
import { OUTPUTS, saveResult, summaryRows } from './outputs';

export async function run(flags: Flags): Promise<void> {
  const optimizers = await loadOptimizers(flags);
  const schema = runSchema.extend({ out: text.optional() });
  const { out, ...config } = loadConfig(schema, { flags, optionNames: optionNames(optimizers) });
  await execute(config, { flags, optimizers, folder: out ? RunFolder.create(out) : undefined });
}

export function resume(defaults: Record<string, unknown>, invocation: Invocation): Promise<void> {
  const config = loadConfig(runSchema, { flags: invocation.flags, defaults });
  return execute(config, invocation, invocation.folder && loadCheckpoint(invocation.folder));
}

async function execute(
  given: RunConfig,
  { flags, optimizers, folder }: Invocation,
  saved?: SavedCheckpoint,
): Promise<void> {
  const named = parseChoice(given.optimizer ?? pluginNames(optimizers)[0] ?? '2-qnscd');
  const choice = {
    optimizer: named.optimizer,
    options: { ...given.options, ...named.options },
    learningRate: named.learningRate ?? given.learningRate,
    schedule: named.schedule ?? given.schedule,
  };
  const settings = await loadSettings(choice, optimizers);
  const setup = await loadSetup(given, folder?.files ?? disk);
  const init =
    given.init === undefined ? undefined : loadParameters(given.init, setup.model.circuit);
  const options = {
    ...given,
    ...setup,
    ...settings,
    validation: setup.validation,
    initialParameters: init,
  };
  noteChoice(settings, options);
  let training = new Training(options);

  // With every default filled in, the run stays the same if a later release changes one.
  const { schedule, ...filled } = training.settings;
  const config = runSchema.parse({
    ...given,
    ...filled,
    optimizer: filled.optimizer.name,
    schedule: typeof schedule === 'string' ? schedule : choice.schedule,
    copies: training.budget,
    init,
  });
  if (folder) {
    if (saved) {
      folder.checkInputs();
      checkSettings(folder, config, saved);
      training = new Training({ ...options, checkpoint: saved.checkpoint });
    }
    const plugins = pluginNames(optimizers).filter((name) => name === choice.optimizer);
    folder.begin({ command: 'train', config, plugins }, OUTPUTS);
    const save = (): void => saveCheckpoint(folder, config, training.checkpoint());
    await interruptible(
      () => `stopped; go on with ${folder.resumeCommand}`,
      (signal) =>
        drive(training, { quiet: flags.quiet, signal, save, saveEvery: config.checkpointEvery }),
    );
  } else {
    await drive(training, { quiet: flags.quiet });
  }

  const result = { ...training.result(), schedule: config.schedule ?? null };
  if (folder) await saveResult(folder, config, result);
  print(flags, result, () =>
    table([...summaryRows(given, result), ...(folder ? [['Saved in', folder.path]] : [])]),
  );
}
