import { preparationCost } from '@qnscd/datasets/internal';
import { InputError } from '@qnscd/simulator';
import { Training } from '@qnscd/training';
import type { Flags } from '../../config/flags';
import { loadConfig } from '../../config/load';
import { optionNames } from '../../plugins/optimizer-flags';
import { noteDropped } from '../../config/repeated';
import { preparationOf } from '../../config/preparation-schema';
import { runSchema, type RunConfig } from '../../config/run-schema';
import { text } from '../../config/values';
import { disk } from '../../disk/files';
import { RUN_FILES } from '../../disk/format';
import { loadSettings, noteChoice, noteLoweredRate, parseChoice } from '../../inputs/optimizer';
import { loadParameters } from '../../inputs/parameters';
import { loadSetup } from '../../inputs/setup';
import { hamiltonianSize } from '../../output/hamiltonian';
import { preparationText } from '../../output/preparation';
import { printWaiting } from '../../jobs/consent';
import { deviceFlags, SIMULATOR, withDevice, type JobDevice } from '../../jobs/device';
import { count, print, table } from '../../terminal/text';
import { flagName, note } from '../../terminal/notes';
import { setback } from '../../output/summary';
import { loadOptimizers, pluginNames } from '../../plugins/load';
import {
  checkSettings,
  loadCheckpoint,
  saveCheckpoint,
  type SavedCheckpoint,
} from '../../runs/checkpoint';
import { drive, type DriveOptions } from '../../runs/drive';
import { RunFolder } from '../../runs/folder';
import { interruptible } from '../../runs/interrupt';
import type { Invocation } from '../../runs/invocation';
import { saveRoles } from '../../runs/roles';
import { driveJobs, dryRun, prepareCourier } from './on-device';
import { OUTPUTS, removeResult, saveResult, summaryRows } from './outputs';

/** A history is saved as one string of JSON, which could not hold many more. */
const MAX_ROWS = 3_000_000;

const START_ANEW = 'start a new run from its parameters, with --init';

export async function run(flags: Flags): Promise<void> {
  const optimizers = await loadOptimizers(flags);
  const schema = runSchema.extend({ out: text.optional() });
  const { out, ...config } = loadConfig(schema, { flags, optionNames: optionNames(optimizers) });
  const folder = out ? RunFolder.create(out) : undefined;
  await withDevice(config, flags, (device) =>
    execute(config, device, { flags, optimizers, folder }),
  );
}

export function resume(defaults: Record<string, unknown>, invocation: Invocation): Promise<void> {
  const { flags, folder } = invocation;
  if (flags.rounds !== undefined && defaults.rounds === undefined)
    throw new InputError(`the run goes step by step, so it has no --rounds; ${START_ANEW}`);
  if (
    flags.device !== undefined &&
    (flags.device === SIMULATOR) !== (defaults.device === undefined)
  )
    throw new InputError(`a run cannot move between our simulator and a device; ${START_ANEW}`);
  const config = loadConfig(runSchema, { flags, defaults });
  const saved = folder && loadCheckpoint(folder);
  return withDevice(config, flags, (device) => execute(config, device, invocation, saved));
}

/** A run in rounds ends with its rounds or with its copies, and so it may need more of both. */
function checkExtension(training: Training, { rounds, copies }: Flags, taken = 0): void {
  if (!training.rounds || !training.done || (rounds ?? copies) === undefined) return;
  const spent = taken >= training.rounds ? 'rounds' : 'copies';
  throw new InputError(
    `the run has taken ${taken} rounds and ${training.copies} copies; to train further, set --${spent} higher`,
  );
}

function checkHistory({ budget, logEvery, rounds = Infinity }: Training): void {
  if (logEvery === 0 || Math.min(budget / logEvery, rounds) <= MAX_ROWS) return;
  throw new InputError(
    `the history would have more than ${count(MAX_ROWS)} rows; set --copies lower, or start with ` +
      `--log-every ${Math.ceil(budget / MAX_ROWS)} or more, or 0 for no history`,
  );
}

async function execute(
  given: RunConfig,
  device: JobDevice | undefined,
  { flags, optimizers, folder }: Invocation,
  saved?: SavedCheckpoint,
): Promise<void> {
  const usual = preparationOf(given) ? 'auto' : '2-qnscd';
  const named = parseChoice(given.optimizer ?? pluginNames(optimizers)[0] ?? usual);
  const { learningRate, schedule: ownSchedule } = named;
  for (const [key, value] of Object.entries({
    ...named.options,
    learningRate,
    schedule: ownSchedule,
  }))
    if (value !== undefined) noteDropped(flagName(key), flags[key], value);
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
    curve: folder && given.charts && given.logEvery > 0,
    device,
  };
  let training = new Training(options);
  if (!saved || flags.copies !== undefined) checkHistory(training);
  noteChoice(settings, { ...options, rounds: training.rounds });
  if (choice.learningRate === undefined) noteLoweredRate(training.settings, options.model);

  // With every default filled in, the run stays the same if a later release changes one.
  const { schedule, ...filled } = training.settings;
  const config = runSchema.parse({
    ...given,
    ...filled,
    optimizer: filled.optimizer.name,
    schedule: typeof schedule === 'string' ? schedule : choice.schedule,
    readout: given.readout ?? setup.readout,
    copies: training.budget,
    rounds: training.rounds,
    device: device && given.device,
    init,
  });
  const current = { ...options, checkpoint: saved?.checkpoint };
  if (folder && saved) {
    folder.checkInputs();
    checkSettings(folder, config, saved);
    training = new Training(current);
    checkExtension(training, flags, saved.checkpoint.usage?.rounds);
  }
  const isPrepared = device || flags.dryRun || setup.dataset.drawRecipe;
  const preparation = isPrepared ? preparationCost(setup.dataset) : undefined;
  if (preparation?.gates && !setup.dataset.drawRecipe && !saved)
    note(`a device gets these amplitudes by state preparation: ${preparationText(preparation)}`);
  if (flags.dryRun) return dryRun(current, device, flags);
  const courier = await prepareCourier(training, current, { device, flags, folder });
  const go = (saving: Omit<DriveOptions, 'quiet'>): Promise<string | undefined> => {
    const driving = { ...saving, quiet: flags.quiet || (device && !device.run) };
    if (courier) return driveJobs(training, courier, driving);
    return drive(training, driving).then(() => undefined);
  };
  if (folder) {
    const plugins = pluginNames(optimizers).filter((name) => name === choice.optimizer);
    if (saved && !training.done) removeResult(folder);
    folder.begin({ command: 'train', config, plugins }, OUTPUTS);
    saveRoles(folder, setup);
    if (setup.scaling) folder.writeDocument(RUN_FILES.scaling, setup.scaling);
    const save = (): void => saveCheckpoint(folder, config, training.checkpoint());
    const waiting = await interruptible(
      () => `stopped; go on with ${folder.commandWith(...deviceFlags(flags))}`,
      (signal) => go({ signal, save, saveEvery: config.checkpointEvery }),
    );
    if (waiting) return printWaiting(flags, waiting, folder.commandWith('--outcomes FILE'));
  } else {
    await go({});
  }

  const result = {
    ...training.result(),
    ...hamiltonianSize(setup.model),
    schedule: config.schedule ?? null,
    preparation,
  };
  const warning = setback(result);
  if (warning) note(warning);
  if (folder)
    await saveResult(folder, config, result, training.curve(), setup.model.circuit.parameterNames);
  print(flags, result, () =>
    table([...summaryRows(given, result), ...(folder ? [['Saved in', folder.path]] : [])]),
  );
}
