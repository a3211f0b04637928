import { channels } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { workspace } from '../../test/cli.js';
import { problemSchema } from '../config/problem-schema';
import { loadModel, loadProblem } from './problem';

const { json, qnscd, write } = workspace();

// prettier-ignore
const flip = [[[0.6, 0], [0, 0.6]], [[0, 0.8], [0.8, 0]]];
const TEXTS = {
  'h.txt': '0.5 [X0 Z2] +\n-1 [Z1]',
  'complex.txt': '0.5j [X0]',
  'noise.json': JSON.stringify({
    afterGates: ['phase-flip:0.1', { kraus: flip }],
    readoutError: 0,
  }),
  'leaky.json': JSON.stringify({ afterGates: [{ kraus: flip.slice(1) }] }),
  'typo.json': '{ "aftergates": [] }',
};
const files = { has: (path) => path in TEXTS, read: (path) => Buffer.from(TEXTS[path]) };
const load = (config) => loadProblem(problemSchema.parse(config), files);

test.each([
  [{ circuit: 'qcnn', data: 'ising:6' }, 6],
  [{ circuit: 'qcnn:5', data: 'sensing:probe=ghz' }, 5],
  [{ circuit: 'qaoa:x2', hamiltonian: 'h.txt' }, 3],
  [{ circuit: 'qaoa:4', hamiltonian: 'ising' }, 4],
  [{ circuit: 'ring', hamiltonian: 'xxz', data: 'paper:2' }, 2],
])('in %j the parts without a size take it from the others', async (config, qubits) => {
  const { model, dataset } = await load(config);
  expect([model.circuit.qubits, dataset.qubits]).toEqual([qubits, qubits]);
});

test.each([{ hamiltonian: 'ising:2' }, { data: 'sensing:2' }])(
  'with %j and no circuit, a configuration file gets the template that the flag gets',
  (settings) => {
    const [[key, value]] = Object.entries(settings);
    write('sized.json', JSON.stringify(settings));
    const train = 'train --copies 60 --evaluation-size 10';
    expect(json(`${train} --config sized.json`)).toEqual(json(`${train} --${key} ${value}`));
  },
);

test('a model of known size is loaded without its data', async () => {
  const config = problemSchema.parse({ circuit: 'qcnn:4', data: 'gone.npy', noise: 'noise.json' });
  const { afterGates } = (await loadModel(config, files)).noise;
  expect(afterGates).toEqual([channels.phaseFlip(0.1), channels.kraus(flip)]);
});

test.each([
  [{ hamiltonian: 'complex.txt' }, /complex.txt: the Hamiltonian is not Hermitian/],
  [{ circuit: '3q', hamiltonian: 'h2' }, /3q for h2: the Hamiltonian uses qubit 3/],
  [{ hamiltonian: 'ising', readout: 'parity' }, /leave out --readout/],
  [{ noise: 'leaky.json' }, /leaky.json: afterGates.0: the channel does not preserve the trace/],
  [{ noise: 'typo.json' }, /typo.json: .*afterGates.*"aftergates"/],
  [{ noise: '0.01' }, /--noise: expected noise as a name and a probability/],
  [{ circuit: 'qcnn', data: 'ising' }, /as in ising:4/],
  [{ data: 'xxz:from=-3', readout: 'parity' }, /3 classes, but the readout has 2 outcomes/],
])('%j is refused', (config, message) => expect(load(config)).rejects.toThrow(message));

test('the summary has the energy beside the ground energy, and says where no optimum is', () => {
  const energy = qnscd('train --hamiltonian ising:4 --noise readout:0.1 --copies 60');
  expect(energy.stdout).toMatch(/Energy +-?\d.*\nGround energy +-5.226252\n/);
  const classes = qnscd('train --data xxz:4,from=-3 --readout groups:00/01/10,11 --copies 60');
  expect(classes.stdout).toMatch(/Helstrom optimum +left out: .*no closed form/);
});
