import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BUILT_IN } from '@qnscd/optimizers/internal';
import { InputError } from '@qnscd/simulator';
import type { Flags } from '../../config/flags';
import { disk } from '../../disk/files';
import { print, printable, shellWord } from '../../terminal/text';
import { makeFolder } from '../../disk/write';
import { pluginFiles } from './template';

/** Links this very qnscd into the package, so that its test runs here with nothing installed. */
function linkCli(folder: string, cli: string): void {
  for (const name of ['@qnscd', '.bin']) makeFolder(join(folder, 'node_modules', name));
  symlinkSync(cli, join(folder, 'node_modules/@qnscd/cli'), 'junction');
  const bin = join(folder, 'node_modules/.bin/qnscd');
  if (process.platform === 'win32')
    writeFileSync(`${bin}.cmd`, '@node "%~dp0/../@qnscd/cli/dist/qnscd.js" %*\r\n');
  else symlinkSync('../@qnscd/cli/dist/qnscd.js', bin);
}

export async function run(folder: string, flags: Flags): Promise<void> {
  const name = basename(resolve(folder)).replace(/^qnscd-plugin-/, '');
  if (!/^[a-z0-9][a-z0-9-]{0,63}$/.test(name))
    throw new InputError(
      `${folder}: the optimizer takes the folder's name, so use lower-case letters, digits and hyphens`,
    );
  if (BUILT_IN.some((optimizer) => optimizer.name === name))
    throw new InputError(`${folder}: ${name} is a built-in optimizer; choose another name`);
  if (disk.has(folder) || (existsSync(folder) && readdirSync(folder).length > 0))
    throw new InputError(`${folder} exists already; choose a new or empty folder`);
  makeFolder(folder);
  const cli = fileURLToPath(new URL('..', import.meta.url));
  const files = pluginFiles(name, readFileSync(join(cli, 'dist/qnscd.d.ts.txt'), 'utf8'));
  for (const [file, contents] of Object.entries(files)) writeFileSync(join(folder, file), contents);
  linkCli(folder, cli);
  print(flags, { name, folder, files: Object.keys(files) }, () =>
    [
      `Wrote the optimizer ${name} in ${join(folder, 'index.js')}. Next:`,
      `  cd ${shellWord(folder)}`,
      '  npm test',
      `  npx qnscd compare --plugin . --optimizers layer-sgd,${name} --copies 21000 --tune`,
    ]
      .map(printable)
      .join('\n'),
  );
}
