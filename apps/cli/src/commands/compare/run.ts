import { comparisonSchema, type ComparisonConfig } from '../../config/comparison-schema';
import type { Flags } from '../../config/flags';
import { loadConfig } from '../../config/load';
import { optionNames } from '../../plugins/optimizer-flags';
import { text } from '../../config/values';
import { Stopped } from '../../failure';
import { loadParameters } from '../../inputs/parameters';
import { judgingStates, loadSetup } from '../../inputs/setup';
import { print } from '../../terminal/text';
import { loadOptimizers, pluginNames } from '../../plugins/load';
import { sectionsText } from '../../reports/section';
import { RunFolder } from '../../runs/folder';
import type { Invocation } from '../../runs/invocation';
import { TrackedFiles } from '../../runs/tracked-files';
import { prepareComparison } from '../../trials/comparison';
import { sweep } from '../../trials/sweep';
import { choicesOf } from './choices';
import { OUTPUTS, saveComparison } from './outputs';
import { comparisonSections } from './sections';

export async function run(flags: Flags): Promise<void> {
  const optimizers = await loadOptimizers(flags);
  const schema = comparisonSchema.extend({ out: text.optional() });
  const { out, ...config } = loadConfig(schema, { flags, optionNames: optionNames(optimizers) });
  await execute(config, { flags, optimizers, folder: out ? RunFolder.create(out) : undefined });
}

export function resume(defaults: Record<string, unknown>, invocation: Invocation): Promise<void> {
  return execute(loadConfig(comparisonSchema, { flags: invocation.flags, defaults }), invocation);
}

async function execute(given: ComparisonConfig, invocation: Invocation): Promise<void> {
  const { flags, optimizers, folder } = invocation;
  const choices = choicesOf(given, optimizers);
  const files = (folder?.files ?? new TrackedFiles()).keep();
  const setup = await loadSetup(given, files);
  const init =
    given.init === undefined ? undefined : loadParameters(given.init, setup.model.circuit);
  const evaluation = judgingStates(setup, given);
  const plan = { ...given, config: given, setup, evaluation, choices, initialParameters: init };
  const start = await prepareComparison(plan, optimizers);

  const config = comparisonSchema.parse({ ...given, optimizers: choices, init });
  const plugins = pluginNames(optimizers).filter((name) =>
    choices.some((own) => own.optimizer === name),
  );
  const begin = (): void => folder?.begin({ command: 'compare', config, plugins }, OUTPUTS);
  const comparison = await sweep(invocation, { files, begin }, start);

  if (folder) await saveComparison(folder, files.withAbsolutePaths(config), comparison);
  const saved = folder ? [{ facts: [['Saved in', folder.path]] }] : [];
  print(flags, comparison, () =>
    sectionsText([...comparisonSections(given, comparison), ...saved]),
  );
  if (comparison.rows.every(({ failed, runs }) => failed === runs.length))
    throw new Stopped('every run failed');
}
