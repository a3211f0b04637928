import { createCircuit } from '@qnscd/circuits';
import { evolve, randomState } from '@qnscd/oracle';
import { gates, parameter, Random, StateVector } from '@qnscd/simulator';
import { describe, expect, it } from 'vitest';
import { hasAmplitudes, labelsOf } from '../dataset';
import { selectStates, zeroState } from '../ensemble';
import { namedDataset } from '../physics';
import { ensembleFromCircuits } from './from-circuits';
import { ownSource } from './own-source';
import { drawRecipe, preparationCost, recipeOf } from './recipes';
import { statePreparation } from './state-preparation';

/** The fidelity of amplitudes with what dense matrices make of a recipe. */
function fidelity({ circuit, values }, amplitudes) {
  const zero = new Float64Array(amplitudes.length).fill(1, 0, 1);
  const made = evolve(zero, circuit.operations, values);
  const state = (numbers) =>
    new StateVector(circuit.qubits).loadInterleaved(Float64Array.from(numbers));
  return state(made).fidelity(state(amplitudes));
}

const cnots = ({ circuit }) => circuit.operations.filter((gate) => gate.controls.length).length;

describe('state preparation', () => {
  it.each([1, 2, 3, 4])('makes a complex state of %i qubits', (qubits) => {
    const amplitudes = Float64Array.from(randomState(qubits, new Random(qubits)));
    const recipe = statePreparation(amplitudes);
    expect(fidelity(recipe, amplitudes)).toBeCloseTo(1, 12);
    expect(cnots(recipe)).toBe(2 * (2 ** qubits - qubits - 1));
  });

  it('takes half the CNOTs for a state that is real up to a phase, with signs and zeros', () => {
    const real = [0, -3, 0, 0, 1, 2, -1, -1].map((value) => value / 4);
    const amplitudes = Float64Array.from(real.flatMap((x) => [x * Math.cos(2), x * Math.sin(2)]));
    const recipe = statePreparation(amplitudes);
    expect(fidelity(recipe, amplitudes)).toBeCloseTo(1, 12);
    expect(cnots(recipe)).toBe(4);
  });

  it.each(['paper:3', 'ising:3', 'sensing:3', 'entanglement:3'])(
    'gives the states that %s draws, through at most two circuits',
    (name) => {
      const dataset = namedDataset(name);
      const [first, second] = [new Random(5), new Random(5)];
      const amplitudes = new Float64Array(16);
      const circuits = new Set();
      for (let n = 0; n < 4; n++) {
        const recipe = drawRecipe(dataset, first);
        expect(recipe.label).toBe(dataset.draw(amplitudes, second));
        expect(fidelity(recipe, amplitudes)).toBeCloseTo(1, 10);
        circuits.add(recipe.circuit);
      }
      expect(circuits.size).toBeLessThanOrEqual(2);
    },
  );

  it('counts its gates, needs none for |0…0⟩, and refuses wide states', () => {
    expect(preparationCost(namedDataset('paper:3'))).toEqual({ gates: 11, twoQubitGates: 4 });
    expect(preparationCost(zeroState(20))).toEqual({ gates: 0, twoQubitGates: 0 });
    expect(() => preparationCost(namedDataset('paper:11'))).toThrow(/at most 10 qubits/);
  });
});

describe('ensembleFromCircuits', () => {
  const turn = (qubits) => createCircuit({ qubits, operations: [gates.ry(0, parameter(0))] });
  const build = (circuit) =>
    ensembleFromCircuits(
      [0.4, 1, 2].map((angle) => ({ circuit, values: [angle] })),
      { labels: ['b', 'a', 'b'] },
    );

  it('reads the states that the circuit makes, and keeps their recipes in a selection', () => {
    const circuit = turn(2);
    const chosen = selectStates(build(circuit), [2, 1]);
    const amplitudes = new Float64Array(8);
    for (let again = 0; again < 2; again++) {
      expect(chosen.read(0, amplitudes.fill(9))).toBe(1);
      expect(amplitudes[0]).toBeCloseTo(Math.cos(1), 14);
      expect(amplitudes[4]).toBeCloseTo(Math.sin(1), 14);
    }
    expect(recipeOf(chosen, 1)).toEqual({ label: 0, circuit, values: Float64Array.of(1) });
    for (let seed = 0; seed < 8; seed++) {
      chosen.draw(amplitudes, new Random(seed));
      expect(fidelity(drawRecipe(chosen, new Random(seed)), amplitudes)).toBeCloseTo(1, 12);
    }
  });

  it('holds states that are too wide to simulate', () => {
    const wide = build(turn(40));
    expect(hasAmplitudes(wide)).toBe(false);
    expect([...labelsOf(wide)]).toEqual([1, 0, 1]);
    expect(() => wide.read(0, new Float64Array(2))).toThrow(/at most 27 can be simulated/);
  });

  it('refuses measurements, missing values and unequal widths', () => {
    const measured = createCircuit({ operations: [gates.measure(0)] });
    expect(() => ensembleFromCircuits([{ circuit: measured }])).toThrow(/only gates/);
    expect(() => ensembleFromCircuits([{ circuit: turn(1) }])).toThrow(/1 parameters/);
    const states = [1, 2].map((qubits) => ({ circuit: turn(qubits), values: [0] }));
    expect(() => ensembleFromCircuits(states)).toThrow(/state 1: it has 2 qubits/);
  });
});

it("the user's own source names only a class", () => {
  const source = ownSource({ qubits: 3, classes: ['on', 'off'] });
  const random = new Random(0);
  const recipes = Array.from({ length: 20 }, () => JSON.stringify(drawRecipe(source, random)));
  expect(new Set(recipes)).toEqual(new Set(['{"label":0}', '{"label":1}']));
  expect(preparationCost(source)).toBeUndefined();
  expect(() => source.draw(new Float64Array(16), random)).toThrow(/cannot be simulated/);
});
