// Compiles the kernels, once for each precision, and embeds them in a module that the package's
// source imports.
import { readFile, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import asc from 'assemblyscript/asc';

// The kernels' own data must fit in the first page, which is all that the engine leaves them. That
// memory is new, so a helper that starts in the middle of a job has no zeros to write over it.
// Unless the memory is declared as shared, the optimizer moves atomic loads out of their loops.
const FLAGS =
  '-O3 --enable simd,threads --runtime stub --noAssert --use abort= ' +
  '--importMemory --initialMemory 1 --maximumMemory 65536 --sharedMemory --zeroFilledMemory --disableWarning 112';

async function kernels(real) {
  let binary;
  const { error, stderr } = await asc.main(
    ['assembly/index.ts', '--outFile', 'kernels.wasm', ...FLAGS.split(' ')],
    {
      readFile: (name, folder) =>
        name.endsWith('precision.ts')
          ? `export type Real = ${real};`
          : readFile(resolve(folder, name), 'utf8').catch(() => null),
      writeFile: (_name, contents) => void (binary = contents),
    },
  );
  if (error) throw new Error(`The kernels do not compile:\n${stderr}`);
  return Buffer.from(binary);
}

const double = await kernels('f64');
const single = await kernels('f32');
// In the import of the memory, the byte after its name and kind says whether it is shared.
const sharedFlagOf = (binary) => binary.indexOf('\x06memory\x02') + 8;

// Base 64 would hide repeated code from gzip. Here a byte is one printable character, after "{" or
// "|" if it is 88 or more, or 176 or more.
const textOf = (binary) =>
  Array.from(
    binary,
    (byte) => ['', '{', '|'][Math.floor(byte / 88)] + String.fromCharCode(35 + (byte % 88)),
  ).join('');
const entry = (binary) =>
  JSON.stringify({ text: textOf(binary), sharedFlag: sharedFlagOf(binary) });

await writeFile(
  'src/kernels.generated.ts',
  `export const KERNELS: Record<'double' | 'single', { text: string; sharedFlag: number }> = {
  double: ${entry(double)},
  single: ${entry(single)},
};\n`,
);
