import { InputError, type Random } from '@qnscd/simulator';

/** The version of the format of jobs. */
export const JOB_FORMAT_VERSION = 1;

/** One setting of a circuit's inputs, and how often to run it. */
export interface JobRow {
  /** One value for each of the circuit's `inputs`, in that order. */
  readonly values: readonly number[];
  readonly shots: number;
  /** The class of the state to feed in, if the states come from the user's own source. */
  readonly class?: number | string;
}

export interface JobCircuit {
  /** OpenQASM 3 on the register `q`. It starts from |0…0⟩, unless its rows have a `class`. */
  readonly qasm: string;
  /** The names of its `input` variables. It uses every one of them. */
  readonly inputs: readonly string[];
  readonly rows: readonly JobRow[];
}

/** Circuits that a device can run in one go, in any order. It is plain JSON. */
export interface Job {
  readonly formatVersion: typeof JOB_FORMAT_VERSION;
  readonly id: string;
  readonly circuits: readonly JobCircuit[];
}

/** What a device measured. It is plain JSON. */
export interface Answer {
  /** The id of the job. */
  readonly id: string;
  /** `outcomes[circuit][row][shot]` is a string of all the circuit's classical bits, bit 0 first. */
  readonly outcomes: readonly (readonly (readonly string[])[])[];
}

/** The number of classical bits that a circuit of a job declares. */
function bitsOf({ qasm }: JobCircuit): number {
  return [...qasm.matchAll(/^bit\[(\d+)\]/gm)].reduce((sum, [, size]) => sum + Number(size), 0);
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return JSON.stringify(value)?.slice(0, 60) ?? 'nothing';
}

function listOf(value: unknown, length: number, place: string, noun: string): unknown[] {
  if (Array.isArray(value) && value.length === length) return value;
  const got = Array.isArray(value) ? value.length : shown(value);
  throw new InputError(`${place}: expected a list of ${length}, one for each ${noun}, got ${got}`);
}

/** Refuses anything but a whole answer to this job, and names the first place that is wrong. */
export function checkAnswer(job: Job, answer: unknown): asserts answer is Answer {
  const { id, outcomes } = Object(answer) as Partial<Record<keyof Answer, unknown>>;
  if (typeof id !== 'string' || outcomes === undefined)
    throw new InputError('expected an object with the "id" of the job and its "outcomes"');
  if (id !== job.id) {
    throw new InputError(
      `these outcomes are for the job ${shown(id)}, but the job that waits is "${job.id}"`,
    );
  }
  const circuits = listOf(outcomes, job.circuits.length, 'outcomes', 'circuit');
  job.circuits.forEach((circuit, c) => {
    const width = bitsOf(circuit);
    const pattern = new RegExp(`^[01]{${width}}$`);
    const rows = listOf(circuits[c], circuit.rows.length, `outcomes[${c}]`, 'row');
    circuit.rows.forEach((row, r) => {
      const shots = listOf(rows[r], row.shots, `outcomes[${c}][${r}]`, 'shot');
      const wrong = shots.findIndex((bits) => typeof bits !== 'string' || !pattern.test(bits));
      if (wrong < 0) return;
      throw new InputError(
        `outcomes[${c}][${r}][${wrong}]: expected a bit string of length ${width} in quotes, ` +
          `such as "${'1'.padStart(width, '0')}", got ${shown(shots[wrong])}`,
      );
    });
  });
}

/** An answer of the right form that means nothing. */
export function randomAnswer({ id, circuits }: Job, random: Random): Answer {
  const outcomes = circuits.map((circuit) => {
    const length = bitsOf(circuit);
    const draw = (): string => Array.from({ length }, () => random.integer(2)).join('');
    const strings = Array.from({ length: 16 }, draw);
    return circuit.rows.map(({ shots }) =>
      Array.from({ length: shots }, () => strings[random.integer(strings.length)]),
    );
  });
  return { id, outcomes };
}
