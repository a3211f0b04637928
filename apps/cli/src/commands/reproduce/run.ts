import { unknownName } from '@qnscd/circuits/internal';
import { OPTIMIZERS } from '@qnscd/optimizers';
import type { Flags } from '../../config/flags';
import { camelCase, loadConfig } from '../../config/load';
import { text } from '../../config/values';
import { print } from '../../terminal/text';
import { chartFiles, saveReport, tableFile } from '../../reports/report';
import { sectionsText } from '../../reports/section';
import { RunFolder } from '../../runs/folder';
import { RUN_FILES } from '../../disk/format';
import type { Invocation } from '../../runs/invocation';
import { TrackedFiles } from '../../runs/tracked-files';
import type { RunJob } from '../../trials/job';
import { sweep } from '../sweep';
import { betaSweep, thresholds } from './beta';
import { dataPicture } from './data-picture';
import { oneQubit, polar } from './examples';
import { experimentPreparer, type PrepareExperiment } from './experiments';
import { reproduceSchema, type Part, type ReproduceConfig } from './part';
import { table } from './table';

/** Gives a part at once, or the function that trains for it. */
type PartMaker = (
  config: ReproduceConfig,
  prepare: PrepareExperiment,
) => Part | Promise<(run: RunJob) => Promise<Part>>;

const PARTS: Readonly<Record<string, PartMaker>> = {
  table,
  'beta-sweep': betaSweep,
  thresholds,
  data: dataPicture,
  'one-qubit': oneQubit,
  polar,
};

const OUTPUTS = [
  ...Object.keys(PARTS),
  'curves',
  'runs',
  'beta-sweep-runs',
  'beta-sweep-curves',
].flatMap((name) => [`${name}.csv`, tableFile(name), ...chartFiles(name)]);

export async function run(flags: Flags): Promise<void> {
  const { out, ...config } = loadConfig(reproduceSchema.extend({ out: text.optional() }), {
    flags,
  });
  await execute(config, {
    flags,
    optimizers: OPTIMIZERS,
    folder: out ? RunFolder.create(out) : undefined,
  });
}

export function resume(defaults: Record<string, unknown>, invocation: Invocation): Promise<void> {
  return execute(loadConfig(reproduceSchema, { flags: invocation.flags, defaults }), invocation);
}

async function execute(config: ReproduceConfig, invocation: Invocation): Promise<void> {
  const { flags, folder } = invocation;
  const stray = config.parts?.find((name) => !Object.hasOwn(PARTS, name));
  if (stray) throw unknownName('part', stray, Object.keys(PARTS));
  const names = Object.keys(PARTS).filter((name) => config.parts?.includes(name) ?? true);
  const files = (folder?.files ?? new TrackedFiles()).keep();
  const prepare = experimentPreparer(config, files);
  const prepared = await Promise.all(names.map(async (name) => PARTS[name](config, prepare)));
  const begin = (): void => folder?.begin({ command: 'reproduce', config, plugins: [] }, OUTPUTS);
  const parts = await sweep(invocation, { files, begin }, (run) =>
    Promise.all(prepared.map((part) => (typeof part === 'function' ? part(run) : part))),
  );

  const result = {
    starts: config.starts === undefined ? 'random' : 'file',
    ...Object.fromEntries(names.map((name, k) => [camelCase(name), parts[k].data])),
  };
  const sections = parts.map(({ section }) => section);
  if (folder) {
    for (const [name, csv] of parts.flatMap((part) => Object.entries(part.csv)))
      folder.write(name, csv);
    if (config.charts) await saveReport(folder, 'The paper, reproduced', sections);
    folder.writeDocument(RUN_FILES.result, result);
  }
  const last = folder
    ? { facts: [['Saved in', folder.path]] }
    : { notes: ['For the figures, add --out DIR.'] };
  print(flags, result, () => sectionsText([...sections, last]));
}
