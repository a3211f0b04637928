import { describe, expect, test } from 'vitest';
import { commandsOf, namesOf, resultOf } from './command-line.js';
import { releases, ROOT } from './releases.js';

/** Each place where today's value lacks or changes something that the released value had. */
function differences(released, today, path = '') {
  if (typeof released === 'number') {
    if (typeof today === 'number' && Math.abs(released - today) <= 1e-8) return [];
  } else if (released && typeof released === 'object' && today && typeof today === 'object') {
    if (Array.isArray(released) && released.length !== today.length) return [`${path}.length`];
    return Object.entries(released).flatMap(([key, value]) =>
      differences(value, today[key], `${path}.${key}`),
    );
  } else if (released === today) return [];
  return [`${path} was ${JSON.stringify(released)} and is ${JSON.stringify(today)}`];
}

/** The parts of results that were wrong in a release. */
const CORRECTED = [
  // The bootstrap's "95%" interval missed the truth in a quarter of comparisons with three seeds.
  /\.difference\.interval\b/,
];

describe.each(releases())('the command of $version', ({ read, json }) => {
  test('keeps its commands, arguments and flags', () => {
    const relaxed = /was "(required|none)" and is "optional"/;
    const lost = differences(json('commands.json'), commandsOf(ROOT));
    expect(lost.filter((line) => !relaxed.test(line))).toEqual([]);
  });

  test('keeps the names of its optimizers, circuits and the rest', () => {
    const today = namesOf(ROOT);
    for (const [kind, names] of Object.entries(json('names.json'))) {
      expect(today[kind]).toEqual(expect.arrayContaining(names));
    }
  });

  const results = read('results.jsonl').trim().split('\n').map(JSON.parse);
  test.each(results.map(({ command, result }) => [command, result]))('%s', (command, result) => {
    const lost = differences(result, resultOf(ROOT, command));
    expect(lost.filter((line) => !CORRECTED.some((part) => part.test(line)))).toEqual([]);
  });
});
