import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { build, transformSync } from 'esbuild';
import { CLI, entryPoints, ROOT } from '../checkout';
import type { Sample } from './blocks';

/** Bundles the packages from their source into a folder's `node_modules`, which takes no build. */
export async function installPackages(folder: string): Promise<void> {
  const entries = entryPoints();
  const outdir = join(folder, 'node_modules');
  await build({
    entryPoints: Object.entries(entries).map(([name, file]) => ({
      in: file,
      out: `${name}/index`,
    })),
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    conditions: ['@qnscd/source', 'module'],
  });
  const names = Object.keys(entries);
  for (const name of names.filter((entry) => entry.split('/').length === 2)) {
    const paths = names
      .filter((entry) => `${entry}/`.startsWith(`${name}/`))
      .map((entry) => `.${entry.slice(name.length)}`);
    const exports = Object.fromEntries(paths.map((path) => [path, `${path}/index.mjs`]));
    writeFileSync(join(outdir, name, 'package.json'), JSON.stringify({ name, exports }));
  }
}

async function runSample({ line, code, file, language }: Sample, cwd: string): Promise<string> {
  const write = (name: string, text: string): string => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
    return name;
  };
  const run = async (program: string, ...args: string[]): Promise<string> => {
    const env = { ...process.env, NODE: process.execPath, CLI };
    return (await promisify(execFile)(program, args, { cwd, env, timeout: 100_000 })).stdout;
  };
  if (file) write(file, code);
  if (language === 'sh') return run('sh', '-ec', `qnscd() { "$NODE" "$CLI" "$@"; }\n${code}`);
  if (language === 'js') return run(process.execPath, file ?? write(`line-${line}.mjs`, code));
  if (!language) return '';
  const script = transformSync(code, { loader: 'ts' }).code;
  return run(process.execPath, write(`line-${line}.mjs`, script));
}

const DATA = 'packages/datasets/samples';

/**
 * Runs a page's samples in turn, in a new folder under `parent` that holds the sample data where a
 * checkout does. Returns what each printed, and throws at the first that fails.
 */
export async function runSamples(samples: readonly Sample[], parent: string): Promise<string[]> {
  const cwd = mkdtempSync(join(parent, 'page-'));
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ type: 'module' }));
  cpSync(join(ROOT, DATA), join(cwd, DATA), { recursive: true });
  const outputs: string[] = [];
  for (const sample of samples) {
    const output = await runSample(sample, cwd).catch((cause: Error) => {
      throw new Error(`the sample at line ${sample.line} fails: ${cause.message}`);
    });
    outputs.push(output);
  }
  return outputs;
}
