/* The Python process that holds a provider's SDK. */
import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { InputError } from '@qnscd/simulator';
import { Stopped } from '../../failure';
import { redact } from './redact';

/** The build copies the folder beside the bundle. */
const SCRIPT = fileURLToPath(new URL('python/main.py', import.meta.url));

/** What begins a reply. Other lines come from Python's own start-up files. */
const MARK = 'qnscd ';

interface Reply {
  readonly result?: unknown;
  /** Our own words, on what the user can mend. */
  readonly refusal?: string;
  /** The SDK's words. */
  readonly error?: string;
}

/** Calls a method of `Provider` in `python/provider.py`. */
export type Ask = <Result>(method: string, request: object) => Promise<Result>;

/** The interpreter that QNSCD_PYTHON names, or else the first on the path. */
export function findPython(packages: string): string {
  const named = process.env.QNSCD_PYTHON;
  const isRecent = (python: string): boolean =>
    spawnSync(python, ['-c', 'import sys; sys.exit(sys.version_info < (3, 10))'], {
      stdio: 'ignore',
    }).status === 0;
  const found = (named ? [named] : ['python3', 'python']).find(isRecent);
  if (found) return found;
  const fault = named
    ? `QNSCD_PYTHON is ${JSON.stringify(named)}, which is no Python 3.10 or later. Set it to one`
    : 'there is no Python 3.10 or later on the path. Install one, or set QNSCD_PYTHON to it';
  throw new InputError(`${fault}, and then run \`python3 -m pip install ${packages}\``);
}

/**
 * Takes one request at a time. What the SDK logs may hold credentials, so it is never shown; its
 * errors are shown after {@link redact}.
 */
export class PythonProcess {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #lines: AsyncIterator<string>;
  readonly #ended: Promise<string>;

  constructor(python: string) {
    const child = (this.#child = spawn(python, ['-B', SCRIPT], { windowsHide: true }));
    child.stderr.resume();
    // A process that has ended is reported by `ask`, when no reply comes.
    child.stdin.on('error', () => {});
    this.#lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    this.#ended = new Promise((resolve) => {
      child.on('error', ({ message }) => resolve(message));
      child.on('exit', (code, signal) => resolve(signal ?? `exit code ${code}`));
    });
  }

  readonly ask: Ask = async <Result>(method: string, request: object): Promise<Result> => {
    this.#child.stdin.write(`${JSON.stringify({ method, ...request })}\n`);
    for (let line; !(line = await this.#lines.next()).done;) {
      if (!line.value.startsWith(MARK)) continue;
      const { result, refusal, error } = JSON.parse(line.value.slice(MARK.length)) as Reply;
      if (refusal) throw new InputError(refusal);
      if (error) throw new Stopped(`the SDK reports ${redact(error)}`);
      return result as Result;
    }
    throw new Stopped(`Python ended without an answer (${await this.#ended})`);
  };

  async close(): Promise<void> {
    this.#child.stdin.end();
    this.#child.kill();
    await this.#ended;
    this.#child.stderr.destroy();
    this.#child.stdout.destroy();
  }
}
