// What a build of the command promises: its commands and flags, and what it prints with --json.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './releases.js';

const run = (checkout, args, cwd) =>
  execFileSync(process.execPath, [join(checkout, 'apps/cli/dist/qnscd.js'), ...args], {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: 2 ** 28,
  });

const kindOf = (value) => (!value ? 'none' : value.startsWith('<') ? 'required' : 'optional');

/** For each command, whether each argument and each flag's value is required, optional or none. */
export function commandsOf(checkout) {
  const listed = run(checkout, ['--help']).split('Commands:')[1];
  const names = [...listed.matchAll(/^ {2}([a-z-]+) \[options\]/gm)].map(([, name]) => name);
  const entries = names.map((name) => {
    const help = run(checkout, [name, '--help']);
    const operands = help.split('\n')[0].split('[options]')[1].split(' ').filter(Boolean);
    const flags = [...help.matchAll(/^ {2}(?:-\w, )?(--[a-z\d-]+)(?: ([<[]))?/gm)].map(
      ([, flag, value]) => [flag, kindOf(value)],
    );
    return [name, { arguments: operands.map(kindOf), flags: Object.fromEntries(flags) }];
  });
  return Object.fromEntries(entries);
}

/** Every name that `qnscd list` offers, by kind. */
export function namesOf(checkout) {
  const kinds = Object.entries(JSON.parse(run(checkout, ['list', '--json'])));
  return Object.fromEntries(kinds.map(([kind, items]) => [kind, items.map(({ name }) => name)]));
}

/** What a command prints with --json, in a fresh copy of the stored runs and their files. */
export function resultOf(checkout, command) {
  const folder = mkdtempSync(join(tmpdir(), 'qnscd-'));
  try {
    cpSync(join(ROOT, 'apps/cli/test/fixtures'), folder, { recursive: true });
    const printed = run(checkout, [...command.split(' '), '--json'], folder);
    return JSON.parse(printed.replaceAll(`${folder}/`, ''));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
