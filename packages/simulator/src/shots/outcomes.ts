/* What can happen at a measurement, a reset or a channel, and how likely each outcome is. */
import { gates } from '../gates';
import { dimensionOf, gram, multiply, pauliMatrix, type Matrix } from '../matrix';
import type { Measurement, Noise, Reset } from '../operation';
import { pauliMasks, type PauliString } from '../pauli';
import { compile, type Program } from '../program';
import type { Random } from '../random';
import { IMPOSSIBLE, type State } from '../state';
import { StateVector } from '../state-vector';

/** An operation that draws. A reset is of one qubit. */
export type Draw = Measurement | Reset | Noise;

export interface Outcomes {
  probabilities(state: State): number[];
  /** Leaves the state as it is after this outcome, which had the given probability. */
  apply(state: State, outcome: number, probability: number, random: Random): void;
}

/** `Tr(P·matrix) / dimension` for each word P in I, X, Y and Z where that is not 0. */
function pauliExpansion(matrix: Matrix): [word: string, coefficient: number][] {
  const size = dimensionOf(matrix);
  let words = [''];
  while (words.length < size * size) words = words.flatMap((w) => [...'IXYZ'].map((l) => w + l));
  return words.flatMap((word) => {
    const product = multiply(pauliMatrix(word), matrix);
    let trace = 0;
    for (let k = 0; k < size; k++) trace += product[2 * k * (size + 1)];
    return Math.abs(trace) > 1e-15 ? [[word, trace / size]] : [];
  });
}

const expansions = new WeakMap<Matrix, [string, number][]>();

/** `K†K` as a Pauli sum, whose expectation is the probability of the Kraus operator K. */
export function effectOf(kraus: Matrix): [word: string, coefficient: number][] {
  const effect = expansions.get(kraus) ?? pauliExpansion(gram([kraus]));
  expansions.set(kraus, effect);
  return effect;
}

function expectation(state: State, { x, z }: { x: number; z: number }): number {
  if (!(x | z)) return 1;
  // In single precision the norm is too far from 1 to tell a certain outcome from a likely one.
  const isSingle = state instanceof StateVector && state.precision === 'single';
  return state['pauliExpectation'](x, z) / (isSingle ? state['pauliExpectation'](0, 0) : 1);
}

const possible = (probability: number): number => (probability < IMPOSSIBLE ? 0 : probability);

function eigenvalues(string: PauliString, qubits: number): Outcomes {
  const masks = pauliMasks(string, qubits);
  return {
    probabilities(state) {
      const mean = expectation(state, masks);
      return [possible((1 + mean) / 2), possible((1 - mean) / 2)];
    },
    apply(state, outcome, probability) {
      if (masks.x | masks.z) state['project'](masks.x, masks.z, outcome ? -1 : 1, probability);
    },
  };
}

function reset({ qubits: [qubit] }: Reset, qubits: number): Outcomes {
  const measured = eigenvalues({ paulis: 'Z', qubits: [qubit] }, qubits);
  let flip: Program | undefined;
  return {
    probabilities: measured.probabilities,
    apply(state, outcome, probability, random) {
      measured.apply(state, outcome, probability, random);
      if (outcome) state.run((flip ??= compile([gates.x(qubit)], { qubits })));
    },
  };
}

/** A mixture of unitaries has constant probabilities, so choosing among them reads no amplitude. */
function krausOperators(noise: Noise, qubits: number): Outcomes {
  const effects = noise.kraus.map(effectOf);
  const masksOf = (word: string): { x: number; z: number } => {
    const acting = noise.qubits.filter((_, k) => word[k] !== 'I');
    return pauliMasks({ paulis: word.replaceAll('I', ''), qubits: acting }, qubits);
  };
  const masks = new Map(effects.flat().map(([word]) => [word, masksOf(word)]));
  const programs: Program[] = [];
  return {
    probabilities(state) {
      const means: Record<string, number> = {};
      for (const [word, mask] of masks) means[word] = expectation(state, mask);
      return effects.map((terms) =>
        possible(terms.reduce((sum, [word, weight]) => sum + weight * means[word], 0)),
      );
    },
    apply(state, outcome, _, random) {
      // A channel of one operator applies it and restores the norm.
      programs[outcome] ??= compile([{ ...noise, kraus: [noise.kraus[outcome]] }], { qubits });
      state.run(programs[outcome], { random });
    },
  };
}

export function outcomesOf(draw: Draw, qubits: number): Outcomes {
  if (draw.kind === 'measure') return eigenvalues(draw, qubits);
  return draw.kind === 'reset' ? reset(draw, qubits) : krausOperators(draw, qubits);
}
