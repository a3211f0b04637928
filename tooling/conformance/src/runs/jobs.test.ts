import { existsSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { sample, workspace } from '../../../../apps/cli/test/cli.js';
import { answerTo } from '../../../../packages/training/test/backend.js';

const { json, path, qnscd, refuses, start, write } = workspace();
const mock = fileURLToPath(
  new URL('../../../../packages/training/test/backend.js', import.meta.url),
);
const read = (name) => readFileSync(path(name), 'utf8');

// A paid provider that logs what it is sent. The file `fuse` says at which event the process dies:
// one comes before and one after each file is put in place.
write(
  'provider.mjs',
  `import fs from 'node:fs';
  import { syncBuiltinESMExports } from 'node:module';
  import { answerTo } from ${JSON.stringify(mock)};
  let fuse = fs.existsSync('fuse') ? Number(fs.readFileSync('fuse', 'utf8')) : Infinity;
  const event = () => fuse-- === 0 && process.kill(process.pid, 'SIGKILL');
  const { renameSync } = fs;
  fs.renameSync = (...names) => (event(), renameSync(...names), event());
  syncBuiltinESMExports();
  export default {
    name: 'provider',
    paid: true,
    limits: { rows: 15 },
    async run(job, { receipt, save }) {
      if (!receipt) {
        fs.appendFileSync('submitted', job.id + '\\n');
        save({ id: job.id });
      }
      return answerTo(job);
    },
  };`,
);
const device = '--device provider.mjs --yes';
const train = 'train --optimizer layer-sgd --copies 40 --rounds 2 --evaluation-size 10 --no-charts';

test('after a kill before or after any write, no job is submitted twice', () => {
  const whole = json(`${train} ${device} --out whole`);
  const submitted = read('submitted');
  expect(whole.jobs).toBe(4);
  // The settings and the first checkpoint; then the first round's two jobs, and its checkpoint.
  for (let fuse = 2; fuse < 24; fuse++) {
    write('submitted', '');
    write('fuse', String(fuse));
    expect(qnscd(`${train} ${device} --out run-${fuse}`).signal).toBe('SIGKILL');
    rmSync(path('fuse'));
    let resumed = qnscd(`resume run-${fuse} ${device} --json`);
    const [, id, receipt] = /job "(\S+)" was on its way.*delete (\S+)/.exec(resumed.stderr) ?? [];
    if (id) {
      // As the message asks: look for the job at the provider, and act on what is there.
      const hasArrived = read('submitted').includes(id);
      const job = JSON.parse(read(`run-${fuse}/jobs/${id}.json`));
      if (hasArrived) write('found.json', JSON.stringify(answerTo(job)));
      else rmSync(path(receipt));
      const outcomes = hasArrived ? ' --outcomes found.json' : '';
      resumed = qnscd(`resume run-${fuse} ${device} --json${outcomes}`);
    }
    expect(resumed.status, resumed.stderr).toBe(0);
    expect(JSON.parse(resumed.stdout)).toEqual(whole);
    expect(read('submitted')).toBe(submitted);
  }
}, 300_000);

test('Ctrl-C ends the command even if the back end does not listen', async () => {
  const run = "(_, { save }) => (save(1), fs.writeFileSync('waits', '1'), setTimeout(60_000))";
  write(
    'deaf.mjs',
    `import fs from 'node:fs';
    import { setTimeout } from 'node:timers/promises';
    export default { name: 'deaf', paid: false, run: ${run} };`,
  );
  const signal = await start(`${train} --device deaf.mjs --out deaf`, 'waits');
  const { status, stderr } = await signal('SIGINT');
  expect(stderr).toContain('go on with `qnscd resume deaf --device deaf.mjs`');
  expect(status).toBe(130);
}, 45_000);

test('a folder never loads its device, and a lost checkpoint costs no job', () => {
  const result = json(`${train} ${device} --out lost`);
  write('submitted', '');
  rmSync(path('lost/checkpoint.json'));
  refuses('resume lost', /is code.*--device/);
  expect(json(`resume lost ${device}`)).toEqual(result);
  expect(read('submitted')).toBe('');
  refuses(`resume lost ${device} --copies 80`, /set --rounds higher/);
  refuses('resume lost --device simulator', /cannot move/);
});

test('predictions through job files are those through a back end, near the exact ones', () => {
  const data = ['--data', sample('ising-4q-states.npy'), '--labels', sample('ising-4q-labels.npy')];
  json([...'train --circuit 4q --copies 0 --no-charts --out ising'.split(' '), ...data]);
  const predict = (...flags) => json(['predict', 'ising', ...data, ...flags]);
  expect(predict('--device', 'manual', '--dry-run')).toMatchObject({ jobs: 1, shots: 40_400 });
  expect(existsSync(path('ising/jobs'))).toBe(false);
  const { waiting } = predict('--device', 'manual');
  write('answer.json', JSON.stringify(answerTo(JSON.parse(read(waiting)))));
  const byHand = predict('--device', 'manual', '--outcomes', 'answer.json');
  expect(predict('--device', mock).predictions).toEqual(byHand.predictions);
  expect(Math.abs(byHand.expectedAccuracy - predict().expectedAccuracy)).toBeLessThan(
    (5 * 0.5) / Math.sqrt(40_400),
  );
});
