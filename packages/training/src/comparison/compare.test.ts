import {
  createCircuit,
  namedHamiltonian,
  paperModel,
  parseHamiltonian,
  parseNoise,
} from '@qnscd/circuits';
import { paperDataset, zeroState } from '@qnscd/datasets';
import { defineOptimizer } from '@qnscd/optimizers';
import { gates, parameter } from '@qnscd/simulator';
import { expect, test } from 'vitest';
import { compare, curveCopies, evaluationStates, splitEnsemble, train } from '../index';

const problem = { model: paperModel('3q'), dataset: paperDataset({ qubits: 3 }), copies: 1200 };
const small = { ...problem, seeds: 3, points: 20 };

test('a run of a comparison is the run of train, and all contenders share its start', async () => {
  const { rows, seeds } = await compare({ ...small, seed: 4, contenders: ['2-qnscd', 'gd'] });
  expect(seeds).toEqual([4, 5, 6]);
  const alone = train({ ...problem, seed: 4, logEvery: 0 });
  expect(rows[0].runs[0].parameters).toEqual(alone.parameters);
  expect(rows[0].runs[0].expectedAccuracy).toBeCloseTo(alone.expectedAccuracy, 10);
  expect(rows[1].curve[0]).toEqual(rows[0].curve[0]);
  // A curve shows what a budget pays for, and the first exact step costs 600 copies.
  const moved = rows[1].curve.find(({ median }) => median !== rows[1].curve[0].median);
  expect([moved.copies, rows[1].access]).toEqual([600, 'exact']);
});

test('a run that diverges is reported in its row, and the others finish', async () => {
  const wild = defineOptimizer({
    contract: 1,
    name: 'wild',
    description: '',
    access: 'single-copy',
    learningRate: 1,
    copiesPerStep: () => 1,
    step: (_, { parameters, estimators }) => void (parameters[0] = estimators.loss(parameters) / 0),
  });
  const { rows } = await compare({ ...small, contenders: ['layer-sgd', { optimizer: wild }] });
  expect(rows.map(({ failed }) => failed)).toEqual([0, 3]);
  expect(rows[1].runs[0].error).toMatch(/"wild" diverged/);
  expect(rows[1]).toMatchObject({
    expectedAccuracy: { median: null },
    difference: { pairs: 3, wins: 0, median: null },
  });
});

/** Trials whose accuracy is a known function, which rises in a straight line from 0. */
function scripted(accuracyOf) {
  const requests = [];
  const execute = async (request) => {
    requests.push(request);
    const accuracy = accuracyOf(request);
    if (accuracy === undefined) return { error: 'diverged' };
    const curve = curveCopies(1200, 20).map((copies) => (accuracy * copies) / 1200);
    return { copies: 1200, expectedAccuracy: accuracy, expectedLoss: 1 - accuracy, curve };
  };
  return { requests, execute };
}

test('tuning walks to the best rate, on seeds that are not reported', async () => {
  const { execute, requests } = scripted(
    ({ learningRate }) => 0.9 - Math.log(learningRate / 0.08) ** 2 / 99,
  );
  const { rows, seeds } = await compare({
    ...small,
    contenders: ['2-qnscd'],
    tune: 'loss',
    execute,
  });
  expect(rows[0].learningRate).toBe(0.08);
  expect(rows[0].tuning.at(-1).learningRate).toBe(0.32);
  const reported = requests.filter(({ seed }) => seeds.includes(seed));
  expect(reported.map(({ learningRate }) => learningRate)).toEqual([0.08, 0.08, 0.08]);
});

test('runs that never arrive are counted, and differences are paired by seed', async () => {
  const { execute } = scripted(({ contender, seed }) => [1, 0.75, 0.5][seed] - contender / 4);
  const contenders = ['2-qnscd', '6-rqsgd'];
  const { rows } = await compare({ ...small, contenders, target: 0.75, execute });
  expect(rows[0].copiesToTarget).toMatchObject({ arrived: 2, min: 960, median: 1200, max: null });
  expect(rows[1].copiesToTarget).toMatchObject({ arrived: 1, median: null });
  expect(rows[1].difference).toEqual({ pairs: 3, wins: 0, median: -0.25, interval: null });
});

