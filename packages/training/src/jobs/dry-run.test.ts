import { paperModel } from '@qnscd/circuits';
import { paperDataset } from '@qnscd/datasets';
import { expect, test } from 'vitest';
import { totalJobCost, Training } from '../index';

test('a dry run shows each job, and reports the widest and the deepest circuit', () => {
  const options = {
    model: paperModel('3q'),
    dataset: paperDataset({ qubits: 3 }),
    optimizer: 'layer-sgd',
    copies: 40,
    rounds: 2,
    device: { name: 'lab' },
  };
  const ids = [];
  const total = totalJobCost(options, (job) => ids.push(job.id));
  const first = new Training(options).nextJobs();
  expect(ids).toEqual([first.jobs[0].id, expect.stringMatching(/^round-2/)]);
  expect(total).toMatchObject({ jobs: 2, shots: 40, qubits: 3 });
  expect(total.depth).toBeGreaterThanOrEqual(first.cost.depth);
});
