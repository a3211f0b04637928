import { bindCircuit, isClassifier, type Circuit, type Model } from '@qnscd/circuits';
import { checkModel } from '@qnscd/circuits/internal';
import { toClassifier, withReadout } from '@qnscd/circuits/qasm';
import { InputError } from '@qnscd/simulator';
import { z } from 'zod';
import type { Flags } from '../../config/flags';
import { loadConfig } from '../../config/load';
import { problemSchema } from '../../config/problem-schema';
import { parseScript } from '../../config/scripts';
import { integer, text, truth } from '../../config/values';
import { isCircuitFile, isCircuitName, readCircuit } from '../../inputs/circuit';
import { disk, inFile, isFolder } from '../../disk/files';
import { loadParameters } from '../../inputs/parameters';
import { loadModel } from '../../inputs/problem';
import { problemOfRun } from '../../runs/saved-run';
import { estimatorCircuit, type Annotated } from './estimator';
import { modelNotes, readoutNote } from './notes';

const schema = problemSchema.extend({
  parameters: text.optional(),
  maxIterations: integer(1).optional(),
  estimator: text.optional(),
  measure: truth.default(true),
  unbound: truth.default(false),
});

function ofModel(model: Model, { estimator, measure }: z.infer<typeof schema>): Annotated {
  // Checking the gates means arranging them for training, which is slow and not needed here.
  const circuit = { ...model.circuit, operations: [] };
  checkModel({ ...model, circuit }, { qubits: circuit.qubits, classes: [] });
  if (estimator)
    return inFile(`--estimator ${estimator}`, () => estimatorCircuit(model, estimator));
  if (!measure || !isClassifier(model)) return { circuit: model.circuit, notes: [] };
  return { circuit: withReadout(model), notes: [readoutNote(model.readout)] };
}

function bound(circuit: Circuit, source: string | undefined): Circuit {
  return source ? bindCircuit(circuit, loadParameters(source, circuit)) : circuit;
}

/** The circuit that the argument and the flags of `withSelectionFlags` ask for, and what to call it. */
export async function selectCircuit(
  argument: string | undefined,
  given: Flags,
): Promise<Annotated & { name: string }> {
  if (argument !== undefined && given.circuit !== undefined) {
    throw new InputError(`both ${argument} and --circuit name a circuit; give one of them`);
  }
  if (given.measure === false && (given.estimator || given.readout)) {
    throw new InputError(
      `--no-measure contradicts ${given.estimator ? '--estimator' : '--readout'}; give one of them`,
    );
  }
  const source = argument ?? (given.circuit as string | undefined);
  const run = source && !isCircuitName(source) && isFolder(source) ? source : undefined;
  const flags = {
    ...given,
    circuit: run ? undefined : source,
    parameters: given.parameters ?? run,
  };
  const defaults = problemOfRun(run ?? flags.parameters, flags);
  const config = loadConfig(schema, { flags, defaults });
  const name = source ?? config.circuit;
  const values = config.unbound ? undefined : config.parameters;

  // A file alone is shown as it stands, with whatever it measures on the way.
  const needsModel =
    config.readout || config.estimator || config.hamiltonian || 'circuit' in defaults;
  if (!needsModel && !parseScript(config.circuit) && isCircuitFile(config.circuit, disk)) {
    const { maxIterations } = config;
    const { circuit } = await readCircuit(config.circuit, disk, {
      parameters: values,
      maxIterations,
    });
    return { name, circuit: config.measure ? circuit : toClassifier(circuit).circuit, notes: [] };
  }
  const model = await loadModel(config);
  const { circuit, notes } = ofModel(model, config);
  return { name, circuit: bound(circuit, values), notes: [...modelNotes(model), ...notes] };
}