test('bad settings are refused before any run', async () => {
  const contenders = [{ optimizer: '6-rqsgd', options: { beta: 1 } }];
  await expect(compare({ ...small, contenders })).rejects.toThrow(/unknown option/);
  await expect(compare({ ...small, contenders: ['gd'], target: 80 })).rejects.toThrow(
    /such as 0.8/,
  );
});

const pair = { ...small, contenders: ['2-qnscd', '6-rqsgd'] };

test('a failed run is the worst of its row, and a loss', async () => {
  const { execute } = scripted(({ contender, seed }) =>
    !contender ? 0.5 : seed < 5 ? 0.75 : undefined,
  );
  const { rows } = await compare({ ...pair, seeds: 11, execute });
  expect(rows[1].expectedAccuracy).toMatchObject({ min: null, median: null, max: 0.75 });
  expect(rows[1].expectedLoss).toMatchObject({ min: 0.25, median: null, max: null });
  expect(rows[1].curve.at(-1)).toMatchObject({ min: null, max: 0.75 });
  expect(rows[1].difference).toEqual({
    pairs: 11,
    wins: 5,
    median: null,
    interval: [-Infinity, 0.25],
  });
});

test('a failure of the first row is a win, unless both fail', async () => {
  const { execute } = scripted(
    ({ contender, seed }) => [[0.75, 0.5], [undefined, 0.5], []][seed][contender],
  );
  const { rows } = await compare({ ...pair, execute });
  expect(rows[1].difference).toMatchObject({ pairs: 3, wins: 1 });
});

test('in energy the lower one wins, and a failed run is the highest', async () => {
  const hamiltonian = namedHamiltonian('ising', { qubits: 3 });
  const model = { circuit: problem.model.circuit, hamiltonian };
  const execute = async ({ contender, seed }) => {
    const energy = contender ? [-3, -2, 0][seed] : -1;
    if (energy === undefined) return { error: 'diverged' };
    const curve = curveCopies(1200, 20).map((copies) => (energy * copies) / 1200);
    return { expectedLoss: energy, expectedAccuracy: null, curve };
  };
  const energies = { ...pair, model, dataset: zeroState(3), target: -1.5, execute };
  expect((await compare(energies)).rows[1].difference).toMatchObject({ wins: 2, median: -1 });
  const [, row] = (await compare({ ...energies, seeds: 4 })).rows;
  expect(row.difference).toMatchObject({ pairs: 4, wins: 2, median: 0 });
  expect(row.copiesToTarget).toMatchObject({ arrived: 2, min: 600 });
  expect(row.curve.at(-1)).toMatchObject({ min: -3, max: null });
});

test('tuning for a target takes the rate that reaches that target first', async () => {
  // The large rate jumps to 70% and stays, and the small one climbs to 90%.
  const execute = async ({ learningRate }) => {
    const curve = curveCopies(1200, 20).map((copies) =>
      learningRate > 1 ? 0.7 : (0.9 * copies) / 1200,
    );
    return { expectedAccuracy: curve.at(-1), expectedLoss: 1 - curve.at(-1), curve };
  };
  const rateFor = async (tune, target) =>
    (await compare({ ...pair, learningRates: [1, 2], tune, target, execute })).rows[0].learningRate;
  expect(await rateFor('target', 0.6)).toBe(2);
  expect(await rateFor('target', 0.8)).toBe(1);
  expect(await rateFor('loss', 0.6)).toBe(1);
});

test('tuning does not choose a rate at which most runs fail', async () => {
  const { execute } = scripted(({ learningRate, seed }) =>
    learningRate < 1 ? 0.6 : seed % 5 < 2 ? 0.9 : undefined,
  );
  const { rows } = await compare({ ...pair, tune: 'loss', learningRates: [2, 0.5], execute });
  expect(rows[0].learningRate).toBe(0.5);
});

