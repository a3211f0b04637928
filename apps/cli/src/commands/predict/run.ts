import { join } from 'node:path';
import { namedModel, type Classifier } from '@qnscd/circuits';
import { checkModel, checkParameters, templateSize } from '@qnscd/circuits/internal';
import type { Ensemble } from '@qnscd/datasets';
import { InputError } from '@qnscd/simulator';
import { predict } from '@qnscd/training';
import { z } from 'zod';
import type { Flags } from '../../config/flags';
import { loadConfig } from '../../config/load';
import { problemSchema, type ProblemConfig } from '../../config/problem-schema';
import { integer, text, truth } from '../../config/values';
import { openDataFile } from '../../inputs/data-file';
import { disk, inFile, isFolder, readJson } from '../../disk/files';
import { loadModel } from '../../inputs/problem';
import { withDevice } from '../../jobs/device';
import { flagName } from '../../terminal/notes';
import { table } from '../../terminal/text';
import { checkFormatVersion, FORMAT_VERSION, RUN_FILES } from '../../disk/format';
import { notePositions, readingOfRun } from '../../runs/roles';
import { problemOfRun } from '../../runs/saved-run';
import { checkUnused, formatOf, writeOutFile } from '../dataset/out-file';
import { predictOnDevice } from './on-device';
import { asCsv, asJson, asTable, summaryRows } from './render';

const schema = problemSchema.extend({
  data: text,
  out: text.optional(),
  force: truth.optional(),
  device: text.optional(),
  shots: integer(1).default(101),
});

const DEVICE_FLAGS = ['shots', 'dryRun', 'outcomes'];

const resultSchema = z.object({
  classes: z.array(z.union([z.string(), z.number()])).min(1),
  parameters: z.array(z.number()),
});

function resultOfRun(folder: string): z.infer<typeof resultSchema> {
  if (!isFolder(folder))
    throw new InputError(
      `${folder}: expected the folder of a run, as \`qnscd train --out\` saves it`,
    );
  const path = join(folder, RUN_FILES.result);
  if (!disk.has(path)) {
    throw new InputError(
      `${folder} holds no finished run; name the --out folder of \`qnscd train\`, or finish it with \`qnscd resume\``,
    );
  }
  const document = readJson(path);
  checkFormatVersion(path, document);
  const result = resultSchema.safeParse(document);
  if (result.success) return result.data;
  throw new InputError(
    `${path}: it lacks classes or parameters, so it is not the result of \`qnscd train\``,
  );
}

/** A template that took its size from the training data takes it from the new states instead. */
function withSize(circuit: string, qubits: number, parameters: number): string {
  const size = templateSize(circuit);
  if (!size || size.qubits !== undefined) return circuit;
  const sized = `${circuit.split(':')[0]}:${qubits}x${size.depth}`;
  if (namedModel(sized).circuit.parameters === parameters) return sized;
  throw new InputError(
    `the states have ${qubits} qubits, but the circuit was trained on another number`,
  );
}

/** The run's classifier, which must fit the states. */
async function classifierFor(
  ensemble: Ensemble,
  config: ProblemConfig,
  parameters: readonly number[],
): Promise<Classifier> {
  const place = `the run on ${config.data}`;
  const circuit = inFile(place, () => withSize(config.circuit, ensemble.qubits, parameters.length));
  const model = (await loadModel({ ...config, circuit })) as Classifier;
  const { qubits } = model.circuit;
  inFile(place, () => {
    if (qubits !== ensemble.qubits)
      throw new InputError(
        `the states have ${ensemble.qubits} qubits, but the circuit has ${qubits}`,
      );
    checkModel(model, ensemble);
    checkParameters(model.circuit, parameters);
  });
  return model;
}

export async function run(folder: string, flags: Flags): Promise<void> {
  if (!flags.data) throw new InputError('name the file of states with --data');
  if (flags.csv && flags.json) throw new InputError('choose one of --csv and --json');
  const { classes, parameters } = resultOfRun(folder);
  const config = loadConfig(schema, {
    flags,
    defaults: { ...problemOfRun(folder, flags), seed: 0, device: undefined },
  });
  const { data, out, seed, shots } = config;
  if (config.hamiltonian) {
    throw new InputError(
      `the run in ${folder} minimized an energy, so it has no classes to predict; see \`qnscd evaluate\``,
    );
  }
  if (problemOfRun(folder, {}).qubitOrder === 'little' && !flags.qubitOrder) {
    throw new InputError(
      `the run's data was read with --qubit-order little; add --qubit-order little or big for ${data}`,
    );
  }
  const format = out && formatOf(out, ['csv', 'json']);
  if (out) checkUnused(out, config);
  const reading = { ...config, ...readingOfRun(folder), classes };
  const { ensemble, hasLabels, roles } = await openDataFile(data, reading, disk).catch(
    (error: Error) => {
      if (error.message.includes('none of the classes'))
        error.message += '; to leave the labels unread, add --label-column none';
      throw error;
    },
  );
  notePositions(folder, data, roles);
  const model = await classifierFor(ensemble, config, parameters);
  const options = { model, parameters, ensemble, hasLabels, seed, shots };
  const result = await withDevice(config, flags, async (device) => {
    if (device) return predictOnDevice(options, { device, flags, folder });
    const stray = DEVICE_FLAGS.find((key) => key in flags);
    if (!stray) return predict(options);
    throw new InputError(`${flagName(stray)} goes with --device; our simulator needs no shots`);
  });
  if (!result) return;
  const summary = {
    run: folder,
    data,
    seed,
    ...result.source,
    states: ensemble.size,
    classes: result.classes,
    ...result.scores,
  };
  if (out) {
    const parts =
      format === 'csv'
        ? asCsv(result)
        : asJson({ formatVersion: FORMAT_VERSION, ...summary }, result);
    writeOutFile(out, Buffer.concat(parts.map((part) => Buffer.from(part))));
  }
  const rows = [...summaryRows(result), ...(out ? [['Saved in', out]] : [])];
  const parts = flags.json
    ? asJson(summary, result)
    : flags.csv
      ? asCsv(result)
      : [out ? '' : `${asTable(result)}\n\n`, `${table(rows)}\n`];
  for (const part of parts) process.stdout.write(part);
}
