import { writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Circuit } from '@qnscd/circuits';
import { InputError } from '@qnscd/simulator';
import type { Flags } from '../../config/flags';
import { isFolder } from '../../disk/files';
import { print, printable } from '../../terminal/text';
import { makeFolder, systemCause } from '../../disk/write';

function writeFile(path: string, contents: string, mayReplace: boolean): void {
  try {
    makeFolder(dirname(path));
    writeFileSync(path, contents, { flag: mayReplace ? 'w' : 'wx' });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    let reason = `cannot write this file (${systemCause(error)})`;
    if (syscall === 'open' && code === 'EEXIST')
      reason = 'it exists; choose another name, or add --force to replace it';
    if (['EEXIST', 'EISDIR'].includes(String(code)) && syscall === 'open' && isFolder(path))
      reason = 'this is a folder; name a file in it';
    throw new InputError(`--out ${path}: ${reason}`);
  }
}

/** Writes a drawing or an exported circuit to `--out`, or else prints it. */
export function deliver(flags: Flags, circuit: Circuit, format: string, contents: string): void {
  const { qubits, bits, parameters } = circuit;
  const facts = { qubits, bits, parameters, format };
  if (typeof flags.out !== 'string')
    return print(flags, { ...facts, contents }, () => contents.replace(/\n$/, ''));
  const file = flags.out;
  writeFile(file, contents, flags.force === true);
  print(flags, { ...facts, file }, () => `Wrote ${printable(file)}`);
}