test('tuning never sees the states that are reported', async () => {
  const states = evaluationStates(problem.dataset, { size: 60 });
  const { training, validation } = splitEnsemble(states, { fraction: 0.5 });
  const tuned = { model: problem.model, dataset: training, copies: 200, seeds: 1, points: 2 };
  const rowOn = async (evaluation) =>
    (
      await compare({
        ...tuned,
        contenders: ['layer-sgd'],
        tune: 'loss',
        learningRates: [0.01, 0.1],
        evaluation,
      })
    ).rows[0];
  const [heldOut, own] = [await rowOn(validation), await rowOn(training)];
  expect(heldOut.tuning).toEqual(own.tuning);
  expect(heldOut.expectedLoss).not.toEqual(own.expectedLoss);
});

test('an optimizer that has no rate, or ignores it, gets no best rate', async () => {
  const still = {
    contract: 1,
    name: 'still',
    description: '',
    access: 'single-copy',
    copiesPerStep: () => 1,
    step() {},
  };
  const contenders = [{ optimizer: still }, { optimizer: { ...still, learningRate: 0.3 } }];
  const { execute, requests } = scripted(({ seed }) => 0.5 + (seed % 5) / 10);
  const { rows } = await compare({ ...small, contenders, tune: 'loss', execute });
  expect(rows).toMatchObject([{ ignoresRate: true }, { ignoresRate: true, learningRate: 0.3 }]);
  expect(requests.filter(({ contender }) => contender === 0)).toHaveLength(3);
  const swept = await compare({ ...small, contenders, learningRates: [1, 2, 2], execute });
  expect(swept.rows.map(({ learningRate }) => learningRate)).toEqual([1, 1, 2]);
});

test('under noise on 14 qubits, a run is judged on trajectories', async () => {
  const circuit = createCircuit({ qubits: 14, operations: [gates.ry(0, parameter(0))] });
  const noise = parseNoise('bit-flip:0.1');
  const model = { circuit, hamiltonian: parseHamiltonian('Z0'), noise };
  const { rows } = await compare({
    model,
    dataset: zeroState(14),
    contenders: ['layer-sgd'],
    copies: 20,
    seeds: 1,
    points: 2,
  });
  const [{ expectedLoss, standardError, parameters }] = rows[0].runs;
  expect(Math.abs(expectedLoss - 0.8 * Math.cos(parameters[0]))).toBeLessThan(5 * standardError);
});

test('a row has the median gates of its runs, and only later rows have a difference', async () => {
  const { rows } = await compare({ ...small, copies: 60, contenders: ['layer-sgd', '2-qnscd'] });
  const counts = rows[0].runs.map((run) => run.gatesPerCopy).sort((a, b) => a - b);
  expect(rows[0].gatesPerCopy).toBe(counts[1]);
  expect(rows.map(({ difference }) => difference?.pairs)).toEqual([undefined, 3]);
});

test('an optimizer that cannot start fails in its row, at the rate that it would have had', async () => {
  const broken = (learningRate) => ({
    contract: 1,
    name: 'broken',
    description: '',
    access: 'single-copy',
    learningRate,
    init: () => null.state,
    copiesPerStep: () => 1,
    step() {},
  });
  const contenders = [
    { optimizer: broken(0.5), label: 'a' },
    { optimizer: broken((model) => model.circuit.qubits), label: 'b' },
    { optimizer: broken(0.5), label: 'c', learningRate: 2 },
  ];
  const { rows } = await compare({ ...small, contenders });
  expect(rows.map(({ learningRate }) => learningRate)).toEqual([0.5, 3, 2]);
  expect(rows[0].runs[0]).toEqual({ seed: 0, error: expect.stringContaining('"broken"') });
  expect(rows[0].gatesPerCopy).toBeNull();
});

test('an energy without a target has no copies to it', async () => {
  const circuit = createCircuit({ operations: [gates.ry(0, parameter(0))] });
  const energy = { model: { circuit, hamiltonian: parseHamiltonian('Z0') }, dataset: zeroState(1) };
  const { rows } = await compare({ ...small, ...energy, copies: 20, contenders: ['layer-sgd'] });
  expect(rows[0].copiesToTarget).toBeNull();
});
