import { createCircuit, paperModel, parseReadout } from '@qnscd/circuits';
import { createEnsemble, forEachState, paperDataset } from '@qnscd/datasets';
import { findOptimizer } from '@qnscd/optimizers';
import { gates } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { evaluationStates, splitEnsemble, train, Training } from './index';

/** Fifty distinct states, of which the first ten have label 0. It notes which are read. */
function numbered() {
  const reads = [];
  const read = (index, amplitudes) => {
    reads.push(index);
    amplitudes.fill(0).set([Math.cos(index), Math.sin(index)]);
    return Number(index >= 10);
  };
  return { reads, dataset: createEnsemble({ qubits: 3, classes: ['a', 'b'], size: 50, read }) };
}

test('a split is a partition that keeps the share of each class', () => {
  const { dataset, reads } = numbered();
  const { training, validation } = splitEnsemble(dataset, { fraction: 0.2, seed: 1 });
  reads.length = 0;
  const labels = [];
  forEachState(validation, (_, label) => labels.push(label));
  forEachState(training, () => {});
  expect(labels.join('')).toBe('0011111111');
  expect(reads.toSorted((a, b) => a - b)).toEqual([...Array(50).keys()]);
  const result = train({ model: paperModel('3q'), dataset: training, validation, copies: 6 });
  expect([result.states, result.validation.states]).toEqual([40, 10]);
  expect(() => splitEnsemble(dataset, { fraction: 0.001 })).toThrow(/none for validation/);
});

test('with singleUse each state is used once, across a checkpoint too', () => {
  const { dataset, reads } = numbered();
  const options = {
    model: paperModel('3q'),
    dataset,
    optimizer: 'layer-sgd',
    singleUse: true,
    logEvery: 0,
  };
  const first = new Training(options);
  first.advance(20);
  new Training({ ...options, checkpoint: first.checkpoint() }).advance();
  expect(reads).not.toEqual([...Array(50).keys()]);
  expect(reads.toSorted((a, b) => a - b)).toEqual([...Array(50).keys()]);
  expect(() => train({ ...options, copies: 51 })).toThrow(/50 states are all the copies/);
});

test('with single use, a batch too large to store is read again, and not drawn again', () => {
  const qubits = 14;
  const seen = new Set();
  const read = (index, amplitudes) => (seen.add(index), (amplitudes.fill(0)[2 * index] = 1), 0);
  const dataset = createEnsemble({ qubits, classes: [0, 1], size: 1300, read });
  let used;
  const optimizer = {
    ...findOptimizer('gd'),
    step(_, { exact, parameters }) {
      const objective = exact(600);
      objective.loss(parameters);
      objective.loss(parameters);
      used = seen.size;
    },
  };
  const circuit = createCircuit({
    qubits,
    operations: [gates.ry(0, { parameter: 0, scale: 1, offset: 0 })],
  });
  const model = { circuit, readout: parseReadout('first-qubit', qubits) };
  const training = new Training({
    model,
    dataset,
    optimizer,
    singleUse: true,
    copies: 600,
    logEvery: 0,
  });
  training.advance();
  expect([training.copies, used]).toEqual([600, 600]);
});

test('validation states of another size, and single use of generated states, are refused', () => {
  const problem = { model: paperModel('3q'), dataset: paperDataset({ qubits: 3 }), copies: 6 };
  const validation = evaluationStates(paperDataset({ qubits: 2 }), { size: 4 });
  expect(() => train({ ...problem, validation })).toThrow(/validation states have 2 qubits/);
  expect(() => train({ ...problem, singleUse: true })).toThrow(/is for a data file/);
  const once = { dataset: evaluationStates(problem.dataset, { size: 6 }), singleUse: true };
  expect(() => train({ ...problem, ...once, optimizer: 'spsa' })).toThrow(/rules out/);
});

test("a split holds out exactly its size, to within one state of each class's share", () => {
  const read = (index, amplitudes) => (amplitudes.fill(0).set([1]), index % 3);
  const dataset = createEnsemble({ qubits: 1, classes: ['a', 'b', 'c'], size: 15, read });
  for (let size = 1; size < 15; size++) {
    const counts = [0, 0, 0];
    const { validation, trainingIndices } = splitEnsemble(dataset, { fraction: size / 15 });
    forEachState(validation, (_, label) => counts[label]++);
    expect(new Set(trainingIndices).size).toBe(15 - size);
    expect(counts).toEqual(
      [0, 1, 2].map((k) => Math.round(((k + 1) * size) / 3) - Math.round((k * size) / 3)),
    );
  }
  expect(() => splitEnsemble(dataset, { fraction: 1 })).toThrow(/none for training/);
});

test('each state is as likely as any other to be held out', () => {
  const read = (_, amplitudes) => (amplitudes.fill(0).set([1]), 0);
  const dataset = createEnsemble({ qubits: 1, classes: ['a', 'b'], size: 3, read });
  const kept = [0, 0, 0];
  for (let seed = 0; seed < 900; seed++)
    kept[splitEnsemble(dataset, { fraction: 2 / 3, seed }).trainingIndices[0]]++;
  for (const count of kept) expect(Math.abs(count - 300)).toBeLessThan(5 * Math.sqrt(200));
});

test('validation states with other classes are refused', () => {
  const { dataset } = numbered();
  const validation = { ...dataset, classes: ['a', 'c'] };
  expect(() => train({ model: paperModel('3q'), dataset, validation })).toThrow(/\["a","c"\]/);
});
