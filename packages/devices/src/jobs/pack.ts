/* Rows into jobs that fit a back end's limits. */
import { InputError } from '@qnscd/simulator';
import type { Limits } from '../backend';
import { equalShots } from './equal-shots';
import { JOB_FORMAT_VERSION, type Job, type JobCircuit, type JobRow } from './job';

/** Where some of a row's shots stand. The first `shots` of the outcomes there are wanted. */
export interface Place {
  readonly job: number;
  readonly circuit: number;
  readonly row: number;
  readonly shots: number;
}

/** Two 32-bit hashes of the FNV kind. Values are rounded, since their last digits vary by machine. */
function fingerprint(circuits: readonly JobCircuit[]): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  const absorb = (word: number): void => {
    a = Math.imul(a ^ word, 0x01000193);
    b = Math.imul(b ^ word, 0x85ebca6b);
    b ^= b >>> 15;
  };
  const absorbText = (text: string): void => {
    for (let k = 0; k < text.length; k++) absorb(text.charCodeAt(k));
  };
  for (const { qasm, rows } of circuits) {
    absorbText(qasm.replace(/\d+\.\d+/g, (number) => Number(number).toFixed(6)));
    for (const row of rows) {
      for (const value of row.values) absorb(Math.round(1e6 * value));
      absorbText(`${row.shots} ${row.class}`);
    }
  }
  return [a, b].map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}

/** The circuits of a job, with the same shots added to each row until it has `least` in all. */
function withLeastShots(circuits: readonly JobCircuit[], least = 1): JobCircuit[] {
  const all = circuits.flatMap(({ rows }) => rows);
  const lacking = all.reduce((left, { shots }) => left - shots, least);
  const added = Math.max(0, Math.ceil(lacking / all.length));
  return circuits.map((circuit) => ({
    ...circuit,
    rows: circuit.rows.map((row) => ({ ...row, shots: row.shots + added })),
  }));
}

/**
 * The jobs, and the places of each row of each circuit. An id is `name`, the job's number if there
 * are several, and a hash of its contents, so that the same round gives the same ids again.
 */
export function pack(
  circuits: readonly JobCircuit[],
  name: string,
  limits: Limits,
): { jobs: Job[]; places: Place[][][] } {
  const { rows: mostRows = Infinity, shots: mostShots = Infinity, leastShots = 1 } = limits;
  if (!(mostRows >= 1 && leastShots >= 1 && mostShots >= leastShots))
    throw new InputError(`the limits of the device allow no job: ${JSON.stringify(limits)}`);
  const wanted = circuits.flatMap(({ rows }) => rows.map(({ shots }) => shots));
  const size = limits.equalShots ? equalShots(wanted, limits) : undefined;
  const least = size ?? leastShots;
  const contents: (JobCircuit & { rows: JobRow[] })[][] = [[]];
  let room = { rows: mostRows, shots: mostShots };
  const places = circuits.map((circuit) => {
    let rows: JobRow[] | undefined;
    return circuit.rows.map((row) => {
      const own: Place[] = [];
      for (let left = row.shots; left > 0;) {
        if (room.rows < 1 || room.shots < least) {
          contents.push([]);
          room = { rows: mostRows, shots: mostShots };
          rows = undefined;
        }
        const job = contents.length - 1;
        if (!rows) contents[job].push({ ...circuit, rows: (rows = []) });
        const shots = Math.min(left, size ?? room.shots);
        own.push({ job, circuit: contents[job].length - 1, row: rows.length, shots });
        rows.push({ ...row, shots: Math.max(shots, least) });
        room = { rows: room.rows - 1, shots: room.shots - Math.max(shots, least) };
        left -= shots;
      }
      return own;
    });
  });
  const jobs = contents
    .filter((own) => own.length > 0)
    .map((own) => withLeastShots(own, limits.leastJobShots))
    .map((own, k, all): Job => {
      const id = [name, ...(all.length > 1 ? [`part-${k + 1}`] : []), fingerprint(own)].join('-');
      return { formatVersion: JOB_FORMAT_VERSION, id, circuits: own };
    });
  return { jobs, places };
}
