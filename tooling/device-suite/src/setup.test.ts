import { describe, expect, test } from 'vitest';
import { workspace } from '../../../apps/cli/test/cli.js';
import { usePython } from './python.js';

const { refuses, json } = workspace();

describe('without the SDKs', () => {
  usePython('bare');

  test.each([
    ['qiskit:aer', /-m pip install --upgrade qiskit-ibm-runtime qiskit-aer qiskit-qasm3-import`/],
    ['braket:local', /-m pip install --upgrade amazon-braket-sdk`/],
  ])('%s gives the line that installs its own', (device, line) =>
    refuses(`train --device ${device}`, line),
  );

  test('a missing Python gives that line too', () => {
    process.env.QNSCD_PYTHON += '-missing';
    refuses('train --device braket:local', /no Python 3.10.* pip install amazon-braket-sdk`/);
  });
});

describe('with the SDKs', () => {
  usePython('offline');

  test("a slip in an offline model's name is refused offline", () =>
    refuses('train --device qiskit:fake_manilla', /did you mean qiskit:fake_manila\?/));

  test('a dry run counts the gates that routing adds', () => {
    const run = '--circuit 5q-1 --optimizer 2-qnscd --copies 12 --rounds 1 --dry-run';
    const { paid, twoQubitGates, compiled } = json(`train ${run} --device qiskit:fake_manila`);
    expect(paid).toBe(false);
    expect(compiled.twoQubitGates).toBeGreaterThan(twoQubitGates);
  });

  test('a circuit that is too wide is refused', () =>
    refuses(
      'train --circuit 6q-1 --copies 12 --rounds 1 --device qiskit:fake_manila',
      /needs 6 qubits, but the device has 5/,
    ));
});
