import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { unknownName } from '@qnscd/circuits/internal';
import { parseJson } from '@qnscd/datasets/internal';
import { InputError } from '@qnscd/simulator';
import type { z } from 'zod';
import { flagName, noteOn } from '../terminal/notes';
import { disk, inFile, looksLikePath, readText } from '../disk/files';
import { checkFormatVersion, RUN_FILES } from '../disk/format';
import type { Flags } from './flags';
import { fittingTemplate, PROBLEM_PATH_KEYS } from './problem-schema';
import { repeatedKeys } from './repeated';
import { goesToPlugin } from './reserved';
import { parseScript } from './scripts';
import { numberFromText } from './values';
import { eachVariedValue } from './vary';

type Settings = Record<string, unknown>;

/** The settings that may name a file. In a configuration file, they start from that file's folder. */
export const PATH_KEYS = [
  ...PROBLEM_PATH_KEYS,
  'init',
  'parameters',
  'validation',
  'validationLabels',
  'starts',
  'measurements',
];

/** Flags that are no settings. */
const OWN_FLAGS = ['config', 'plugin', 'json', 'quiet', 'workers', 'queue'];

export const camelCase = (key: string): string =>
  key.replace(/[-_]([a-z])/g, (_, letter: string) => letter.toUpperCase());

const isRecord = (value: unknown): value is Settings =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A setting with its file, if it names one, found from `folder`. It may end in one, as `maxcut:FILE`. */
export function fromFolder(folder: string, value: string): string {
  if (typeof numberFromText(value) === 'number' || value.startsWith('[')) return value;
  const script = parseScript(value);
  if (script) return resolve(folder, script.file) + script.settings;
  const [, prefix, rest] = /^([\w-]{2,}:)(.+)/s.exec(value) ?? [];
  if (prefix) return disk.has(resolve(folder, rest)) ? prefix + resolve(folder, rest) : value;
  const beside = resolve(folder, value);
  const isFile = disk.has(beside) || existsSync(join(beside, RUN_FILES.parameters));
  return isFile || (looksLikePath(value) && !/[\s=]/.test(value)) ? beside : value;
}

/** The settings of a configuration file. A run's `config.json` is one, with them under `config`. */
export function readConfigFile(path: string): Settings {
  const json = readText(path);
  const document = inFile(path, () => parseJson(json));
  for (const key of repeatedKeys(json, camelCase))
    noteOn(path, `${key} is given more than once; the last value is used`);
  if (!isRecord(document)) throw new InputError(`${path}: expected a JSON object of settings`);
  if ('formatVersion' in document) checkFormatVersion(path, document);
  const own = isRecord(document.config) ? document.config : document;
  const settings = own.vary ? { varyFolder: resolve(dirname(path)), ...own } : own;
  const entries = Object.entries(settings).map(([name, value]) => {
    const key = camelCase(name);
    const mayBePath = PATH_KEYS.includes(key) && typeof value === 'string';
    return [key, mayBePath ? fromFolder(dirname(path), value) : value] as const;
  });
  return Object.fromEntries(
    entries.filter(([key, value]) => value !== null && key !== 'formatVersion'),
  );
}

function shownValue(settings: Settings, path: readonly PropertyKey[]): string {
  const value = path.reduce<unknown>(
    (inner, key) => (typeof inner === 'object' && inner ? Reflect.get(inner, key) : inner),
    settings,
  );
  return value === undefined ? '' : `, got ${JSON.stringify(value).slice(0, 80)}`;
}

export interface Sources {
  readonly flags: Flags;
  /** Settings that both the flags and their `--config` file override, such as those of a saved run. */
  readonly defaults?: Settings;
  /** The names of optimizers' options. Each is moved into `options`, wherever it is given. */
  readonly optionNames?: readonly string[];
}

/** Merges the flags over their configuration file, and checks the result. All faults are reported at once. */
export function loadConfig<Schema extends z.ZodObject>(
  schema: Schema,
  sources: Sources,
): z.infer<Schema> {
  const { flags, defaults = {}, optionNames = [] } = sources;
  const known = Object.keys(schema.shape);
  const file = typeof flags.config === 'string' ? readConfigFile(flags.config) : {};
  const stray = Object.keys(file).find((key) => !known.includes(key) && !optionNames.includes(key));
  if (stray === 'plugin') {
    throw new InputError(
      `${flags.config}: a configuration file never loads code; name the plugin with --plugin`,
    );
  }
  if (stray)
    throw new InputError(
      `${flags.config}: ${unknownName('setting', stray, [...known, ...optionNames]).message}`,
    );

  // A saved run has its plugin's values under `options`, and so means the command's own setting.
  const named = [file.optimizer, file.optimizers, flags.optimizer, flags.optimizers];
  const isPlugins = (source: Settings, key: string): boolean =>
    source === file && !(key in Object(file.options)) && goesToPlugin(key, named);
  const merged: Settings = {};
  for (const source of [defaults, file, flags] as Settings[]) {
    for (const [key, value] of Object.entries(source)) {
      if (value === undefined) continue;
      // Commander sets `charts` whether or not `--no-charts` is given.
      if (source === flags && key === 'charts' && value) continue;
      const isOwn = known.includes(key) || OWN_FLAGS.includes(key);
      if (optionNames.includes(key) && (!isOwn || isPlugins(source, key)))
        merged.options = { ...(merged.options as Settings), [key]: value };
      else if (!known.includes(key)) continue;
      else if (key === 'options' && isRecord(value))
        merged.options = { ...(merged.options as Settings), ...value };
      else merged[key] = value;
    }
  }
  if (known.includes('circuit'))
    merged.circuit ??= eachVariedValue(merged).map(fittingTemplate).find(Boolean);
  const result = schema.safeParse(merged);
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) => {
    const key = String(path[0]);
    const place =
      flags[key] === undefined && key in file
        ? `${flags.config}: ${path.join('.')}`
        : flagName(key);
    return `${place}: ${message}${shownValue(merged, path)}`;
  });
  throw new InputError([...new Set(faults)].slice(0, 10).join('\n'));
}
