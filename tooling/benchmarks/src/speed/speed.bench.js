import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { HELD_OUT, TUNED } from './others.js';
import { writeTable } from '../page.js';
import { takeRows } from '../table.js';

const PARTS = {
  qsim: './large.js',
  double: './large.js',
  threads: './large.js',
  precision: './precision.js',
  circuits: './circuits.js',
  once: './circuits.js',
  npm: './npm.js',
  energy: './energy.js',
  adjoint: './adjoint.js',
  training: './training.js',
  overhead: './training.js',
  memory: './memory.js',
};

const USAGE = `Usage: pnpm bench speed [PART…] [--write] [--work NAMES] [--qubits SIZES]
  PART       ${Object.keys(PARTS).join(', ')}; by default all
  --write    puts each part's table into apps/docs/results/speed.md
  --work     only these circuits, as the tables name them, or "tuned" or "held-out"
  --qubits   the sizes of our own circuits, from 2 to 27, such as 6,12`;

const GROUPS = { tuned: Object.keys(TUNED), 'held-out': Object.keys(HELD_OUT) };

function parse(args) {
  const text = { type: 'string' };
  const { values, positionals } = parseArgs({
    args,
    options: { work: text, qubits: text, write: { type: 'boolean' } },
    allowPositionals: true,
  });
  const sizes = values.qubits?.split(',');
  const wrong =
    positionals.find((part) => !Object.hasOwn(PARTS, part)) ??
    sizes?.find((size) => !/^\d+$/.test(size) || size < 2 || size > 27);
  if (wrong !== undefined) throw new Error(`Cannot use "${wrong}".`);
  if (values.write && (sizes || values.work)) throw new Error('--write takes whole parts only.');
  const work = values.work?.split(',').flatMap((name) => GROUPS[name] ?? name);
  return {
    parts: positionals.length > 0 ? positionals : Object.keys(PARTS),
    isWanted: (name) => work?.includes(name) ?? true,
    qubits: sizes?.map(Number),
    write: values.write,
  };
}

/** Times the simulator and its peers side by side, checks that they agree, and prints ratios. */
export default async function speed(args) {
  let options;
  try {
    options = parse(args);
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exitCode = 2;
    return;
  }
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
  console.log("A ratio is the peer's time over ours, so above 1 we are faster.");
  for (const part of options.parts) {
    await (await import(PARTS[part]))[part](options);
    const rows = takeRows();
    if (options.write) await writeTable('speed', part, rows);
  }
}
