/* What made a report. It rests on the stored settings, so it is the same after `resume`, and on any workers. */
import { camelCase } from '../config/load';
import { RUN_FILES } from '../disk/format';
import { parseChoice } from '../inputs/optimizer';
import { sourceOf } from '../plugins/code';
import type { RunRecord } from '../runs/record';
import { flagName } from '../terminal/notes';
import { shellWord } from '../terminal/text';

/** Settings that decide no figure. */
const LEFT_OUT = ['charts', 'checkpointEvery', 'varyFolder'];

/** Defaults that would only make the command longer. */
const DEFAULTS: Readonly<Record<string, unknown>> = {
  evaluationSize: 10_000,
  tuneSeeds: 5,
  points: 400,
  logEvery: 600,
};

const isPlain = (value: unknown): boolean => typeof value !== 'object';

/** An entry of `--optimizers` as text, if its label and the settings for all say everything about it. */
function choiceText(entry: unknown, shared: RunRecord['config']): string | undefined {
  if (typeof entry === 'string') return entry;
  const { optimizer, label = optimizer, options = {}, learningRate, schedule } = Object(entry);
  if (label !== optimizer && !label.startsWith(`${optimizer}:`)) return undefined;
  const said = parseChoice(label);
  const all = { ...Object(shared.options), ...said.options };
  const isSaid =
    Object.keys(options).every((name) => String(all[name]) === String(options[name])) &&
    learningRate === said.learningRate &&
    [undefined, said.schedule ?? shared.schedule].includes(schedule);
  return isSaid ? label : undefined;
}

/** The words that give a setting. Nothing if no flag can. */
function wordsOf(key: string, config: RunRecord['config']): string[] | undefined {
  const value = config[key];
  const flag = flagName(key);
  if (key === 'parts') return [value].flat().map(String);
  const options = Object.entries(Object(config.options));
  // After the optimizer's name, an option cannot be taken for a flag of the command.
  if (key === 'optimizer')
    return [flag, [value, ...options.map((pair) => pair.join('='))].join(':')];
  if (key === 'options')
    return 'optimizer' in config
      ? []
      : options.flatMap(([name, own]) => [flagName(name), String(own)]);
  if (key === 'vary') {
    return Object.entries<unknown[]>(Object(value)).flatMap(([name, values]) => [
      flag,
      `${name}=${values.some((own) => String(own).includes(',')) ? `${values.join(';')};` : values.join(',')}`,
    ]);
  }
  if (key === 'init' || key === 'loss')
    return [flag, isPlain(value) ? String(value) : JSON.stringify(value)];
  if (typeof value === 'boolean' && key !== 'header') return value ? [flag] : [];
  const items =
    key === 'optimizers'
      ? [value].flat().map((entry) => choiceText(entry, config))
      : [value].flat();
  return items.every((item) => item !== undefined && isPlain(item))
    ? [flag, items.join(',')]
    : undefined;
}

/** A command that repeats the run. What no flag can say, it takes from the run's own settings. */
export function commandOf({ command, config, plugins }: RunRecord): string {
  const skipped = [...LEFT_OUT, ...Object.keys(Object(config.vary)).map(camelCase)];
  const settings = Object.entries(config)
    .filter(
      ([key, value]) => value !== undefined && !skipped.includes(key) && DEFAULTS[key] !== value,
    )
    .map(([key]) => wordsOf(key, config));
  const sources = new Set(plugins.flatMap((name) => sourceOf(name) ?? []));
  const words = [
    ...settings.flatMap((own) => own ?? []),
    ...(settings.includes(undefined) ? ['--config', RUN_FILES.config] : []),
    ...[...sources].flatMap((source) => ['--plugin', source]),
  ];
  return ['qnscd', command, ...words].map(shellWord).join(' ');
}

export function originFacts(record: RunRecord): string[][] {
  const builds = (record.code ?? []).map(
    ({ version, build }) => `qnscd ${version}${build ? ` (build ${build.slice(0, 8)})` : ''}`,
  );
  return [
    ['Command', commandOf(record)],
    ['Version', [...new Set(builds)].join(', then ')],
  ];
}
