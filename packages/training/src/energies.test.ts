import { readFileSync } from 'node:fs';
import { namedHamiltonian, namedModel, parseHamiltonian, qubitsOf } from '@qnscd/circuits';
import { zeroState } from '@qnscd/datasets';
import { expect, test } from 'vitest';
import mockBackend from '../test/backend.js';
import { train, Training, trainOnDevice } from './index';

const read = (name) =>
  parseHamiltonian(
    readFileSync(new URL(`../../circuits/fixtures/${name}.txt`, import.meta.url), 'utf8'),
  );

function problem(hamiltonian, name = 'uccsd') {
  const qubits = qubitsOf(hamiltonian);
  const model = { circuit: namedModel(name, { qubits, hamiltonian }).circuit, hamiltonian };
  return { model, dataset: zeroState(qubits), optimizer: 'auto', logEvery: 0 };
}

const excess = ({ energy, groundEnergy }) => energy - groundEnergy;
const CHEMICAL_ACCURACY = 0.0016;

test('auto takes H₄ from Hartree–Fock to chemical accuracy, and leaves the forbidden excitations at 0', () => {
  const result = train({ ...problem(read('h4')), copies: 1_000_000 });
  expect([result.optimizer, result.copies]).toEqual(['shift-asgd', 1_000_000]);
  expect(result.initialLoss).toBeCloseTo(-2.096586, 6);
  expect(result.groundEnergy).toBeCloseTo(-2.165131, 6);
  expect(excess(result)).toBeLessThan(CHEMICAL_ACCURACY);
  expect(result.parameters.filter((value) => value === 0).length).toBeGreaterThanOrEqual(12);
});

test("the ground energy of HeH⁺ is that of the circuit's two electrons", () => {
  const result = train({ ...problem(read('ion-ground')), copies: 100_000, logEvery: 50_000 });
  expect(result.electrons).toBe(2);
  expect(result.groundEnergy).toBeCloseTo(-2.851141, 6);
  expect(result.history[0].optimalLoss).toBe(result.groundEnergy);
  expect(result.overallGroundEnergy).toBeCloseTo(-3.014055, 6);
  expect(excess(result)).toBeLessThan(CHEMICAL_ACCURACY);
});

test('H₂ in blocks converges in five rounds, on our simulator and through jobs', async () => {
  const options = {
    ...problem(read('spin-blocks'), 'uccsd:spins=blocks'),
    rounds: 5,
    copies: 10_000,
  };
  for (const result of [
    train(options),
    await trainOnDevice({ ...options, device: await mockBackend() }),
  ]) {
    expect([result.rounds, result.shots]).toEqual([5, 10_000]);
    expect(result.energy).toBeLessThan(-1.13727 + CHEMICAL_ACCURACY);
  }
});

test('a run that goes on with a larger budget ends where an unbroken one does', () => {
  const options = problem(namedHamiltonian('ising:3'), 'real-amplitudes:x1');
  const first = new Training({ ...options, copies: 1234 });
  first.advance();
  const checkpoint = JSON.parse(JSON.stringify(first.checkpoint()));
  expect(train({ ...options, checkpoint, copies: 4000 })).toEqual(
    train({ ...options, copies: 4000 }),
  );
});

test('auto does not depend on the units of the energy', () => {
  const inUnits = (unit) => {
    const terms = namedHamiltonian('ising:3').map((term) => ({
      ...term,
      coefficient: unit * term.coefficient,
    }));
    return train({ ...problem(terms, 'real-amplitudes:x1'), copies: 3000 }).energy / unit;
  };
  expect(inUnits(1024)).toBeCloseTo(inUnits(1), 9);
});

test('a default rate keeps the Hartree–Fock start, and is unchanged from a random one', () => {
  const options = { ...problem(read('h4')), optimizer: 'layer-asgd', copies: 2000 };
  const rise = (learningRate) => {
    const result = train({ ...options, learningRate, initialParameters: Array(26).fill(0) });
    return result.energy - result.hartreeFockEnergy;
  };
  expect(rise(undefined)).toBeLessThan(0.01);
  expect(rise(0.4)).toBeGreaterThan(0.3);
  expect(new Training(options).settings.learningRate).toBe(0.4);
});

test('auto takes echoes for a chain, but not under noise, and both methods converge in rounds', () => {
  const options = {
    ...problem(namedHamiltonian('ising:3,boundary=open'), 'real-amplitudes:x2'),
    rounds: 40,
    copies: 40_000,
  };
  const results = ['auto', 'shift-asgd'].map((optimizer) => train({ ...options, optimizer }));
  expect(results.map(({ optimizer }) => optimizer)).toEqual(['echo-asgd', 'shift-asgd']);
  for (const result of results)
    expect(excess(result)).toBeLessThan(0.05 * (result.initialLoss - result.groundEnergy));
  const noisy = { ...options, model: { ...options.model, noise: { readoutError: [0.01, 0.01] } } };
  expect(new Training(noisy).settings.optimizer.name).toBe('shift-asgd');
});
