// A Redis, workers and commands, as real processes on this machine's loopback interface.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Redis } from 'ioredis';

export const HOST = '127.0.0.1';
export const BIN = fileURLToPath(new URL('../../../apps/cli/dist/qnscd.js', import.meta.url));

/** Waits for a condition. Its limit only bounds a hang, and is far above what a loaded machine needs. */
export async function until(condition, describe = () => String(condition)) {
  for (const start = Date.now(); Date.now() - start < 90_000; await delay(20)) {
    const value = await condition();
    if (value) return value;
  }
  throw new Error(`Timed out waiting for ${describe()}`);
}

/** A port that was ours a moment ago, and on which nothing listens now. */
export async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

class Process {
  stdout = '';
  stderr = '';
  isOver = false;

  constructor(command, args, options) {
    this.child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
    for (const name of ['stdout', 'stderr'])
      this.child[name].setEncoding('utf8').on('data', (text) => (this[name] += text));
    this.child.on('error', (error) => (this.stderr += `Cannot start ${command}: ${error.code}`));
    /** Its exit code, or the signal that ended it. */
    this.ended = new Promise((resolve) =>
      this.child.on('close', (code, signal) => ((this.isOver = true), resolve(code ?? signal))),
    );
  }

  get output() {
    return this.stdout + this.stderr;
  }

  count(pattern) {
    return this.output.match(new RegExp(pattern, 'g'))?.length ?? 0;
  }

  async says(pattern, times = 1) {
    const describe = () => `${times} × ${pattern} in:\n${this.output}`;
    await until(() => this.isOver || this.count(pattern) >= times, describe);
    if (this.count(pattern) < times) throw new Error(`The process ended without ${describe()}`);
    return this;
  }

  kill(signal = 'SIGKILL') {
    this.child.kill(signal);
    return this.ended;
  }
}

/** Owns a scratch folder and every process that it starts. {@link close} leaves nothing of either. */
export class Cluster {
  root = mkdtempSync(join(tmpdir(), 'qnscd-redis-'));
  #processes = [];
  #clients = [];
  #killAll = () => Promise.all(this.#processes.map((process) => process.kill()));

  constructor() {
    process.once('exit', this.#killAll);
  }

  folder(name) {
    mkdirSync(join(this.root, name), { recursive: true });
    return join(this.root, name);
  }

  #start(command, args, options) {
    this.#processes.push(new Process(command, args, options));
    return this.#processes.at(-1);
  }

  /** Starts redis-server, or starts it again on the same port and files. */
  async startRedis(...settings) {
    const isNew = this.port === undefined;
    if (isNew) this.port = await freePort();
    const ports = settings.includes('--tls-cert-file') ? ['--port', '0', '--tls-port'] : ['--port'];
    const args = ['--bind', HOST, ...ports, `${this.port}`, '--save', '', ...settings];
    this.server = this.#start('redis-server', args, { cwd: this.folder('redis') });
    try {
      await this.server.says(/Ready to accept connections/);
    } catch (error) {
      if (!isNew || !this.server.count(/already in use/)) throw error;
      this.port = undefined;
      await this.startRedis(...settings);
    }
  }

  get url() {
    return `redis://${HOST}:${this.port}`;
  }

  client(options) {
    const redis = new Redis({
      host: HOST,
      port: this.port,
      maxRetriesPerRequest: null,
      ...options,
    });
    this.#clients.push(redis.on('error', () => {}));
    return redis;
  }

  /** Starts the command line in the folder `cwd`. */
  qnscd(args, { cwd = 'home', env, bin = BIN } = {}) {
    return this.#start(process.execPath, [bin, ...args.split(' ')], {
      cwd: this.folder(cwd),
      env: { ...process.env, QNSCD_QUEUE_PASSWORD: undefined, ...env },
    });
  }

  /** Starts a worker in a folder of its own, and waits until it is ready. */
  worker({ url = this.url, threads = 1, plugin, ...options } = {}) {
    const args = `worker --queue ${url} --workers ${threads}${plugin ? ` --plugin ${plugin}` : ''}`;
    return this.qnscd(args, { cwd: 'elsewhere', ...options }).says(/is ready/);
  }

  async close() {
    for (const redis of this.#clients) redis.disconnect();
    await this.#killAll();
    process.off('exit', this.#killAll);
    rmSync(this.root, { recursive: true, force: true });
  }
}
