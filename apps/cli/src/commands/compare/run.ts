import { isClassifier } from '@qnscd/circuits';
import type { Ensemble } from '@qnscd/datasets';
import { InputError } from '@qnscd/simulator';
import type { Comparison } from '@qnscd/training';
import { defaultPoints } from '@qnscd/training/internal';
import { comparisonSchema, type ComparisonConfig } from '../../config/comparison-schema';
import type { Flags } from '../../config/flags';
import { camelCase, loadConfig } from '../../config/load';
import { noteDropped } from '../../config/repeated';
import { setupSchema } from '../../config/run-schema';
import { allowScripts, SCRIPT_KEYS } from '../../config/scripts';
import { text } from '../../config/values';
import type { Files } from '../../disk/files';
import { isInputError, Stopped } from '../../failure';
import { loadParameters } from '../../inputs/parameters';
import { judgingStates, loadSetup, type Setup } from '../../inputs/setup';
import { hamiltonianSize } from '../../output/hamiltonian';
import { loadOptimizers, pluginNames } from '../../plugins/load';
import { optionNames } from '../../plugins/optimizer-flags';
import { sectionsText } from '../../reports/section';
import { RunFolder } from '../../runs/folder';
import type { Invocation } from '../../runs/invocation';
import { TrackedFiles } from '../../runs/tracked-files';
import { flagName, note } from '../../terminal/notes';
import { print } from '../../terminal/text';
import { prepareComparison, type ComparisonPlan } from '../../trials/comparison';
import type { RunJob } from '../../trials/job';
import { sweep } from '../sweep';
import { casesOf, settingsText, type Case } from './cases';
import { choicesOf, entriesOf } from './choices';
import { documentOf, outputsOf, saveComparison } from './outputs';
import { comparisonSections } from './sections';

export async function run(flags: Flags): Promise<void> {
  const optimizers = await loadOptimizers(flags);
  const schema = comparisonSchema.extend({ out: text.optional() });
  const { out, ...config } = loadConfig(schema, {
    flags: { ...flags, varyFolder: flags.vary && process.cwd() },
    optionNames: optionNames(optimizers),
  });
  if (flags.vary) allowScripts(SCRIPT_KEYS.flatMap((key) => config.vary?.[key] ?? []));
  for (const key of Object.keys(config.vary ?? {}).map(camelCase)) {
    const flag = key === 'learningRate' ? 'learningRates' : key;
    noteDropped(flagName(flag), flags[flag], '--vary');
  }
  await execute(config, { flags, optimizers, folder: out ? RunFolder.create(out) : undefined });
}

export function resume(defaults: Record<string, unknown>, invocation: Invocation): Promise<void> {
  return execute(loadConfig(comparisonSchema, { flags: invocation.flags, defaults }), invocation);
}

/** Runs `work`, and puts the case's settings in front of any complaint about its input. */
async function inCase<Result>({ settings }: Case, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const place = settingsText(settings);
    throw place && isInputError(error) ? new InputError(`with ${place}: ${error.message}`) : error;
  }
}

/** Returns the function that loads a case's problem. Cases that have the same one share it. */
function problemLoader(
  files: Files,
): (config: ComparisonConfig) => Promise<{ setup: Setup; evaluation: Ensemble }> {
  const loaded = new Map<string, { setup: Setup; evaluation: Ensemble }>();
  return async (config) => {
    const key = JSON.stringify(setupSchema.strip().parse(config));
    const known = loaded.get(key);
    if (known) return known;
    const setup = await loadSetup(config, files);
    const problem = { setup, evaluation: judgingStates(setup, config) };
    loaded.set(key, problem);
    return problem;
  };
}

/** Names each optimizer whose median run ended worse than it began. */
function noteSetbacks({ settings, comparison }: Case & { comparison: Comparison }): void {
  const { figure, rows } = comparison;
  const place = settingsText(settings);
  for (const { label, curve } of rows) {
    const [first, last] = [curve[0].median, curve[curve.length - 1].median];
    if (first === null || last === null || curve[0].copies > 0) continue;
    if ((figure === 'energy' ? last - first : first - last) > 1e-9 * Math.abs(first))
      note(
        `${place && `with ${place}, `}the median ${figure} of ${label} ended worse than it began`,
      );
  }
}

async function execute(given: ComparisonConfig, invocation: Invocation): Promise<void> {
  const { flags, optimizers, folder } = invocation;
  const files = (folder?.files ?? new TrackedFiles()).keep();
  const cases = casesOf(given, optimizers);
  const loadProblem = problemLoader(files);
  // A start that all cases share is stored as numbers, so its file is no input of the run.
  const startFiles = new TrackedFiles().keep();
  const prepared: {
    own: Case;
    plan: ComparisonPlan;
    start: (run: RunJob) => Promise<Comparison>;
  }[] = [];
  for (const own of cases) {
    const { config } = own;
    const choices = choicesOf(config, optimizers);
    const plan = await inCase(own, async () => {
      const problem = await loadProblem(config);
      const { model } = problem.setup;
      const source = config.init === given.init ? startFiles : files;
      const initialParameters =
        config.init === undefined ? undefined : loadParameters(config.init, model.circuit, source);
      const points = config.points ?? defaultPoints(model);
      return { ...config, ...problem, config, choices, initialParameters, points };
    });
    const start = await prepareComparison({ ...plan, keepCurves: Boolean(folder) }, optimizers);
    prepared.push({ own, plan, start });
  }
  if (new Set(prepared.map(({ plan }) => isClassifier(plan.setup.model))).size > 1)
    throw new InputError(
      '--vary: some cases have an accuracy and others an energy; compare them apart',
    );

  const [{ plan: first }] = prepared;
  const init = cases[0].config.init === given.init ? first.initialParameters : undefined;
  const config = comparisonSchema.parse(
    given.vary
      ? { ...given, optimizers: entriesOf(given, optimizers), init }
      : { ...given, optimizers: first.choices, init, points: first.points },
  );
  const plugins = pluginNames(optimizers).filter((name) =>
    first.choices.some((own) => own.optimizer === name),
  );
  const begin = (): void =>
    folder?.begin({ command: 'compare', config, plugins }, outputsOf(config));
  const finished = await sweep(invocation, { files, begin }, (run) =>
    Promise.all(
      prepared.map(async ({ own, plan, start }) => ({
        ...own,
        ...hamiltonianSize(plan.setup.model),
        comparison: await inCase(own, () => start(run)),
      })),
    ),
  );

  finished.forEach(noteSetbacks);
  if (folder) await saveComparison(folder, finished);
  const saved = folder ? [{ facts: [['Saved in', folder.path]] }] : [];
  print(flags, documentOf(finished), () =>
    sectionsText([...comparisonSections(finished), ...saved]),
  );
  const rows = finished.flatMap(({ comparison }) => comparison.rows);
  if (rows.every(({ failed, runs }) => failed === runs.length))
    throw new Stopped('every run failed');
}
