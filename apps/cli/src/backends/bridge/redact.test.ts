import { expect, test } from 'vitest';
import { redact } from './redact';

const KEY = 'Zk3' + 'x_9Qw-'.repeat(7);

test.each([
  [`401 for the key ${KEY}.`, '401 for the key [hidden].'],
  [
    'proxy https://ann:hunter2@proxy.test:80 refused',
    'proxy https://[hidden]@proxy.test:80 refused',
  ],
  ['GET /jobs?apikey=hunter2&limit=1', 'GET /jobs?apikey=[hidden]&limit=1'],
  [`{'token': 'hunter2', 'tries': 3}`, `{'token': '[hidden], 'tries': 3}`],
  ['Authorization: Bearer ab1.cd2', 'Authorization: Bearer [hidden]'],
  [`AKIA${'A1'.repeat(8)} is unknown`, '[hidden] is unknown'],
  ['my phrase is "open sesame"\nand wrong', 'my phrase is "[hidden]" and wrong'],
])('hides the secret in %s', (message, shown) => {
  expect(redact(message, { QISKIT_IBM_TOKEN: 'open sesame', HOME: 'phrase is' })).toBe(shown);
});

test.each([
  'arn:aws:braket:eu-north-1:123456789012:quantum-task/0b8f2c1e-7a3d-4e5f-9a6b-1c2d3e4f5a6b',
  'AccountNotFoundError: Unable to find account. Invalid token: it has expired',
])('keeps %s', (message) => expect(redact(message, {})).toBe(message));
