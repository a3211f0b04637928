import { resolve } from 'node:path';
import { InputError } from '@qnscd/simulator';
import { allowedScripts, parseScript } from '../config/scripts';
import { numberFromText } from '../config/values';
import { disk } from '../disk/files';
import { describeError } from '../failure';
import { shellWord } from '../terminal/text';
import { currentCode, registerCode } from './code';

/** Makes the scripts of the command line part of this thread's code, under their absolute paths. */
export async function registerScripts(): Promise<void> {
  for (const file of allowedScripts().filter(disk.has)) {
    const { hashOfPlugin } = await import('./import');
    registerCode(file, file, () => hashOfPlugin(file));
  }
}

/** The script that a setting names by its path or its hash, if the command line names it too. */
export function scriptFile(text: unknown): string | undefined {
  const { file } = parseScript(text) ?? {};
  if (!file) return undefined;
  return allowedScripts().find((own) =>
    file.startsWith('#') ? `#${currentCode([own]).plugins[own]}` === file : own === resolve(file),
  );
}

/** A setting with its script as a hash, by which any worker finds its own file of that code. */
export function withScriptHash<Value>(value: Value): Value | string {
  const file = scriptFile(value);
  return file ? `#${currentCode([file]).plugins[file]}${parseScript(value)?.settings}` : value;
}

function settingsOf(text: string): Record<string, unknown> {
  const settings = new Map<string, unknown>();
  for (const pair of text.slice(1).split(',').filter(Boolean)) {
    const [, key, value] = /^\s*([\w-]+)=(.*)$/s.exec(pair) ?? [];
    if (!key || settings.has(key))
      throw new InputError(`expected each setting once, as key=value, got ${JSON.stringify(pair)}`);
    settings.set(
      key,
      value === 'true' || value === 'false' ? value === 'true' : numberFromText(value),
    );
  }
  return Object.fromEntries(settings);
}

/**
 * Runs a script, and gives `read` the way to get its value: the default export, or what that returns
 * for `defaults` and the settings after the file's name.
 */
export async function loadScript<Result>(
  script: { flag: string; text: string; defaults?: object },
  read: (make: () => Promise<unknown>) => Promise<Result>,
): Promise<Result> {
  const { flag, text, defaults } = script;
  await registerScripts();
  const file = scriptFile(text);
  if (!file) {
    throw new InputError(
      `${text} is code, which runs only if the command line names it; add ${flag} ${shellWord(text)}`,
    );
  }
  const module = await (await import('./import')).importPlugin(file, flag);
  // CommonJS gives the value itself, or, if it was compiled from an ES module, has it one level down.
  const main: unknown = Object(module).default ?? module;
  const exported: unknown = Object(main).default ?? main;
  try {
    const settings = settingsOf(parseScript(text)?.settings ?? '');
    const unread = new Set(Object.keys(settings));
    const given = new Proxy(
      { ...defaults, ...settings },
      { get: (values, key) => (unread.delete(String(key)), Reflect.get(values, key)) },
    );
    const result = await read(async () =>
      typeof exported === 'function' ? exported(given) : exported,
    );
    if (unread.size === 0) return result;
    throw new InputError(`its default export does not use the setting ${[...unread].join(', ')}`);
  } catch (error) {
    throw new InputError(`${flag} ${text.startsWith('#') ? file : text}: ${describeError(error)}`);
  }
}
