import { isClassifier, type Circuit, type EnergyModel, type Model } from '@qnscd/circuits';
import { memoize, occupiedQubits, shiftForm, withoutForbidden } from '@qnscd/circuits/internal';
import { echoProbe } from './echo-probe';
import type { Probe } from './probe';
import { shiftProbe } from './shift-probe';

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
  /** In few rounds, the steps grow and the average shortens by up to this factor. */
  readonly haste: number;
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
  haste: 1,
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
  haste: 3,
};

/** Echoes are less noisy and take fewer circuits, and so they afford more steps. */
const WITH_ECHOES: Pace = { ...FROM_AFAR, inertia: 0.7, growth: 0.025, averaging: 2 };

/** What is trained of a model, and how. */
export interface Problem {
  /** The model's parameters that the probe knows, in its order. */
  readonly kept: readonly number[];
  /** What turns each of those into the angle of a plain rotation. */
  readonly frequencies: readonly number[];
  readonly probe: Probe;
  readonly pace: Pace;
}

export const isChemistry = (model: Model): boolean =>
  !isClassifier(model) && occupiedQubits(model.circuit) !== null;

/** Parameters beyond twice the state's degrees of freedom repeat each other's moves. This is 1 up to there. */
export const excessOf = ({ parameters, qubits }: Circuit): number =>
  Math.max(1, parameters / (2 ** (qubits + 2) - 4));

function problemOf({ circuit }: Model, probe: Probe, pace: Pace): Problem {
  const { rules } = shiftForm(circuit);
  const excess = excessOf(circuit);
  const stiffness = excess * Math.min(pace.stiffness, rules.length);
  return {
    kept: [...rules.keys()],
    frequencies: rules.map((own) => Math.hypot(...own.map(({ frequency }) => frequency)) || 1),
    probe,
    pace: { ...pace, stiffness, caution: excess * pace.caution },
  };
}

export const shiftProblem: (model: Model) => Problem = memoize((model) => {
  if (!isChemistry(model)) return problemOf(model, shiftProbe(model), FROM_AFAR);
  // Each Trotter step repeats an excitation, and the curvatures of the repeats do not just add up.
  const { owners, rules } = shiftForm(model.circuit);
  const stiffness = (NEAR_A_MINIMUM.stiffness * owners.length) / rules.length;
  return problemOf(model, shiftProbe(model), { ...NEAR_A_MINIMUM, stiffness });
});

/** The same for a chemistry circuit, without the excitations that symmetry forbids. */
export const allowedProblem: (model: Model) => Problem = memoize((model) => {
  if (isClassifier(model) || !isChemistry(model)) return shiftProblem(model);
  const { circuit, kept } = withoutForbidden(model.circuit, model.hamiltonian);
  return kept.length > 0 ? { ...shiftProblem({ ...model, circuit }), kept } : shiftProblem(model);
});

export const echoProblem: (model: Model) => Problem = memoize((model) =>
  problemOf(model, echoProbe(model as EnergyModel), WITH_ECHOES),
);
