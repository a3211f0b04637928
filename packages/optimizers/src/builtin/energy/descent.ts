import type { Context, Round } from '../../contract';
import type { Slopes } from './probe';
import type { Pace, Problem } from './problem';

/** Each array has an entry for each trained parameter, in units of a plain rotation's angle. */
export interface Descent {
  readonly start: Float64Array;
  readonly iterate: Float64Array;
  readonly average: Float64Array;
  /** The sum over the steps of one over the gradient's variance. */
  readonly precision: Float64Array;
  readonly velocity: Float64Array;
  /** A running mean of the measured curvatures, and the shots behind it. */
  readonly curvature: Float64Array;
  curvatureShots: number;
  /** The curvatures as the steps use them. All are 1 until some are measured. */
  readonly scales: Float64Array;
  readonly lastGradient: Float64Array;
  readonly memory: Float64Array;
  /** A factor on the stiffness, which rises when steps overshoot. */
  restraint: number;
  /** The total weight of the iterates in the average. */
  weight: number;
}

const sumOf = (values: Float64Array, term: (value: number, k: number) => number): number =>
  values.reduce((sum, value, k) => sum + term(value, k), 0);

/** The largest of 1, 2, 5, 10, 20, … that is at most `limit`. */
function roundNumber(limit: number): number {
  const unit = 10 ** Math.floor(Math.log10(limit));
  return unit * ([5, 2].find((digit) => digit * unit <= limit) ?? 1);
}

/** A round is one step. Otherwise steps grow and end on round numbers, so that a usual budget is used up. */
export function shotsOfStep(
  { probe: { circuits }, pace }: Problem,
  { copies, round }: Context<unknown>,
): number {
  if (round) return Math.max(circuits, round.end - copies);
  const size = roundNumber(Math.max(pace.firstShots * circuits, pace.growth * copies));
  const shots = size - (copies % size);
  return shots < Math.max(circuits, size / 2) ? shots + size : shots;
}

/** With fewer rounds than this, it is they that limit progress, and not the noise. */
const MANY_ROUNDS = 100;

function paceIn(round: Round | undefined, pace: Pace): Pace {
  const haste = round ? Math.min(pace.haste, Math.max(1, MANY_ROUNDS / round.count)) : 1;
  const { stiffness, caution, averaging } = pace;
  return {
    ...pace,
    stiffness: Math.max(stiffness / haste, Math.min(1, stiffness)),
    caution: caution / haste,
    averaging: averaging * haste,
  };
}

/** No scale is lost in the noise, or far below the others. */
function updateScales(state: Descent, { curvature, variance }: Slopes, shots: number): void {
  state.curvatureShots = 0.7 * state.curvatureShots + shots;
  const share = shots / state.curvatureShots;
  curvature.forEach((value, k) => (state.curvature[k] += share * (value - state.curvature[k])));
  const mean = sumOf(state.curvature, Math.abs) / curvature.length;
  state.curvature.forEach((value, k) => {
    state.scales[k] = Math.max(Math.abs(value), mean / 8, Math.sqrt(share * variance[k]));
  });
}

/** The average, drawn back to a trusted start as far as noise explains its move (Breiman's garrote). */
function believed(
  { start, average, precision, scales }: Descent,
  { trust }: Pace,
  k: number,
): number {
  const move = average[k] - start[k];
  const doubt = trust && trust / (precision[k] * scales[k] ** 2);
  return move * move > doubt ? average[k] - doubt / move : start[k];
}

export function startDescent(problem: Problem, parameters: Float64Array): Descent {
  const iterate = Float64Array.from(
    problem.kept,
    (own, k) => parameters[own] * problem.frequencies[k],
  );
  const filled = (value: number): Float64Array => iterate.map(() => value);
  return {
    start: iterate.slice(),
    iterate,
    average: iterate.slice(),
    precision: filled(0),
    velocity: filled(0),
    curvature: filled(0),
    curvatureShots: 0,
    scales: filled(1),
    lastGradient: filled(0),
    memory: new Float64Array(problem.probe.memory),
    restraint: 1,
    weight: 0,
  };
}

/**
 * A step of averaged SGD with Nesterov's momentum. It measures the whole gradient g and each
 * parameter's curvature h, and moves by `−g / (stiffness · h + caution · σ + |g|)`, where σ is the
 * error of g. It never simulates the circuit.
 */
export function descend(problem: Problem, state: Descent, context: Context<unknown>): void {
  const { probe, kept, frequencies } = problem;
  const pace = paceIn(context.round, problem.pace);
  const { iterate, velocity, scales, lastGradient, memory } = state;
  const { device, copies } = context;
  const shots = shotsOfStep(problem, context);
  const ahead = iterate.map((angle, k) => (angle + pace.inertia * velocity[k]) / frequencies[k]);
  // An error ε in a derivative costs the energy ε² / (2h).
  const importance = scales.map((scale, k) => 1 / (frequencies[k] * Math.sqrt(scale)));
  const slopes = probe.measure(ahead, { device, shots, copies, importance, memory });
  const { gradient, variance, curvature } = slopes;
  frequencies.forEach((frequency, k) => {
    gradient[k] /= frequency;
    variance[k] /= frequency ** 2;
    curvature[k] /= frequency ** 2;
  });
  updateScales(state, slopes, shots);

  const inner = (a: Float64Array, b: Float64Array): number =>
    sumOf(scales, (scale, k) => (a[k] * b[k]) / scale);
  const signal = inner(gradient, gradient);
  const noise = sumOf(scales, (scale, k) => variance[k] / scale);
  // A gradient well above the noise that points back against the last one shows an overshoot.
  const overshot =
    signal > noise * (2 + 8 / scales.length) &&
    inner(gradient, lastGradient) < -0.5 * inner(lastGradient, lastGradient);
  state.restraint = Math.max(1, state.restraint * (overshot ? 1.4 : 0.995));
  lastGradient.set(gradient);

  // An iterate counts for as much as its gradient says that it is close.
  const weight = (copies + shots) ** pace.averaging / (signal + noise);
  state.weight += weight;
  gradient.forEach((slope, k) => {
    const damping = pace.caution * Math.sqrt(variance[k]) + Math.abs(slope);
    velocity[k] =
      pace.inertia * velocity[k] - slope / (state.restraint * pace.stiffness * scales[k] + damping);
    iterate[k] += velocity[k];
    state.average[k] += (weight / state.weight) * (iterate[k] - state.average[k]);
    state.precision[k] += variance[k] > 0 ? 1 / variance[k] : 0;
  });
  kept.forEach((own, k) => (context.parameters[own] = believed(state, pace, k) / frequencies[k]));
}
