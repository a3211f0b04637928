import { hasAmplitudes } from '@qnscd/datasets';
import type { Job, JobCost } from '@qnscd/devices';
import { randomAnswer } from '@qnscd/devices/internal';
import { Random } from '@qnscd/simulator';
import { Training, type TrainingOptions } from '../training';

/**
 * What the rest of a run would send to its `device`, found by playing it against made-up answers.
 * An optimizer that adapts between rounds may choose other circuits once its outcomes are real.
 */
export function totalJobCost(options: TrainingOptions, visit?: (job: Job) => void): JobCost {
  // Figures that are computed cost no shots, and so they need not be computed here.
  const isFree = hasAmplitudes(options.dataset);
  const training = new Training({ ...options, ...(isFree && { logEvery: 0 }) });
  const random = new Random(0).split('dry run');
  const total = { jobs: 0, circuits: 0, shots: 0, twoQubitGates: 0, qubits: 0, depth: 0 };
  for (let round; (round = training.nextJobs());) {
    const { jobs, cost } = round;
    for (const key of ['jobs', 'circuits', 'shots', 'twoQubitGates'] as const)
      total[key] += cost[key];
    for (const key of ['qubits', 'depth'] as const) total[key] = Math.max(total[key], cost[key]);
    if (visit) jobs.forEach((job) => visit(job));
    training.accept(jobs.map((job) => randomAnswer(job, random)));
  }
  return total;
}
