/*
 * V8 reserves 10 GB of addresses for each WebAssembly memory, however small, unless Node starts with
 * a flag. Batch schedulers allow less, with `ulimit -v`. There, the command runs itself again.
 */
import { readFileSync } from 'node:fs';

const FLAG = '--disable-wasm-trap-handler';

const PARENT_VARIABLE = 'QNSCD_PARENT';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The bytes of address space that this process may have. Only Linux enforces a limit. */
export function addressLimit(): number {
  try {
    const limits = readFileSync('/proc/self/limits', 'utf8');
    return Number(/^Max address space +(\d+)/m.exec(limits)?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

/** Standard input and output, and the pipes that the arguments name, as `<(…)` does in a shell. */
function descriptors(args: readonly string[]): (number | 'ignore')[] {
  const named = [...args.join(' ').matchAll(/\/(?:dev|proc\/self)\/fd\/(\d{1,3})\b/g)];
  const kept = [0, 1, 2, ...named.map(([, number]) => Number(number))];
  return Array.from({ length: Math.max(...kept) + 1 }, (_, k) => (kept.includes(k) ? k : 'ignore'));
}

/** A parent that is killed cannot pass that on. */
function endWithParent(): void {
  const parent = Number(process.env[PARENT_VARIABLE]);
  Reflect.deleteProperty(process.env, PARENT_VARIABLE);
  if (!parent) return;
  setInterval(() => process.ppid === parent || process.kill(process.pid, 'SIGKILL'), 200).unref();
}

/** Returns whether a child process has taken over. This process then ends as that one does. */
export async function rerunUnderLimit(): Promise<boolean> {
  endWithParent();
  const hasFlag = process.execArgv.includes(FLAG) || process.env.NODE_OPTIONS?.includes(FLAG);
  if (hasFlag || addressLimit() === Infinity) return false;
  const { spawn } = await import('node:child_process');
  const args = process.argv.slice(1);
  const child = spawn(process.execPath, [FLAG, ...process.execArgv, ...args], {
    stdio: descriptors(args),
    env: { ...process.env, [PARENT_VARIABLE]: String(process.pid) },
  });
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => {
    process.exitCode = code ?? 1;
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
  });
  return true;
}
