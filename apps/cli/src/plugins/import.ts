import { Console } from 'node:console';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { placeOf } from '@qnscd/optimizers/internal';
import { InputError } from '@qnscd/simulator';
import { createJiti } from 'jiti';
import { describeError } from '../failure';
import { disk, readJson } from '../disk/files';
import { hashOfTexts } from './code';
import { LIBRARIES } from './libraries';
import { sourcesOf } from './sources';

const jiti = createJiti(join(process.cwd(), 'qnscd.js'), {
  virtualModules: LIBRARIES,
  fsCache: false,
  interopDefault: false,
});

/** The file of a plugin: itself, the entry of a package's folder, or that of an installed package. */
function locate(plugin: string): string | undefined {
  if (disk.has(plugin)) return resolve(plugin);
  const manifest = resolve(plugin, 'package.json');
  // A package can import itself by name, which follows its `exports`.
  const own =
    disk.has(manifest) &&
    jiti.esmResolve(String(Object(readJson(manifest)).name), { parentURL: manifest, try: true });
  return own || jiti.esmResolve(existsSync(plugin) ? resolve(plugin) : plugin, { try: true });
}

/** A hash of a plugin's files and of all that they import, with `extra`. */
export function hashOfPlugin(plugin: string, extra = ''): string {
  if (Object.hasOwn(LIBRARIES, plugin)) return hashOfTexts([extra]);
  const sources = sourcesOf(locate(plugin) ?? '', (name, parentURL) => {
    try {
      return jiti.esmResolve(name, { parentURL });
    } catch {
      return undefined;
    }
  });
  return hashOfTexts([...sources, extra]);
}

/** Runs a plugin's code. Only a name from the command line may come here. */
export async function importPlugin(plugin: string, kind = 'plugin'): Promise<unknown> {
  // What a plugin logs must not end up in the JSON on standard output.
  globalThis.console = new Console(process.stderr);
  if (Object.hasOwn(LIBRARIES, plugin)) return LIBRARIES[plugin];
  let fault = `there is no such file or installed package in ${process.cwd()}`;
  try {
    const file = locate(plugin);
    if (file) return await jiti.import(file);
  } catch (error) {
    fault = `it failed to load: ${describeError(error).split('\nRequire stack')[0].trim()}${placeOf(error)}`;
  }
  throw new InputError(`${kind} ${plugin}: ${fault}`);
}
