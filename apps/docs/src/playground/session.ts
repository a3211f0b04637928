import { isClassifier, type Model } from '@qnscd/circuits';
import { namedDataset, zeroState, type Dataset, type Ensemble } from '@qnscd/datasets';
import {
  compressEnsemble,
  expectedAccuracy,
  expectedLoss,
  metricTensor,
  optimalAccuracy,
  optimalLoss,
} from '@qnscd/metrics';
import { curveCopies, evaluationStates, Training, type TrainingResult } from '@qnscd/training';
import type { RunChoice } from './form';
import { modelOf } from './problem';

export interface CurvePoint {
  readonly copies: number;
  /** One of the two, as the run has data or a Hamiltonian. */
  readonly expectedAccuracy?: number;
  readonly energy?: number;
}

/** A run as the page shows it. */
export interface RunView {
  /** After a stop, the copies are those used, so that these settings lead to the result. Rounds share out the whole budget, so theirs stays. */
  readonly settings: RunChoice;
  /** The optimizer that runs, which for `auto` is its choice. */
  readonly method?: string;
  readonly curve: readonly CurvePoint[];
  readonly eqfim?: number[][];
  readonly result?: TrainingResult;
  readonly error?: string;
}

export interface SessionView {
  readonly runs: readonly RunView[];
  readonly budget: number;
  /** The Helstrom accuracy, or the ground energy. */
  readonly optimum: number | null;
  readonly finished: boolean;
}

interface Run {
  readonly settings: RunChoice;
  readonly curve: CurvePoint[];
  /** The counts of copies at which the curve gets its further points. */
  stops: number[];
  training?: Training;
  error?: string;
}

/** The most copies between two chances to stop. */
const SLICE = 1200;

const CURVE_POINTS = 240;

const OPTION_NAMES: Readonly<Record<string, string>> = { beta: 'β', learningRate: 'the rate' };

/** The packages say "option `beta`" where the page says β. */
export function describeError(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(/option `(\w+)`/g, (_, name) => OPTION_NAMES[name] ?? `the ${name}`);
}

/** Runs that share a circuit, data, a seed and a budget, advanced side by side. */
export class Session {
  readonly #model: Model;
  /** The states that the command line judges a run on, compressed. */
  readonly #ensemble: Ensemble;
  readonly #optimum: number | null;
  readonly #runs: Run[];

  constructor(runs: readonly RunChoice[]) {
    const [{ data, seed, copies }] = runs;
    const model = (this.#model = modelOf(runs[0]));
    const { qubits } = model.circuit;
    const dataset = data ? namedDataset(data, { qubits }) : zeroState(qubits);
    const ensemble = (this.#ensemble = compressEnsemble(evaluationStates(dataset, { seed })));
    this.#optimum = (
      isClassifier(model) ? optimalAccuracy({ model, ensemble }) : optimalLoss({ model, ensemble })
    ).value;
    const stops = curveCopies(copies, CURVE_POINTS);
    this.#runs = runs.map((settings) => ({ settings, curve: [], stops }));
    for (const run of this.#runs) this.#attempt(run, () => this.#start(run, dataset));
  }

  /** One run's failure leaves the others going. */
  #attempt(run: Run, work: () => void): void {
    try {
      work();
    } catch (error) {
      Object.assign(run, { error: describeError(error), training: undefined, stops: [] });
    }
  }

  #start(run: Run, dataset: Dataset): void {
    const { beta, optimizer, learningRate, rounds, seed, copies } = run.settings;
    const settings = { optimizer, learningRate, rounds, seed, copies };
    const options = beta === undefined ? undefined : { beta };
    run.training = new Training({ ...settings, model: this.#model, dataset, options, logEvery: 0 });
    this.#addPoint(run, run.training);
  }

  #addPoint(run: Run, { copies, parameters, done }: Training): void {
    run.stops = done ? [] : run.stops.filter((stop) => stop > copies);
    if (run.curve.at(-1)?.copies === copies) return;
    const [model, point] = [this.#model, { ensemble: this.#ensemble, parameters }];
    run.curve.push(
      isClassifier(model)
        ? { copies, expectedAccuracy: expectedAccuracy({ ...point, model }) }
        : { copies, energy: expectedLoss({ ...point, model }) },
    );
  }

  /** Gives a short turn to the run that is furthest behind. Returns whether there was one. */
  advance(): boolean {
    const [run] = this.#runs
      .filter(({ stops }) => stops.length > 0)
      .sort((a, b) => a.stops[0] - b.stops[0]);
    const training = run?.training;
    if (!training) return false;
    this.#attempt(run, () => {
      const more = training.advance(Math.min(run.stops[0], training.copies + SLICE));
      if (!more || training.copies >= run.stops[0]) this.#addPoint(run, training);
    });
    return true;
  }

  #viewOf(run: Run, finished: boolean): RunView {
    const { settings, curve, training, error } = run;
    if (!training) return { settings, curve, error };
    const { parameters, copies, done } = training;
    const { circuit } = this.#model;
    const eqfim = metricTensor({ circuit, ensemble: this.#ensemble, parameters });
    const method = training.settings.optimizer.name;
    if (!finished) return { settings, method, curve, eqfim };
    this.#addPoint(run, training);
    const reached = done || settings.rounds ? settings : { ...settings, copies };
    return { settings: reached, method, curve, eqfim, result: training.result() };
  }

  /** The runs as they stand. With `finished`, each has its result, whether or not it has ended. */
  view(finished: boolean): SessionView {
    return {
      runs: this.#runs.map((run) => this.#viewOf(run, finished)),
      budget: this.#runs[0].settings.copies,
      optimum: this.#optimum,
      finished,
    };
  }
}
