import { expect, test } from 'vitest';
import { until } from './cluster.js';
import { expectAsLocal, GATED_SWEEP, gatedWorker, startCluster, SWEEP } from './scenario.js';

test('every key that a killed sweep and a killed worker leave behind expires', async () => {
  const cluster = await startCluster();
  const redis = cluster.client();
  const worker = await gatedWorker(cluster, 1);
  const command = cluster.qnscd(`${GATED_SWEEP} --queue ${cluster.url}`);
  await worker.says(/taken/, 2);
  await command.kill();
  const lasting = async () => {
    const keys = await redis.keys('*');
    const lives = await Promise.all(keys.map((key) => redis.ttl(key)));
    return keys.filter((_, k) => lives[k] === -1);
  };
  await until(async () => (await lasting()).length === 0);
  await worker.kill();
  expect((await redis.keys('qnscd:runs-*')).filter((key) => /:\w{64}$/.test(key))).toHaveLength(4);
});

test('jobs that have expired are passed over, and the same sweep runs again', async () => {
  const cluster = await startCluster();
  const redis = cluster.client();
  const jobs = async () => (await redis.keys('qnscd:runs-*')).filter((key) => /:\w{64}$/.test(key));
  const killed = cluster.qnscd(`${SWEEP} --queue ${cluster.url}`);
  await killed.says(/no workers/);
  await killed.kill();
  for (const key of await redis.keys('*')) expect(await redis.ttl(key), key).toBeGreaterThan(0);
  for (const key of await jobs()) await redis.pexpire(key, 1);
  await until(async () => (await jobs()).length === 0);
  const command = cluster.qnscd(`${SWEEP} --queue ${cluster.url}`);
  await command.says(/no workers/);
  const worker = await cluster.worker();
  await expectAsLocal(cluster, command, SWEEP);
  expect(worker.stderr).not.toContain('failed');
});
