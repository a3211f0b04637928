/* Collecting a classical shadow and fitting to it, step by step or in rounds. */
import { isClassifier, lossObservable, type Model } from '@qnscd/circuits';
import type { Context } from '../../contract';
import { fit } from './fit';
import { measure } from './measure';
import { coneQubits, replicaOf } from './replica';
import { createSurvey, nextBasis, planBases, type Survey } from './survey';

/** The survey's tables and a fit's time grow as 4^qubits. */
const MAX_CONE_QUBITS = 8;

/** They also grow with the terms of the loss. These are enough for eight classes. */
const MAX_TERMS = 7;

/** Why the model cannot be fitted to a shadow, if it cannot. */
export function obstacle(model: Model): string | undefined {
  if (!isClassifier(model))
    return 'the loss is an energy, which a fit would only compute classically';
  const qubits = coneQubits(model).length;
  if (qubits > MAX_CONE_QUBITS)
    return `the readout depends on ${qubits} qubits, and a fit simulates at most ${MAX_CONE_QUBITS}`;
  const terms = lossObservable(model).strings.length;
  if (terms >= 1 && terms <= MAX_TERMS) return undefined;
  return `the loss has ${terms} Pauli terms, and a fit takes 1 to ${MAX_TERMS}`;
}

/** What to measure next, and when to fit. */
export interface Progress {
  basis: number;
  /** The count of copies at which the next fit is due. */
  nextFit: number;
  /** The bases of the current round, which its copies take in turn. */
  plan?: number[];
}

export const startProgress = (): Progress => ({ basis: 0, nextFit: 12 });

export function startSurvey({ model, parameters, random }: Context<unknown>): Survey {
  const replica = replicaOf(model);
  const coefficients = replica.coefficients(replica.randomPoint(parameters, random));
  return createSurvey(replica.qubits.length, coefficients);
}

/** Measures one copy. In a round, its basis rests only on the outcomes of earlier rounds. */
export function collect(survey: Survey, progress: Progress, context: Context<unknown>): void {
  const { copies, random, round } = context;
  if (round) {
    if (copies === round.start || !progress.plan)
      progress.plan = planBases(survey, round.end - round.start, random);
    progress.basis = progress.plan[(copies - round.start) % progress.plan.length];
  } else if (copies % Math.ceil((copies + 1) / 128) === 0) {
    // Choosing a basis takes time, and one outcome matters ever less.
    progress.basis = nextBasis(survey, random);
  }
  measure(survey, progress.basis, context);
}

/** Fits the parameters to the `copies` so far: quickly if more are to come, and else thoroughly. */
export function refit(
  survey: Survey,
  progress: Progress,
  options: { context: Context<unknown>; copies: number; isThorough: boolean },
): void {
  const { context, copies, isThorough } = options;
  const { model, parameters, random } = context;
  progress.nextFit = Math.ceil(1.15 * copies) + 4;
  const { correlations } = survey;
  fit(parameters, {
    replica: replicaOf(model),
    correlations,
    random,
    steps: isThorough ? 300 : 30,
  });
}
