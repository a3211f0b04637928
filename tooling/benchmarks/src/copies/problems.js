// The problems: a model, its data, and the states that accuracy is taken on exactly.
import { brickwork, namedModel } from '@qnscd/circuits';
import { createEnsemble, namedDataset } from '@qnscd/datasets';
import { compressEnsemble, optimalAccuracy } from '@qnscd/metrics';
import { randomUnitary } from '@qnscd/oracle';
import { bindParameters, compile, gates, Random, StateVector } from '@qnscd/simulator';
import { evaluationStates } from '@qnscd/training';

const SAMPLE = 200_000;

const ensembles = new Map();

function ensembleOf(name, dataset) {
  const key = `${name} ${dataset.qubits}`;
  if (!ensembles.has(key))
    ensembles.set(key, compressEnsemble(evaluationStates(dataset, { size: SAMPLE })));
  return ensembles.get(key);
}

const angle = (random) => 2 * Math.PI * random.uniform();

/** Unitaries that hide the data's axes. They leave the Helstrom accuracy as it is. */
const DISGUISES = {
  /** Each qubit by a uniformly random rotation. */
  turned: (qubits, random) =>
    Array.from({ length: qubits }, (_, qubit) => [
      gates.rz(qubit, angle(random)),
      gates.ry(qubit, Math.acos(1 - 2 * random.uniform())),
      gates.rz(qubit, angle(random)),
    ]).flat(),
  /** All qubits by one uniformly random unitary. */
  random: (qubits, random) => [
    {
      kind: 'unitary',
      qubits: [...Array(qubits).keys()],
      controls: [],
      matrix: randomUnitary(qubits, random),
    },
  ],
  /** Three random layers of brickwork. */
  scrambled(qubits, random) {
    const { operations, parameters } = brickwork({ qubits, depth: 3 });
    return bindParameters(
      operations,
      Array.from({ length: parameters }, () => angle(random)),
    );
  },
};

function disguised({ dataset, ensemble }, disguise, seed) {
  const { qubits } = dataset;
  const operations = DISGUISES[disguise](qubits, new Random(seed).split('disguise'));
  const program = compile(operations, { qubits });
  const state = new StateVector(qubits);
  const transform = (amplitudes, label) => {
    state.loadInterleaved(amplitudes).run(program);
    state.toInterleaved(amplitudes);
    return label;
  };
  return {
    dataset: {
      ...dataset,
      draw: (into, ...streams) => transform(into, dataset.draw(into, ...streams)),
    },
    ensemble: createEnsemble({
      ...ensemble,
      read: (index, into) => transform(into, ensemble.read(index, into)),
    }),
  };
}

/** `dataFor(seed)` gives the data of a run. A disguise is drawn anew for each seed. */
export function createProblem({ circuit, data = 'paper', disguise, start }) {
  const model = namedModel(circuit);
  const dataset = namedDataset(data, { qubits: model.circuit.qubits });
  const plain = { dataset, ensemble: ensembleOf(data, dataset) };
  return {
    model,
    start,
    helstrom: optimalAccuracy({ model, ensemble: plain.ensemble }).value,
    dataFor: (seed) => (disguise ? disguised(plain, disguise, seed) : plain),
  };
}
