import type { Answer, Job } from './jobs/job';

/** What a back end cannot do. Jobs are made to fit. Whatever is left out has no limit. */
export interface Limits {
  /** The most qubits of a circuit. */
  readonly qubits?: number;
  /** The most rows of a job, over all its circuits. A larger round becomes several jobs. */
  readonly rows?: number;
  /** The most shots of a job, over all its rows. A larger round becomes several jobs. */
  readonly shots?: number;
  /** The least shots of a row. Shots that are added to reach it are counted, and not used. */
  readonly leastShots?: number;
  /** The least shots of a job, over all its rows. Added shots are again counted, and not used. */
  readonly leastJobShots?: number;
  /** If `true`, all rows of a job have the same shots: a row is repeated, or gets added shots. */
  readonly equalShots?: boolean;
  /** If `false`, every measurement is last: an earlier one is copied to an ancilla. */
  readonly midCircuitMeasurement?: boolean;
}

/** How a back end keeps hold of a job while it waits for the answer. */
export interface JobHandle {
  /** What was last saved for this job, if an earlier process has worked on it. */
  readonly receipt?: unknown;
  /**
   * Stores JSON that leads back to the job, such as the provider's id of it. When this returns, it
   * survives a kill. It may be called again, and it must hold no credentials.
   */
  save(receipt: unknown): void;
  /** Tells the back end to stop waiting. It should leave the provider's job alone. */
  readonly signal?: AbortSignal;
}

/** The size of a job's circuits on a device, after its own compiler. */
export interface CompiledSize {
  /** The greatest depth of a circuit. */
  readonly depth: number;
  /** The two-qubit gates, summed over all shots. */
  readonly twoQubitGates: number;
}

/** Runs jobs somewhere, and may take hours over each. */
export interface Backend {
  readonly name: string;
  /** Whether a job may cost money. The command line then asks before it sends any. */
  readonly paid: boolean;
  readonly limits?: Limits;
  /**
   * Submits the job, saves a receipt, and waits for the answer. Given a receipt, it collects the
   * job that was submitted then, and sends only what the provider never got or has failed.
   */
  run(job: Job, handle: JobHandle): Promise<Answer>;
  /** Compiles the job without running it, for a dry run. */
  size?(job: Job): Promise<CompiledSize>;
  /** Frees whatever it holds, such as another process. */
  close?(): void | Promise<void>;
}
