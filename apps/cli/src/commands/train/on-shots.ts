/* `train --measurements`: a fit to shots that were recorded beforehand. */
import type { Classifier, Model } from '@qnscd/circuits';
import { templateSize } from '@qnscd/circuits/internal';
import { fitShots, type ShotFit } from '@qnscd/optimizers';
import { InputError } from '@qnscd/simulator';
import type { z } from 'zod';
import type { Flags } from '../../config/flags';
import { loadConfig } from '../../config/load';
import { trainingSchema } from '../../config/run-schema';
import { text } from '../../config/values';
import { disk, inFile, type Files } from '../../disk/files';
import { RUN_FILES } from '../../disk/format';
import { openShots } from '../../inputs/shots-file';
import { isCircuitName } from '../../inputs/circuit';
import { readoutForClasses } from '../../inputs/readout';
import { loadParameters } from '../../inputs/parameters';
import { loadModel } from '../../inputs/problem';
import { RunFolder } from '../../runs/folder';
import { flagName, note } from '../../terminal/notes';
import { count, percent, print, rounded, table } from '../../terminal/text';

// prettier-ignore
const schema = trainingSchema
  .pick({
    circuit: true, readout: true, loss: true, seed: true, init: true, validation: true,
    validationLabels: true, labels: true, labelColumn: true, statesKey: true, columns: true,
    qubitOrder: true, header: true, encoding: true,
  })
  .extend({ measurements: text, out: text.optional() });

type Config = z.infer<typeof schema>;

/** Flags that change nothing here, and do no harm. */
const HARMLESS = ['config', 'json', 'quiet', 'charts'];

function checkFlags(flags: Flags): void {
  const isFit = /^(auto|shadow-fit|shadow-asgd)$/.test(String(flags.optimizer));
  const stray = Object.keys(flags).find(
    (key) =>
      flags[key] !== undefined &&
      !(key in schema.shape || HARMLESS.includes(key) || (key === 'optimizer' && isFit)),
  );
  if (!stray) return;
  const remedy = stray === 'data' ? ', and judge the result with `qnscd evaluate --data`' : '';
  throw new InputError(
    `--measurements fits the circuit to recorded shots and takes no new ones; leave out ${flagName(stray)}${remedy}`,
  );
}

/** The name of the circuit, with the size of the shots if it is a template that has none. */
function sized(circuit: string, qubits: number): string {
  const size = templateSize(circuit);
  if (!size || size.qubits !== undefined) return circuit;
  return `${circuit.split(':')[0]}:${qubits}x${size.depth}`;
}

async function fitOf(
  given: Config,
  files: Files,
): Promise<{ config: Config; fit: ShotFit; classes: unknown }> {
  const { measurements, validation: heldOut, validationLabels: labels, seed } = given;
  if (labels && typeof heldOut !== 'string')
    throw new InputError('--validation-labels goes with a file; name that with --validation');
  const recorded = await openShots(measurements, given, files);
  const { classes } = recorded;
  const validation =
    typeof heldOut === 'string'
      ? await openShots(heldOut, { ...given, labels, classes }, files)
      : (heldOut ?? 0.2);
  const circuit = sized(given.circuit, recorded.qubits);
  const { loss } = given;
  const modelWith = (readout?: string): Promise<Model> =>
    loadModel(trainingSchema.parse({ circuit, readout, loss }), files);
  const isOpen = !given.readout && !loss && isCircuitName(circuit);
  const readout = isOpen ? readoutForClasses(await modelWith(), recorded) : given.readout;
  const model = await modelWith(readout);
  const init = given.init === undefined ? undefined : loadParameters(given.init, model.circuit);
  const fit = inFile(`${circuit} on ${measurements}`, () =>
    fitShots({ model: model as Classifier, recorded, validation, seed, initialParameters: init }),
  );
  return { config: { ...given, circuit, readout, init, validation: heldOut ?? 0.2 }, fit, classes };
}

function summaryRows({ circuit, measurements, seed }: Config, fit: ShotFit): string[][] {
  const score = fit.validation;
  const within = (value: number, range: readonly number[], show: (x: number) => string): string =>
    `${show(value)} (95% interval ${range.map((end) => show(end)).join(' to ')}, on the held-out shots)`;
  return [
    ['Problem', `circuit ${circuit} on measurements ${measurements}`],
    ['Seed', String(seed)],
    ['Shots', `${count(fit.shots)} fitted; ${count(score?.shots ?? 0)} held out`],
    ...(score
      ? [
          ['Accuracy', within(score.expectedAccuracy, score.accuracyInterval, percent)],
          ['Largest class', `${percent(score.largestClassAccuracy)} (by always guessing it)`],
          ['Loss', within(score.expectedLoss, score.lossInterval, rounded)],
        ]
      : []),
  ];
}

/** Fits and saves. A fit takes seconds, so a run that is resumed starts again from its `defaults`. */
export async function runOnShots(
  flags: Flags,
  resumed?: { defaults: Record<string, unknown>; folder?: RunFolder },
): Promise<void> {
  checkFlags(flags);
  const { out, ...given } = loadConfig(schema, { flags, defaults: resumed?.defaults });
  const folder = resumed?.folder ?? (out ? RunFolder.create(out) : undefined);
  const { config, fit, classes } = await fitOf(given, folder?.files ?? disk);
  const { shots: heldOutShots = 0, ...figures } = fit.validation ?? {};
  const unmeasured = fit.validation?.unmeasured ?? 0;
  if (unmeasured >= 0.01) {
    note(
      `${percent(unmeasured)} of the trained readout lies in bases that no held-out shot has. ` +
        'The score counts that part as a guess, and its interval allows for it',
    );
  }
  const { parameters } = fit;
  const result = {
    seed: config.seed,
    fittedShots: fit.shots,
    heldOutShots,
    ...figures,
    classes,
    parameters,
  };
  folder?.begin({ command: 'train', config, plugins: [] }, []);
  folder?.writeDocument(RUN_FILES.parameters, { parameters });
  folder?.writeDocument(RUN_FILES.result, result);
  print(flags, result, () =>
    table([...summaryRows(config, fit), ...(folder ? [['Saved in', folder.path]] : [])]),
  );
}
