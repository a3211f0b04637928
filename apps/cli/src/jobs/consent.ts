/* What jobs will cost, and the user's consent to that. */
import { createInterface } from 'node:readline/promises';
import type { CompiledSize, Job, JobCost } from '@qnscd/devices';
import { InputError } from '@qnscd/simulator';
import type { Flags } from '../config/flags';
import { Stopped } from '../failure';
import { count, print, printable, shellWord, table } from '../terminal/text';
import type { JobDevice } from './device';

async function compiledSize(
  device: JobDevice,
  jobs: readonly Job[],
): Promise<CompiledSize | undefined> {
  if (!device.size) return undefined;
  const total = { depth: 0, twoQubitGates: 0 };
  for (const job of jobs) {
    const { depth, twoQubitGates } = await device.size(job);
    total.depth = Math.max(total.depth, depth);
    total.twoQubitGates += twoQubitGates;
  }
  return total;
}

/** The output of `--dry-run`. */
export async function printCost(
  flags: Flags,
  device: JobDevice,
  { cost, jobs }: { cost: JobCost; jobs: readonly Job[] },
): Promise<void> {
  const compiled = await compiledSize(device, jobs);
  const figure = (key: keyof CompiledSize): string =>
    count(cost[key]) + (compiled ? ` as written, ${count(compiled[key])} on the device` : '');
  print(flags, { device: device.name, paid: device.paid, ...cost, compiled }, () =>
    table([
      ['Device', device.name + (device.paid ? ' (paid)' : '')],
      ['Jobs', count(cost.jobs)],
      ['Circuits', `${count(cost.circuits)} in all jobs`],
      ['Shots', count(cost.shots)],
      ['Qubits', count(cost.qubits)],
      ['Greatest depth', figure('depth')],
      ['Two-qubit gates', figure('twoQubitGates')],
      ['Dry run', 'nothing was sent or saved'],
    ]),
  );
}

/** Asks the user to run a job, and then to give `command`. */
export function printWaiting(flags: Flags, path: string, command: string): void {
  print(flags, { waiting: path }, () =>
    printable(`Run the job ${shellWord(path)} on your device, and go on with ${command}.`),
  );
}

/** Refuses a device whose jobs must outlive the process, if there is no folder to keep them in. */
export function checkKept(device: JobDevice, hasFolder: boolean): void {
  if (hasFolder || (device.run && !device.paid)) return;
  throw new InputError(
    `the device ${device.name} needs a folder that keeps its jobs and their outcomes; name one with --out`,
  );
}

/** Returns only if the device is free, or the user agrees to pay. */
export async function askConsent(
  flags: Flags,
  device: JobDevice,
  costOf: () => JobCost,
): Promise<void> {
  if (!device.paid || flags.yes) return;
  const { jobs, shots } = costOf();
  const offer = `${device.name} may charge for ${count(jobs)} job${jobs === 1 ? '' : 's'} with ${count(shots)} shots in all`;
  if (!process.stdin.isTTY || !process.stderr.isTTY)
    throw new InputError(
      `${offer}; nothing was sent. Add --yes to agree, or --dry-run to see more`,
    );
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  // Ctrl-C and Ctrl-D close the terminal's interface without an answer.
  const reply = await Promise.race([
    terminal.question(`${printable(offer)}. Send them? [y/N] `).catch(() => ''),
    new Promise<string>((resolve) => terminal.once('close', () => resolve(''))),
  ]);
  terminal.close();
  if (!/^y(es)?$/i.test(reply.trim())) throw new Stopped('nothing was sent');
}
