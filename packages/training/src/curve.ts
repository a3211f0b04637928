import { isClassifier, type Model } from '@qnscd/circuits';
import { sampleEnsemble, type Ensemble } from '@qnscd/datasets';
import { compressEnsemble, expectedLoss, trajectoryLoss, withZeroOneLoss } from '@qnscd/metrics';
import { Random } from '@qnscd/simulator';
import { needsTrajectories } from './assessment';
import { MAX_QUBITS_FOR_DENSITY, statesPerRow } from './history';

/** The accuracy, or a Hamiltonian's energy, on the states of the result. */
export interface CurvePoint {
  readonly copies: number;
  readonly value: number;
  /** The same on the validation states. */
  readonly validation?: number;
}

/** A run's progress on one fixed set of states, from copy 0 on. */
export interface Curve {
  readonly points: readonly CurvePoint[];
  /** `false` where that would cost too much, and one fixed sample of states or trajectories stands in. */
  readonly isExact: boolean;
}

type Gauge = { readonly isExact: boolean; at(parameters: Float64Array): number };

/** Above this many qubits a point is costly, and there are fewer. */
const MAX_QUBITS_FOR_DETAIL = 10;

function gaugeOf(given: Model, states: Ensemble): Gauge {
  const model = isClassifier(given) ? withZeroOneLoss(given) : given;
  const size = statesPerRow(states.qubits);
  const random = (): Random => new Random(0).split('curve');
  const figure = (loss: number): number => (isClassifier(model) ? 1 - loss : loss);
  if (needsTrajectories(model, MAX_QUBITS_FOR_DENSITY)) {
    const sample = { model, dataset: states, trajectories: size };
    return {
      isExact: false,
      at: (parameters) => figure(trajectoryLoss({ ...sample, parameters, random: random() }).value),
    };
  }
  const whole = compressEnsemble(states);
  const isExact = whole !== states || whole.size <= size;
  const ensemble = isExact ? whole : sampleEnsemble(whole, { size, random: random() });
  return { isExact, at: (parameters) => figure(expectedLoss({ model, ensemble, parameters })) };
}

/** Takes the points of a curve. Where they lie depends on the copies so far, and not on the budget. */
export class CurveRecorder {
  readonly points: CurvePoint[];
  readonly #training: Gauge;
  readonly #validation: Gauge | undefined;
  readonly #growth: number;

  constructor(options: {
    model: Model;
    states: Ensemble;
    validation?: Ensemble;
    points?: readonly CurvePoint[];
  }) {
    const { model, states, validation, points = [] } = options;
    this.points = [...points];
    this.#training = gaugeOf(model, states);
    this.#validation = validation && gaugeOf(model, validation);
    this.#growth = states.qubits > MAX_QUBITS_FOR_DETAIL || !this.#training.isExact ? 1.4 : 1.06;
  }

  /** The count of copies at which the next point is due. */
  get due(): number {
    const last = this.points.at(-1);
    return last ? Math.floor(last.copies * this.#growth) + 1 : 0;
  }

  #point({ copies, parameters }: { copies: number; parameters: Float64Array }): CurvePoint {
    const validation = this.#validation && { validation: this.#validation.at(parameters) };
    return { copies, value: this.#training.at(parameters), ...validation };
  }

  /** Takes a point if one is due. */
  record(run: { copies: number; parameters: Float64Array }): void {
    if (run.copies >= this.due) this.points.push(this.#point(run));
  }

  /** The curve, with a last point if the run stands between two. */
  until(run: { copies: number; parameters: Float64Array }): Curve {
    const last = this.points.at(-1)?.copies === run.copies ? [] : [this.#point(run)];
    const isExact = this.#training.isExact && this.#validation?.isExact !== false;
    return { points: [...this.points, ...last], isExact };
  }
}
