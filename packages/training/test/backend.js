// A back end that knows nothing but the text of a job, as a provider does.
import { bindCircuit } from '@qnscd/circuits';
import { parseQasm } from '@qnscd/circuits/qasm';
import { Random, runShots } from '@qnscd/simulator';

/** `source` gives the gates that make a state of a class. A row's shots come back sorted. */
export function answerTo(job, { seed = 0, source } = {}) {
  const random = new Random(seed).split(job.id);
  const outcomes = job.circuits.map(({ qasm, rows }) => {
    const circuit = parseQasm(qasm);
    return rows.map(({ values, shots, class: name }) => {
      const { operations, qubits, bits } = bindCircuit(circuit, values);
      const whole = name === undefined ? operations : [...source(name), ...operations];
      const counts = runShots(whole, { qubits, bits, shots, random });
      return Object.entries(counts).flatMap(([string, count]) => Array(count).fill(string));
    });
  });
  return { id: job.id, outcomes };
}

/** It keeps every job that it is given in `jobs`. */
export default function mockBackend({ limits, ...options } = {}) {
  const jobs = [];
  const run = async (job) => (jobs.push(job), answerTo(JSON.parse(JSON.stringify(job)), options));
  return { name: 'mock', paid: false, limits, jobs, run };
}
