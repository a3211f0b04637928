import { expect, test } from 'vitest';
import { workspace } from '../../test/cli.js';
import { camelCase } from './load';
import { repeatedKeys } from './repeated';

const { qnscd, write } = workspace();

test('every setting that is dropped for a later one is named', () => {
  write('twice.json', '{ "log-every": 5, "logEvery": 0, "evaluationSize": 10 }');
  const { status, stderr } = qnscd(
    'train --config twice.json --circuit 3q --circuit=4q --copies 6 --copies 6 --quiet --quiet ' +
      '--optimizer 2-qnscd:beta=1:beta=2 --beta 3',
  );
  expect(status).toBe(0);
  expect(stderr.split('\n').filter((line) => line.includes('more than once'))).toEqual([
    'note: --circuit is given more than once; 4q is used, and 3q is dropped',
    'note: twice.json: logEvery is given more than once; the last value is used',
    'note: 2-qnscd:beta=1:beta=2: beta is given more than once; 2 is used, and 1 is dropped',
    'note: --beta is given more than once; 2 is used, and 3 is dropped',
  ]);
});

test('a key is repeated only within one object', () => {
  const json = '{ "a": [{ "b": 1 }, { "b": "\\"a\\": {" }], "c": { "a": 1, "a": 2 }, "b": "c" }';
  expect(repeatedKeys(json, camelCase)).toEqual(['a']);
});
