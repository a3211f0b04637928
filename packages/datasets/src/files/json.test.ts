import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contentsOf } from '../../test/contents.js';
import { readDataFile } from './index';

const open = (text, options) => readDataFile(Buffer.from(text), options);
const STATES = [
  [0.6, 0, 0, 0.8, 0, 0, 0, 0],
  [0, 0, 0, 0, 1, 0, 0, 0],
];

test.each([
  '{"states": [[0.6, [0, 0.8], 0, 0], [0, 0, 1, 0]], "labels": ["b", "a"]}',
  '{"X": [[[0.6, 0], [0, 0.8], 0, 0], [0, 0, [1, 0], 0]], "Y": ["b", "a"], "seed": 3}',
  '{"mine": [["0.6", "0.8j", 0, 0], [0, 0, "(1+0j)", 0]], "phase": ["b", "a"]}',
  '{"states": {"re": [[0.6, 0, 0, 0], [0, 0, 1, 0]], "im": [[0, 0.8, 0, 0], [0, 0, 0, 0]]}, "labels": ["b", "a"]}',
  '{"real": [[0.6, 0, 0, 0], [0, 0, 1, 0]], "imag": [[0, 0.8, 0, 0], [0, 0, 0, 0]], "labels": [1, 0], "classes": ["a", "b"]}',
  '[{"state": [0.6, {"re": 0, "im": 0.8}, 0, 0], "label": "b"}, {"Label": "a", "State": [0, 0, 1, 0]}]',
  '[{"re": [0.6, 0, 0, 0], "im": [0, 0.8, 0, 0], "y": "b"}, {"re": [0, 0, 1, 0], "im": [0, 0, 0, 0], "y": "a"}]',
  '{"0": {"state": [0.6, "0.8j", 0, 0], "label": "b"}, "1": {"state": [0, 0, 1, 0], "label": "a"}}',
  '{"samples": [{"ket": [0.6, "0.8i", 0, 0], "label": "b"}, {"ket": [0, 0, 1, 0], "label": "a"}]}',
  '{"amplitudes": [0.6, [0, 0.8], 0, 0], "label": "b"}\r\n\r\n{"amplitudes": [0, 0, 1, 0], "label": "a"}\r\n',
])('%s is read', (text) =>
  expect(contentsOf(open(text).ensemble)).toEqual({ states: STATES, labels: ['b', 'a'] }),
);

test.each(['[[0.6, "0.8j", 0, 0],\n[0, 0, 1, 0]]', '[0.6, "0.8j", 0, 0]\n[0, 0, 1, 0]'])(
  '%j has no labels',
  (text) => {
    const { ensemble, hasLabels } = open(text);
    expect([contentsOf(ensemble).states, hasLabels]).toEqual([STATES, false]);
  },
);

test('density matrices are known by their shape or their key', () => {
  expect(open('[[[0.5, "0.1j"], ["-0.1j", 0.5]]]').ensemble.weights(0)).toEqual([
    expect.closeTo(0.6, 14),
    expect.closeTo(0.4, 14),
  ]);
  expect(open('{"rho": [[[0.5, 0.5], [0.5, 0.5]]], "labels": [1]}').layout).toBe('matrices');
});

test.each([
  ['[[1, 0], [1, 0, 0]]', /^item 1: expected a list of 2.*got one of 3/],
  ['{"states": [[1, 0], [1, null]]}', /^key "states": item 1: entry \[1\]: .*got null/],
  ['{"state": [1, 0], "label": 1}\n{"state": [1, 0], "label": 1,}', /^line 2, column 29: /],
  ['{"state": [1, 0], "label": 1}\n{"label": 1}', /^line 2: .*the key "state"/],
  ['{"state": [1, 0], "label": 1}\n{"state": [1, 0]}', /label of state 1 \(line 2\) is empty/],
  ['{"states": [[1, 0]], "labels": [[2, 1]]}', /label of state 0: expected a one-hot label/],
  ['{"states": [[1, 0]], "labels": [1], "weights": [-1]}', /weight of state 0/],
  ['{"states": [[1, 0]], "labels": ["a"], "classes": ["a", "a"]}', /distinct classes/],
  ['{"formatVersion": 2, "states": []}', /format version 2/],
  ['{"1": {"a": 1, "b": 0}, "0": {"a": 0, "b": 1}}', /not in the order of their numbers/],
  ['[]', /one or more states/],
  ['{}', /no states/],
])('refuses %j', (text, message) => expect(() => open(text)).toThrow(message));

test('any JSON gives a result or an InputError', () => {
  const key = fc.constantFrom(
    'states',
    'label',
    'labels',
    'classes',
    'weights',
    'weight',
    'columns',
    'data',
    're',
    'im',
    '0',
    '1',
    'rho',
    'formatVersion',
    '__proto__',
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(0, 1, 'a', '', null, true, [1, 0], [[1, 0]]),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(key, tie('value'), { maxKeys: 3 }),
    ),
  }));
  const property = fc.property(
    fc.array(value, { minLength: 1, maxLength: 2 }),
    fc.boolean(),
    (lines, asLabels) => {
      const file = {
        name: 'any.json',
        bytes: Buffer.from(lines.map((line) => JSON.stringify(line)).join('\n')),
      };
      try {
        const { ensemble } = asLabels
          ? open('[1, 0]', { labelFile: file })
          : readDataFile(file.bytes, file);
        expect(ensemble.size).toBeGreaterThan(0);
      } catch (error) {
        expect(error.name, error.stack).toBe('InputError');
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
