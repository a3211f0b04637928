import type { Ensemble } from '@qnscd/datasets';
import { compressEnsemble } from '@qnscd/metrics';
import type { AnyOptimizer } from '@qnscd/optimizers';
import { InputError } from '@qnscd/simulator';
import { runTrial, type Outcome } from '@qnscd/training';
import type { SetupConfig } from '../config/run-schema';
import { describeError } from '../failure';
import type { Files } from '../disk/files';
import { loadSettings, type OptimizerChoice } from '../inputs/optimizer';
import { judgingStates, loadSetup, type Setup } from '../inputs/setup';
import type { KeptFile } from '../runs/tracked-files';

/** One run of a sweep, as JSON. With the files that `setup` names, it decides the outcome. */
export interface Job extends OptimizerChoice {
  readonly setup: SetupConfig;
  readonly seed: number;
  readonly copies?: number;
  readonly points?: number;
  /** Whether the run is judged on the training states although `setup` has validation states. */
  readonly skipsValidation?: true;
  readonly initialParameters?: readonly number[];
}

/** Runs jobs, wherever that is. `id` is the same for equal jobs on equal files. */
export interface Executor {
  run(job: Job, id: string): Promise<Outcome>;
  close(): Promise<void>;
}

/** What a thread is given. The job can read these files, and no others. */
export interface Task {
  readonly job: Job;
  readonly files: readonly KeptFile[];
}

/** As many as the paper has circuits, so that `reproduce` prepares each once. */
const MAX_KEPT_SETUPS = 6;

/** Returns the function that runs jobs in this thread. A job that fails gives its message as its outcome. */
function jobRunner(
  optimizers: readonly AnyOptimizer[],
  files: Files,
): (job: Job) => Promise<Outcome> {
  const setups = new Map<string, Setup>();
  const evaluations = new Map<string, Ensemble>();
  const prepare = async (job: Job): Promise<Setup & { evaluation: Ensemble }> => {
    const { setup: config, skipsValidation } = job;
    const key = JSON.stringify(config);
    if (!setups.has(key) && setups.size >= MAX_KEPT_SETUPS)
      [setups, evaluations].forEach((map) => map.clear());
    const setup = setups.get(key) ?? (await loadSetup(config, files));
    setups.set(key, setup);
    // Circuits of one width are judged on the same states.
    const states = JSON.stringify({
      ...config,
      circuit: setup.model.circuit.qubits,
      skipsValidation,
    });
    const judged = skipsValidation ? { ...setup, validation: undefined } : setup;
    const evaluation = evaluations.get(states) ?? compressEnsemble(judgingStates(judged, config));
    evaluations.set(states, evaluation);
    return { ...setup, evaluation };
  };
  return async (job) => {
    try {
      const setup = await prepare(job);
      return runTrial({ ...job, ...setup, ...(await loadSettings(job, optimizers)) });
    } catch (error) {
      return { error: describeError(error) };
    }
  };
}

function onlyThese(files: readonly KeptFile[]): Files {
  const byName = new Map(files.map(({ name, bytes }) => [name, bytes]));
  return {
    has: (path) => byName.has(path),
    read(path) {
      const bytes = byName.get(path);
      if (!bytes) throw new InputError(`${path}: it was not sent with the run`);
      // A copy, since a reader may change what it is given.
      return new Uint8Array(bytes);
    },
  };
}

/** Returns the function that runs tasks. What it has prepared is dropped when the files change. */
export function taskRunner(optimizers: readonly AnyOptimizer[]): (task: Task) => Promise<Outcome> {
  let last: { key: string; run: (job: Job) => Promise<Outcome> } | undefined;
  return ({ job, files }) => {
    const key = JSON.stringify(files.map(({ name, sha256 }) => [name, sha256]));
    if (last?.key !== key) last = { key, run: jobRunner(optimizers, onlyThese(files)) };
    return last.run(job);
  };
}

export type RunJob = (job: Job) => Promise<Outcome>;
