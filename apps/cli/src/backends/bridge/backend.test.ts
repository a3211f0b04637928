import { expect, test } from 'vitest';
import { BridgeBackend } from './backend';
import { standardDialect } from './dialect';

const rows = [0, 1].map((value) => ({ values: [value], shots: 3 }));
const job = { formatVersion: 1, id: 'round-1', circuits: [{ qasm: '', inputs: ['x'], rows }] };

/** A paid device whose SDK gives these replies in turn, by method. */
function deviceWith(replies, receipt?) {
  const asked = [];
  const ask = async (method, request) => (
    asked.push({ method, ...request }),
    replies[method].shift()
  );
  const device = { name: 'mock', paid: true, limits: {} };
  const backend = new BridgeBackend(ask, device, { dialect: standardDialect, seed: 0 });
  const handle = { receipt, save: (value) => (handle.receipt = JSON.parse(JSON.stringify(value))) };
  return { asked, run: (own = job) => backend.run(own, { ...handle }) };
}

test('a short row keeps its shots, and is the only one sent again', async () => {
  const collect = [{ outcomes: [[['0', '0', '0'], ['1']]] }, { outcomes: [[['0', '0', '0']]] }];
  const { asked, run } = deviceWith({ submit: ['a', 'b'], collect });
  await expect(run()).rejects.toThrow(/job a came back short\. 1 of its 2 rows/);
  expect((await run()).outcomes[0].map(String)).toEqual(['0,0,0', '1,0,0']);
  expect(asked[2].programs[0].rows).toEqual([[1]]);
});

test('a job that the provider never got is sent, under a new tag', async () => {
  const outcomes = [rows.map(() => ['0', '1', '1'])];
  const attempt = { tag: 'old', at: '2020-01-01T00:00:00.000Z' };
  const replies = { find: [null], submit: ['a'], collect: [{ outcomes }] };
  const { asked, run } = deviceWith(replies, { attempt });
  expect(await run()).toEqual({ id: job.id, outcomes });
  expect(asked.map(({ method, tag }) => [method, tag === 'old'])).toEqual([
    ['find', true],
    ['submit', false],
    ['collect', false],
  ]);
});

test("states from the user's own source are never run as |0…0⟩", async () => {
  const { asked, run } = deviceWith({});
  const circuits = [{ ...job.circuits[0], rows: [{ ...rows[0], class: 1 }] }];
  await expect(run({ ...job, circuits })).rejects.toThrow(/your own source/);
  expect(asked).toEqual([]);
});
