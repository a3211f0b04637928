import { lossTable, type Classifier } from '@qnscd/circuits';
import { checkModel, checkParameters } from '@qnscd/circuits/internal';
import type { RecordedShots } from '@qnscd/datasets';
import { checkShots } from '@qnscd/datasets/internal';
import { addScaled } from '@qnscd/linalg';
import { withZeroOneLoss } from '@qnscd/metrics';
import { InputError, Random } from '@qnscd/simulator';
import { obstacle } from '../builtin/shadow/collect';
import { fit } from '../builtin/shadow/fit';
import { labelWeights } from '../builtin/shadow/measure';
import { replicaOf } from '../builtin/shadow/replica';
import { estimateLoss } from './score';
import { shotsOf, tallyOf } from './tally';
import { likeliestMeans } from './tomography';

export interface ShotFitOptions {
  readonly model: Classifier;
  readonly recorded: RecordedShots;
  /** The shots that score the fit: others, or a share of these to hold out. By default 0.2. */
  readonly validation?: RecordedShots | number;
  /** One of the points that the search starts from. */
  readonly initialParameters?: ArrayLike<number>;
  /** Chooses the shots to hold out and the other starts. By default 0. */
  readonly seed?: number;
}

/** Estimates from shots that the fit has not seen, each with its 95% interval. */
export interface ShotScore {
  readonly shots: number;
  readonly expectedAccuracy: number;
  readonly accuracyInterval: readonly [number, number];
  readonly expectedLoss: number;
  readonly lossInterval: readonly [number, number];
  /** The accuracy of always guessing the largest class. */
  readonly largestClassAccuracy: number;
  /** The share of the trained readout that none of these shots has measured. */
  readonly unmeasured: number;
}

export interface ShotFit {
  readonly parameters: readonly number[];
  /** How many shots the parameters were fitted to. */
  readonly shots: number;
  /** Left out if no shots were held out. */
  readonly validation?: ShotScore;
}

/** Each search tries two random starts, which cost time and no shots. */
const SEARCH_STEPS = [80, 80, 80, 80, 80, 80, 300];

/** Holds out a random share of each class. */
function split(recorded: RecordedShots, fraction: number, random: Random): RecordedShots[] {
  if (!(fraction >= 0 && fraction < 1)) {
    throw new InputError(
      `option \`validation\`: expected a fraction from 0 to below 1, such as 0.2, got ${fraction}`,
    );
  }
  const left = classSizes(recorded);
  const wanted = left.map((size) => Math.round(fraction * size));
  const isHeldOut = recorded.shots.map(({ label }) => {
    const isChosen = random.integer(left[label]--) < wanted[label];
    if (isChosen) wanted[label]--;
    return isChosen;
  });
  return [false, true].map((part) => ({
    ...recorded,
    shots: recorded.shots.filter((_, k) => isHeldOut[k] === part),
  }));
}

function classSizes({ classes, shots }: RecordedShots): number[] {
  const sizes = classes.map(() => 0);
  for (const { label } of shots) sizes[label]++;
  return sizes;
}

/** γ_P for each term of the loss, from each class's likeliest state. */
function correlationsOf(model: Classifier, { classes, shots }: RecordedShots): Float64Array {
  const { qubits } = replicaOf(model);
  const strings = 4 ** qubits.length;
  const weights = labelWeights(model);
  const correlations = new Float64Array(weights[0].length * strings);
  classes.forEach((_, label) => {
    const tally = tallyOf(shots, label, qubits);
    // The identity's coefficient is 0 at all parameters, and would only add noise to the gradient.
    const means = likeliestMeans(tally, qubits.length).fill(0, 0, 1);
    weights[label].forEach((weight, term) => {
      const own = correlations.subarray(term * strings, (term + 1) * strings);
      addScaled(own, means, (weight * shotsOf(tally)) / shots.length);
    });
  });
  return correlations;
}

function score(model: Classifier, parameters: Float64Array, held: RecordedShots): ShotScore {
  const withinRange = (own: Classifier): [number, number, number, number] => {
    const { value, margin, unmeasured } = estimateLoss(own, parameters, held);
    const losses = lossTable(own).flat();
    const clip = (x: number): number =>
      Math.min(Math.max(...losses), Math.max(Math.min(...losses), x));
    return [clip(value), clip(clip(value) - margin), clip(clip(value) + margin), unmeasured];
  };
  const loss = withinRange(model);
  const [error, least, most, unmeasured] = model.loss ? withinRange(withZeroOneLoss(model)) : loss;
  return {
    shots: held.shots.length,
    expectedAccuracy: 1 - error,
    accuracyInterval: [1 - most, 1 - least],
    expectedLoss: loss[0],
    lossInterval: [loss[1], loss[2]],
    largestClassAccuracy: Math.max(...classSizes(held)) / held.shots.length,
    unmeasured,
  };
}

function checkProblem({ model, recorded, validation }: ShotFitOptions): void {
  const { qubits } = model.circuit;
  for (const own of typeof validation === 'object' ? [recorded, validation] : [recorded]) {
    const name = own === recorded ? 'the shots' : 'the validation shots';
    if (own.qubits !== qubits)
      throw new InputError(`the circuit has ${qubits} qubits, but ${name} have ${own.qubits}`);
    if (own.classes.some((className, label) => className !== recorded.classes[label]))
      throw new InputError(`${name} must have the classes ${JSON.stringify(recorded.classes)}`);
    checkShots(own);
  }
  checkModel(model, recorded);
  if (model.noise) throw new InputError('a fit simulates no noise; leave out option `noise`');
  const reason = obstacle(model) ?? obstacle(withZeroOneLoss(model));
  if (reason) throw new InputError(`the circuit cannot be fitted to shots: ${reason}`);
}

/**
 * Fits a classifier to shots that were recorded in Pauli bases. It estimates each class's state on
 * the qubits that the readout depends on, and minimizes the loss on those states classically.
 */
export function fitShots(options: ShotFitOptions): ShotFit {
  checkProblem(options);
  const { model, recorded, validation = 0.2, initialParameters, seed = 0 } = options;
  const [fitted, held] =
    typeof validation === 'number'
      ? split(recorded, validation, new Random(seed).split('validation'))
      : [recorded, validation];
  if (classSizes(fitted).filter((size) => size > 0).length < 2)
    throw new InputError('a fit needs shots of at least two classes');
  if (held.shots.length === 0 && validation !== 0)
    throw new InputError(
      'no shots are left to score the fit; raise option `validation`, or set it to 0',
    );

  const random = new Random(seed).split('optimizer');
  const replica = replicaOf(model);
  if (initialParameters) checkParameters(model.circuit, initialParameters);
  const parameters = initialParameters
    ? Float64Array.from(initialParameters)
    : replica.randomPoint(new Float64Array(model.circuit.parameters), random);
  const correlations = correlationsOf(model, fitted);
  for (const steps of SEARCH_STEPS) fit(parameters, { replica, correlations, random, steps });
  return {
    parameters: [...parameters],
    shots: fitted.shots.length,
    ...(validation !== 0 && { validation: score(model, parameters, held) }),
  };
}
