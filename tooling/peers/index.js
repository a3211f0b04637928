import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** The interpreter of a virtual environment with the pinned peers. The first call installs them. */
export function python() {
  const [wanted, installed] = [here('requirements.txt'), here('.venv/requirements.txt')];
  const interpreter = here('.venv/bin/python');
  if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(wanted))) {
    const toStderr = { stdio: ['ignore', 2, 2] };
    if (!existsSync(interpreter)) execFileSync('python3', ['-m', 'venv', here('.venv')], toStderr);
    execFileSync(interpreter, ['-m', 'pip', 'install', '--quiet', '-r', wanted], toStderr);
    copyFileSync(wanted, installed);
  }
  return interpreter;
}

/** Runs a Python script, given by its URL, that reads JSON on standard input and prints JSON. */
export function runPeer(script, input, env = {}) {
  const output = execFileSync(python(), [fileURLToPath(script)], {
    input: JSON.stringify(input),
    env: { ...process.env, ...env },
    stdio: ['pipe', 'pipe', 'inherit'],
    maxBuffer: 2 ** 30,
  });
  return JSON.parse(output);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) python();
