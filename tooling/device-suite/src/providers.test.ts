// The paths to a paid machine, against mocks of the parts of the SDKs that would reach a provider.
import { mkdirSync, readdirSync, readFileSync, rmSync, existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { beforeEach, describe, expect, test } from 'vitest';
import { workspace } from '../../../apps/cli/test/cli.js';
import { usePython } from './python.js';

usePython('mocked');

const { qnscd, json, refuses, start, write, path } = workspace();
const KEY = 'Mock3Key';

const script = (fates) => write('cloud/script.json', JSON.stringify(fates));
const submitted = () =>
  existsSync(path('cloud/jobs.jsonl'))
    ? readFileSync(path('cloud/jobs.jsonl'), 'utf8').trim().split('\n').map(JSON.parse)
    : [];
const savedText = () =>
  readdirSync(path('run'), { recursive: true })
    .filter((name) => name.includes('.'))
    .map((name) => readFileSync(path('run', name), 'latin1'))
    .join('\n');

async function until(isTrue) {
  for (let turn = 0; turn < 1200 && !isTrue(); turn++) await setTimeout(50);
  expect(isTrue()).toBe(true);
}

beforeEach(() => {
  for (const folder of ['cloud', 'run']) rmSync(path(folder), { recursive: true, force: true });
  mkdirSync(path('cloud'));
  script({});
});

describe.each(['qiskit:mock_machine', 'braket:arn:mock'])('%s', (device) => {
  const problem = '--hamiltonian ising:2 --optimizer 2-qnscd --copies 18 --rounds 3 --no-charts';
  const train = `train ${problem} --device ${device} --out run`;

  test('gets nothing without consent', () => {
    refuses(train, /may charge for 3 jobs .* nothing was sent/);
    expect(submitted()).toEqual([]);
  });

  test('gets no job twice, wherever the command is killed, and none of its key is kept', async () => {
    script({ 1: 'queued', 2: 'unanswered' });
    let kill = await start(`${train} --yes`, 'cloud/jobs.jsonl');
    await until(() => savedText().includes('job-1'));
    await kill('SIGKILL');

    script({ 2: 'unanswered' });
    kill = await start('resume run --yes', 'cloud/2.pickle');
    await until(() => submitted().length === 2);
    await kill('SIGKILL');
    expect(savedText()).not.toContain('job-2');

    script({});
    const { status, stdout, stderr } = qnscd('resume run --yes --json');
    expect(status, stderr).toBe(0);
    const shots = submitted().reduce((sum, job) => sum + job.shots, 0);
    expect(JSON.parse(stdout)).toMatchObject({ jobs: 3, shots, copies: 18 });
    expect(submitted()).toHaveLength(3);
    expect(stdout + stderr + savedText()).not.toContain(KEY);
  });

  test('says why a job failed, and sends only that job again', () => {
    script({ 2: 'failed', 3: 'cancelled' });
    const failed = qnscd(`${train} --yes`);
    expect(failed.stderr).toMatch(/job-2 failed: the fridge is warm.*qnscd resume run/);
    const cancelled = qnscd('resume run --yes');
    expect(cancelled.stderr).toMatch(/job-3 failed: it was cancelled/);
    expect([failed.status, cancelled.status]).toEqual([1, 1]);
    expect(json('resume run --yes').jobs).toBe(3);
    expect(submitted()).toHaveLength(5);
  });

  test("has the key taken out of the SDK's error", () => {
    script({ leak: 'yes' });
    const { status, stderr } = qnscd(`${train} --yes`);
    expect(stderr).toContain('PermissionError: the key [hidden] has expired');
    expect(stderr).not.toContain(KEY);
    expect(status).toBe(1);
  });
});

test('of a program set that failed in part, the rows that ran are kept', () => {
  script({ 1: 'short' });
  const problem = '--circuit 3q --optimizer layer-sgd --copies 8 --rounds 1 --no-charts';
  const { stderr } = qnscd(`train ${problem} --device braket:arn:mock --out run --yes`);
  expect(stderr).toMatch(/an ion was lost\. 7 of its 8 rows are whole and saved/);
  expect(json('resume run --yes').copies).toBe(8);
  // One row is wanted, and the machine takes no job of fewer than 40 shots.
  expect(submitted().map(({ shots }) => shots)).toEqual([80, 40]);
});

test('a slip in the name of a Braket device is refused before any account is opened', () => {
  script({ leak: 'yes' });
  refuses('train --device braket:locl', /no device of that name; give an ARN, or one of local, /);
});
