import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { InputError } from '@qnscd/simulator';
import { describe, expect, test } from 'vitest';
import { workspace } from '../../test/cli.js';
import { Courier } from './courier';
import { MANUAL } from './device';
import { JobStore } from './store';

const { path } = workspace();
const circuits = [{ qasm: 'bit[2] c;', inputs: [], rows: [{ values: [], shots: 2 }] }];
const job = { formatVersion: 1, id: 'round-1-0123456789abcdef', circuits };
const answer = { id: job.id, outcomes: [[['01', '11']]] };

let folders = 0;
/** Each call of `deliver` stands for a new process in one folder. */
function folder() {
  const store = new JobStore(path(`jobs-${folders++}`));
  const deliver = async (device, flags = {}, jobs = [job], signal = undefined) =>
    new Courier({ device, store, flags, goOn: () => '`resume`' }).answers(jobs, signal);
  return { store, deliver };
}
const paid = (run) => ({ name: 'provider', paid: true, run });
const never = paid(() => expect.unreachable('the job was sent again'));
const collecting = paid(async (_, { receipt }) => (receipt === 'id-7' ? answer : undefined));

test('an answer is saved as it came, and never asked for again', async () => {
  const { store, deliver } = folder();
  await deliver(paid(async () => ({ ...answer, calibration: 3 })));
  expect(await deliver(never)).toMatchObject([answer]);
  expect(JSON.parse(readFileSync(store.pathOf(job.id, 'answer'))).calibration).toBe(3);
});

test('a job that failed, or whose wait was stopped, is collected by its receipt', async () => {
  const { deliver } = folder();
  const failing = paid(async (_, { save }) => (save('id-7'), Promise.reject(Error('cancelled'))));
  await expect(deliver(failing)).rejects.toThrow(/on provider: cancelled.*`resume` goes on/);
  const controller = new AbortController();
  const deaf = paid(() => new Promise(() => setTimeout(() => controller.abort(Error('Ctrl-C')))));
  await expect(deliver(deaf, {}, [job], controller.signal)).rejects.toThrow('Ctrl-C');
  await expect(deliver({ ...never, name: 'other' })).rejects.toThrow(/went to provider/);
  expect(await deliver(collecting)).toEqual([answer]);
});

test('a paid job that may have arrived is not sent again until the user says so', async () => {
  const { store, deliver } = folder();
  await expect(deliver(paid(() => Promise.reject(new InputError('no account'))))).rejects.toThrow();
  await expect(deliver(paid(() => Promise.reject(Error('timeout'))))).rejects.toThrow('timeout');
  await expect(deliver(never)).rejects.toThrow(/cannot tell whether it arrived.*receipt\.json/);
  rmSync(store.pathOf(job.id, 'receipt'));
  expect(await deliver(paid(async () => answer))).toEqual([answer]);
});

test('a short job is kept aside, and asked for again by its receipt', async () => {
  const { store, deliver } = folder();
  const short = { id: job.id, outcomes: [[['01']]] };
  await expect(deliver(paid(async (_, { save }) => (save('id-7'), short)))).rejects.toThrow(
    /came back wrong: outcomes\[0\]\[0\]: expected a list of 2.*rejected\.json/,
  );
  expect(JSON.parse(readFileSync(store.pathOf(job.id, 'rejected'))).answer).toEqual(short);
  expect(await deliver(collecting)).toEqual([answer]);
});

test('no other job takes the place of one that was handed out', async () => {
  const { deliver } = folder();
  await deliver(MANUAL);
  const other = { ...job, id: 'round-1-aaaaaaaaaaaaaaaa' };
  await expect(deliver(MANUAL, {}, [other])).rejects.toThrow(/has been handed out/);
});

describe('a file of outcomes', () => {
  const { store, deliver } = folder();
  const give = (text) => {
    writeFileSync(path('outcomes.json'), typeof text === 'string' ? text : JSON.stringify(text));
    return deliver(MANUAL, { outcomes: path('outcomes.json') });
  };

  test.each([
    ['cut short', JSON.stringify(answer).slice(0, -4), /outcomes\.json/],
    ['for another job', { ...answer, id: '../round-2' }, /for the job "..\/round-2"/],
    ['with numbers for bits', { ...answer, outcomes: [[[1, 11]]] }, /\[0\]\[0\]\[0\].*in quotes/],
    ['that is the job itself', job, /"id" of the job and its "outcomes"/],
  ])('%s is refused, and changes nothing', async (_, contents, message) => {
    await deliver(MANUAL);
    await expect(give(contents)).rejects.toThrow(message);
    expect(readdirSync(store.path)).toEqual([`${job.id}.json`]);
  });

  test('is taken once', async () => {
    expect(await give(`\uFEFF${JSON.stringify(answer)}\r\n`)).toEqual([answer]);
    await expect(give(answer)).rejects.toThrow(/has its outcomes already/);
  });
});
