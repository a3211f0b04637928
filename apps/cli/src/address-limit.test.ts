import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { BIN, sample, workspace } from '../test/cli.js';

const { cwd, json } = workspace();

test.runIf(process.platform === 'linux')('threads and pipes work under ulimit -v', () => {
  const [states, labels] = ['states', 'labels'].map((name) => sample(`ising-4q-${name}.npy`));
  const settings = 'compare --circuit 4q --optimizers 2-qnscd --seeds 2 --copies 60 --points 2';
  const script = `ulimit -v 8000000; "$0" "$1" ${settings} --data <(cat "$2") --labels "$3" --json`;
  const args = ['-c', script, process.execPath, BIN, states, labels];
  const { status, stdout, stderr } = spawnSync('bash', args, { cwd, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  const free = json([...settings.split(' '), '--data', states, '--labels', labels]);
  expect(JSON.parse(stdout)).toEqual(free);
});
