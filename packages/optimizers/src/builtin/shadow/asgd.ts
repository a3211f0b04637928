import { isClassifier, lossObservable, type Model } from '@qnscd/circuits';
import { InputError } from '@qnscd/simulator';
import { defineOptimizer } from '../../contract';
import { averagingOption, descend, layerAsgd, startDescent, type Descent } from '../layer/asgd';
import { fit } from './fit';
import { measure } from './measure';
import { coneQubits, replicaOf } from './replica';
import { createSurvey, nextBasis, type Survey } from './survey';

/** The survey's tables and a fit's time grow as 4^qubits. */
const MAX_CONE_QUBITS = 8;

interface State {
  readonly descent: Descent;
  /** `null` once the descent has taken over. */
  survey: Survey | null;
  basis: number;
  /** The count of copies at which the next fit is due. */
  nextFit: number;
}

/** Why the model cannot be fitted to a shadow, if it cannot. */
export function obstacle(model: Model): string | undefined {
  if (!isClassifier(model))
    return 'the loss is an energy, which a fit would only compute classically';
  const terms = lossObservable(model).strings.length;
  if (terms !== 1) return `the loss has ${terms} Pauli terms, and a fit takes one`;
  const qubits = coneQubits(model).length;
  if (qubits <= MAX_CONE_QUBITS) return undefined;
  return `the readout depends on ${qubits} qubits, and a fit simulates at most ${MAX_CONE_QUBITS}`;
}

/**
 * `layer-asgd` from a fitted start. The first copies are measured as they arrive, in product bases
 * chosen by the outcomes so far. That classical shadow estimates which Pauli strings go with the
 * label, and the parameters are fitted to it on a classical simulation of the circuit. Every
 * outcome then serves at all parameters, so plateaus and local optima cost time instead of copies.
 */
export const shadowAsgd = defineOptimizer<{ shadowCopies: number; averaging: number }, State>({
  contract: 1,
  name: 'shadow-asgd',
  description: 'Fits a simulation of the circuit to a classical shadow, then runs layer-asgd',
  access: 'single-copy',
  learningRate: (model) => (obstacle(model) ? 0.4 : 0.12),
  schedule: layerAsgd.schedule,
  options: {
    shadowCopies: {
      type: 'integer',
      min: 0,
      default: (model) => (obstacle(model) ? 0 : 2000),
      description:
        'The copies that go to the shadow: by default 2000, or 0 where no fit is possible',
    },
    averaging: averagingOption,
  },
  init(context) {
    const { model, parameters, options, random } = context;
    const state = { descent: startDescent(context), survey: null, basis: 0, nextFit: 12 };
    if (options.shadowCopies === 0) return state;
    const reason = obstacle(model);
    if (reason) throw new InputError(`${reason}; set option \`shadowCopies\` to 0`);
    const replica = replicaOf(model);
    const coefficients = replica.coefficients(replica.randomPoint(parameters, random));
    return { ...state, survey: createSurvey(replica.qubits.length, coefficients) };
  },
  copiesPerStep: () => 1,
  step(state, context) {
    const { survey, descent } = state;
    if (!survey) return descend(descent, context);
    const { model, parameters, options, random, copies } = context;
    // Choosing a basis takes time, and one outcome matters ever less.
    if (copies % Math.ceil((copies + 1) / 128) === 0) state.basis = nextBasis(survey, random);
    measure(survey, state.basis, context);
    const taken = copies + 1;
    const isLast = taken === options.shadowCopies;
    if (taken < state.nextFit && !isLast) return;
    state.nextFit = Math.ceil(1.15 * taken) + 4;
    const { correlations } = survey;
    fit(parameters, { replica: replicaOf(model), correlations, random, steps: isLast ? 300 : 30 });
    if (!isLast) return;
    state.survey = null;
    descent.average.iterate.set(parameters);
    // The average gives the fit the weight of the copies that it rests on.
    descent.average.steps = taken;
  },
});
