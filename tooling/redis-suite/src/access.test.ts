import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Cluster, HOST } from './cluster.js';
import { expectAsLocal, expectFailure, startCluster, SWEEP } from './scenario.js';

const RULES = ['~qnscd:*', '&qnscd:*', '+@all', '-@dangerous'];

const userWith = (...rules: string[]) => ['--user', 'default', 'on', 'nopass', ...RULES, ...rules];

test('the rules that the manual gives are enough', async () => {
  const cluster = await startCluster(...userWith());
  const worker = await cluster.worker();
  const command = cluster.qnscd(`${SWEEP} --queue ${cluster.url} --quiet`);
  await expectAsLocal(cluster, command, SWEEP);
  expect(await worker.kill('SIGTERM')).toBe(0);
  expect(command.stderr + worker.stderr).not.toMatch(/warning|NOPERM/i);
});

test.each(['-@scripting', '-@blocking', '-xadd', '-publish'])(
  'with %s, a worker stops and says which rules it needs',
  async (rule) => {
    const cluster = await startCluster(...userWith(rule), '--user', 'lab', 'on', '>word', ...RULES);
    const worker = cluster.qnscd(`worker --workers 1 --queue ${cluster.url}`);
    cluster.qnscd(`${SWEEP} --queue redis://lab:word@${HOST}:${cluster.port}`);
    await expectFailure(worker, 2, /refused a command: .*give its user the rules ~qnscd:/);
  },
);

/** A private authority, certificates that it signed, and one that it did not. */
function makeCertificates(cwd: string): void {
  const make = (name: string, extra = ''): unknown => {
    const key = `-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout ${name}.key`;
    const args = `req -x509 ${key} -out ${name}.pem -subj /CN=${name} -days 1 ${extra}`;
    return execFileSync('openssl', args.trim().split(' '), { cwd, stdio: 'pipe' });
  };
  make('ca');
  make('server', `-CA ca.pem -CAkey ca.key -addext subjectAltName=IP:${HOST}`);
  make('client', '-CA ca.pem -CAkey ca.key');
  make('stranger');
}

test('TLS works with a private authority and a client certificate, and each fault is named', async () => {
  const cluster = new Cluster();
  onTestFinished(() => cluster.close());
  const home = cluster.folder('home');
  makeCertificates(home);
  await cluster.startRedis(
    ...['--tls-cert-file', join(home, 'server.pem'), '--tls-key-file', join(home, 'server.key')],
    ...['--tls-ca-cert-file', join(home, 'ca.pem')],
  );
  const url = cluster.url.replace('redis:', 'rediss:');
  const trusting = `${url} --queue-ca ca.pem`;
  const cases = [
    [cluster.url, /begin --queue with rediss:/],
    [`${cluster.url} --queue-ca ca.pem`, /--queue-ca is for TLS/],
    [url, /name the authority .* with --queue-ca/],
    [`${url} --queue-ca ca.key`, /--queue-ca ca.key: expected a certificate/],
    [trusting, /name one with --queue-cert/],
    [`${trusting} --queue-cert stranger.pem --queue-key stranger.key`, /that it trusts/],
    [`${trusting} --queue-cert client.pem --queue-key ca.key`, /private key of client.pem/],
  ] as const;
  for (const [queue, message] of cases)
    await expectFailure(cluster.qnscd(`${SWEEP} --queue ${queue}`), 2, message);

  const queue = `${trusting} --queue-cert client.pem --queue-key client.key`;
  await cluster.worker({ url: queue, cwd: 'home' });
  await expectAsLocal(cluster, cluster.qnscd(`${SWEEP} --queue ${queue}`), SWEEP);
});
