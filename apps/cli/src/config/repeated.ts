/* A setting that is given twice has its last value. The user is told of the one that is dropped. */
import type { Command } from 'commander';
import { note } from '../terminal/notes';

export function noteDropped(setting: string, dropped: unknown, used: unknown): void {
  if (dropped === undefined || String(dropped) === String(used)) return;
  note(`${setting} is given more than once; ${used} is used, and ${dropped} is dropped`);
}

/** Watches each flag of the command that does not collect its values. */
export function noteRepeatedFlags(command: Command): void {
  for (const option of command.options) {
    if (option.parseArg || option.variadic) continue;
    let last: unknown;
    command.on(`option:${option.name()}`, (value: unknown = true) => {
      // The URL of a queue may hold a password.
      if (option.long !== '--queue') noteDropped(String(option.long), last, value ?? true);
      else if (last !== undefined && last !== value)
        noteDropped('--queue', 'the first', 'the last');
      last = value ?? true;
    });
  }
}

/** The keys that one object of a valid JSON text has twice, once `spell` has been applied to them. */
export function repeatedKeys(json: string, spell: (key: string) => string): string[] {
  const objects: Set<string>[] = [];
  const repeated: string[] = [];
  for (const [token, text, colon] of json.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?|[{}]/g)) {
    if (token === '{') objects.push(new Set());
    else if (token === '}') objects.pop();
    else if (colon) {
      const key = spell(JSON.parse(text));
      if (objects.at(-1)?.has(key)) repeated.push(key);
      objects.at(-1)?.add(key);
    }
  }
  return repeated;
}
