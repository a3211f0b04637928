import { isClassifier, namedModel, parseReadout, qubitsOf, type Model } from '@qnscd/circuits';
import { checkModel, chemistryHints, templateSize } from '@qnscd/circuits/internal';
import { zeroState, type Dataset } from '@qnscd/datasets';
import { InputError } from '@qnscd/simulator';
import { preparationOf } from '../config/preparation-schema';
import type { ProblemConfig } from '../config/problem-schema';
import { isCircuitName, loadCircuit } from './circuit';
import { loadData, qubitsOfFile } from './data';
import { disk, inFile, type Files } from '../disk/files';
import { note } from '../terminal/notes';
import { loadHamiltonian } from './hamiltonian';
import { loadNoise, noteSpareQubits } from './noise';
import { noteUnreadQubits, readoutForClasses } from './readout';

export interface Problem {
  readonly model: Model;
  readonly dataset: Dataset;
  /** The name of the readout, if it was chosen to suit the data. */
  readonly readout?: string;
}

function checkObjective(config: ProblemConfig): void {
  if (!config.hamiltonian) return;
  const stray = (['readout', 'loss'] as const).find((key) => config[key]);
  if (stray) {
    throw new InputError(`with --hamiltonian the loss is the energy; leave out --${stray}`);
  }
  const forFile = (['labels', 'prepare'] as const).find((key) => config[key]);
  if (forFile && !config.data) {
    throw new InputError(`--${forFile} goes with a data file; name that with --data`);
  }
}

/** The model, and the data if it had to be opened. What has no size of its own takes another part's. */
async function assemble(
  config: ProblemConfig,
  files: Files,
): Promise<{ model: Model; dataset?: Dataset }> {
  checkObjective(config);
  const noise = config.noise ? loadNoise(config.noise, files) : undefined;
  const size = templateSize(config.circuit);
  const fixed = size
    ? undefined
    : await loadCircuit(config.circuit, files, () => qubitsOfFile(config, files));
  const ownQubits = fixed?.circuit.qubits ?? size?.qubits;
  const dataset =
    ownQubits === undefined && config.data ? await loadData(config, undefined, files) : undefined;
  const qubits = ownQubits ?? dataset?.qubits;
  const hamiltonian = config.hamiltonian
    ? loadHamiltonian(config.hamiltonian, { qubits, qubitOrder: config.qubitOrder }, files)
    : undefined;
  const { circuit, readout: ownReadout } =
    fixed ??
    namedModel(config.circuit, {
      qubits: qubits ?? (hamiltonian && qubitsOf(hamiltonian)),
      hamiltonian,
    });
  noteSpareQubits(noise, circuit.qubits);
  if (hamiltonian) return { model: { circuit, hamiltonian, noise }, dataset };
  const readout = config.readout ? parseReadout(config.readout, circuit.qubits) : ownReadout;
  return { model: { circuit, readout, loss: config.loss, noise }, dataset };
}

/** The model alone. The data is opened only if a template takes its size from it. */
export async function loadModel(config: ProblemConfig, files: Files = disk): Promise<Model> {
  return (await assemble(config, files)).model;
}

/** The model and its data. A Hamiltonian without data starts from |0…0⟩. */
export async function loadProblem(config: ProblemConfig, files: Files = disk): Promise<Problem> {
  const { model: own, dataset: opened } = await assemble(config, files);
  const { qubits } = own.circuit;
  const start = config.data ? undefined : config.hamiltonian;
  const dataset = opened ?? (start ? zeroState(qubits) : await loadData(config, qubits, files));
  const isOpen = !config.readout && isCircuitName(config.circuit);
  const readout = isOpen && dataset.qubits === qubits ? readoutForClasses(own, dataset) : undefined;
  const model = readout ? { ...own, readout: parseReadout(readout, qubits) } : own;
  const place = start ? `for ${start}` : `on ${config.data ?? 'paper'}`;
  inFile(`${config.circuit} ${place}`, () => checkModel(model, dataset));
  if (start && !isClassifier(model)) chemistryHints(model).forEach(note);
  if (preparationOf(config)) noteUnreadQubits(model);
  return { model, dataset, readout };
}
