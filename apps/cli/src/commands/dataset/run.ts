import { extname } from 'node:path';
import {
  DATASETS,
  hasAmplitudes,
  isEnsemble,
  sampleEnsemble,
  selectStates,
  type Dataset,
  type Ensemble,
} from '@qnscd/datasets';
import { writeDataFile, type DataFormat } from '@qnscd/datasets/files';
import { InputError, MAX_QUBITS, Random } from '@qnscd/simulator';
import type { z } from 'zod';
import { fileSchema } from '../../config/file-schema';
import type { Flags } from '../../config/flags';
import { loadConfig } from '../../config/load';
import { preparationSchema } from '../../config/preparation-schema';
import { integer, text, truth } from '../../config/values';
import { parseScript } from '../../config/scripts';
import { loadData } from '../../inputs/data';
import { checkLabelled, openDataFile, type OpenedFile } from '../../inputs/data-file';
import { noteOn } from '../../terminal/notes';
import { disk, inFile } from '../../disk/files';
import { count, print, table } from '../../terminal/text';
import { describe, descriptionRows } from './describe';
import { roleRows } from './roles';
import { checkUnused, formatOf, writeOutFile } from './out-file';

const schema = fileSchema.extend({
  ...preparationSchema.shape,
  data: text.default('paper'),
  qubits: integer(1, MAX_QUBITS).optional(),
  size: integer(1, 2 ** 24).optional(),
  seed: integer(0).default(0),
  out: text.optional(),
  force: truth.optional(),
});

type Config = z.infer<typeof schema>;

const FORMATS: readonly DataFormat[] = ['npz', 'npy', 'csv', 'tsv', 'json', 'jsonl'];

const LAYOUTS: Readonly<Record<OpenedFile['layout'], string>> = {
  rows: 'one state in each row',
  columns: 'one state in each column',
  matrices: 'density matrices',
  circuits: 'each row prepares one state',
};

const DEFAULT_SIZE = 10_000;

/** More amplitudes than this take minutes to draw, so their number must be asked for. */
const MAX_UNASKED = 2 ** 32;

function defaultSize({ qubits }: Dataset): number {
  if (DEFAULT_SIZE * 2 ** qubits <= MAX_UNASKED) return DEFAULT_SIZE;
  throw new InputError(
    `drawing the default of ${count(DEFAULT_SIZE)} states of ${qubits} qubits would take minutes or hours; ` +
      `say how many to draw, as in --size ${Math.max(1, 2 ** (28 - qubits))}`,
  );
}

function statesOf(dataset: Dataset, { data, size, seed }: Config): Ensemble {
  const random = new Random(seed).split('dataset');
  if (!isEnsemble(dataset))
    return sampleEnsemble(dataset, { size: size ?? defaultSize(dataset), random });
  if (size === undefined || size === dataset.size) return dataset;
  noteOn(data, `it has ${dataset.size} states, from which ${size} are drawn with replacement`);
  return selectStates(
    dataset,
    new Uint32Array(size).map(() => random.integer(dataset.size)),
  );
}

/** Returns the files that it wrote. */
function write(ensemble: Ensemble, out: string, config: Config): { out: string; labels?: string } {
  const { bytes, labelFile } = inFile(`--out ${out}`, () =>
    writeDataFile(ensemble, { format: formatOf(out, FORMATS) }),
  );
  const labels = labelFile && `${out.slice(0, -extname(out).length)}-labels.${labelFile.format}`;
  if (labelFile && labels) {
    checkUnused(labels, config);
    writeOutFile(labels, labelFile.bytes);
  }
  writeOutFile(out, bytes);
  return { out, labels };
}

export async function run(named: string | undefined, flags: Flags): Promise<void> {
  if (named && flags.data) throw new InputError(`name the data once: as ${named}, or with --data`);
  const config = loadConfig(schema, { flags: { data: named, ...flags } });
  const { data, out, qubits } = config;
  if (out) {
    formatOf(out, FORMATS);
    checkUnused(out, config);
  }
  const isFile =
    disk.has(data) && !parseScript(data) && !DATASETS.some(({ name }) => name === data);
  const file = isFile ? await openDataFile(data, config, disk) : undefined;
  if (file && out) checkLabelled(data, file);
  const dataset =
    file?.ensemble ?? (await loadData(config, qubits ?? (parseScript(data) ? undefined : 3), disk));
  if (qubits !== undefined && qubits !== dataset.qubits) {
    throw new InputError(`--qubits is ${qubits}, but ${data} has ${dataset.qubits}; leave it out`);
  }
  if (!hasAmplitudes(dataset) && (out || !isEnsemble(dataset)))
    throw new InputError(
      `${data}: only a device can make these states, so they have no amplitudes`,
    );
  const ensemble = statesOf(dataset, config);
  const written = out ? write(ensemble, out, config) : undefined;
  const description = describe(ensemble, file?.hasLabels ?? true, flags);
  print(
    flags,
    {
      data,
      format: file?.format,
      layout: file?.layout,
      roles: file?.roles,
      ...description,
      ...written,
    },
    () =>
      table([
        ['Data', file ? `${data} (${file.format}, ${LAYOUTS[file.layout]})` : data],
        ...(file
          ? roleRows(file.roles, config.labels, file.layout === 'circuits' ? 'Inputs' : undefined)
          : []),
        ...descriptionRows(description),
        ...(written ? [['Saved in', written.out]] : []),
        ...(written?.labels ? [['Labels in', written.labels]] : []),
      ]),
  );
}
