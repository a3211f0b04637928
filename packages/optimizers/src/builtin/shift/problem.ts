import { isClassifier, type Model } from '@qnscd/circuits';
import { memoize, occupiedQubits, shiftForm, withoutForbidden } from '@qnscd/circuits/internal';
import { circuitsOfPass } from './slopes';

/** How boldly the descent moves. */
export interface Pace {
  /** The least factor between a parameter's own curvature and the one that limits its step. */
  readonly stiffness: number;
  /** The share of the last move that is kept. */
  readonly inertia: number;
  /** Noise moves a parameter by about one over this, in radians. */
  readonly caution: number;
  /** A step takes up to this share of the shots before it. */
  readonly growth: number;
  /** The first steps take about this many shots for each circuit. */
  readonly firstShots: number;
  /** The average weights an iterate by the shots so far, to this power. */
  readonly averaging: number;
  /** A parameter stays at its start until its squared move passes this many times its variance. */
  readonly trust: number;
}

/** Near Hartree–Fock, the energy is a bowl whose axes are nearly the excitations: few, long steps. */
const NEAR_A_MINIMUM: Pace = {
  stiffness: 1.1,
  inertia: 0.2,
  caution: 5,
  growth: 0.5,
  firstShots: 6,
  averaging: 0.5,
  trust: 0.5,
};

/** From a random start, parameters overlap and valleys are long: many steps, with momentum. */
const FROM_AFAR: Pace = {
  stiffness: 4,
  inertia: 0.8,
  caution: 24,
  growth: 0.04,
  firstShots: 10,
  averaging: 3,
  trust: 0,
};

/** What is trained of a model. */
export interface Problem {
  readonly model: Model;
  /** For each of that model's parameters, its number in the whole one. */
  readonly kept: readonly number[];
  /** What turns each parameter into the angle of a plain rotation. */
  readonly frequencies: readonly number[];
  readonly circuits: number;
  readonly pace: Pace;
}

export const isChemistry = (model: Model): boolean =>
  !isClassifier(model) && occupiedQubits(model.circuit) !== null;

function describe(whole: Model, skipsForbidden: boolean): Problem {
  const all = { circuit: whole.circuit, kept: [...Array(whole.circuit.parameters).keys()] };
  const allowed =
    skipsForbidden && !isClassifier(whole)
      ? withoutForbidden(whole.circuit, whole.hamiltonian)
      : all;
  const { circuit, kept } = allowed.kept.length > 0 ? allowed : all;
  const model = { ...whole, circuit };
  const { rules, owners } = shiftForm(circuit);
  const frequencies = rules.map((own) => Math.hypot(...own.map(({ frequency }) => frequency)) || 1);
  // Each Trotter step repeats an excitation, and the curvatures of the repeats do not just add up.
  const repeats = owners.length / kept.length;
  const pace = isChemistry(whole)
    ? { ...NEAR_A_MINIMUM, stiffness: NEAR_A_MINIMUM.stiffness * repeats }
    : { ...FROM_AFAR, stiffness: Math.min(FROM_AFAR.stiffness, kept.length) };
  return { model, kept, frequencies, circuits: circuitsOfPass(model), pace };
}

const [wholeProblem, allowedProblem] = [false, true].map((skips) =>
  memoize((model: Model) => describe(model, skips)),
);

export const problemOf = (model: Model, skipsForbidden: boolean): Problem =>
  (skipsForbidden ? allowedProblem : wholeProblem)(model);
