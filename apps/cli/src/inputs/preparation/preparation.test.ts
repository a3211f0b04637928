import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { recipeOf } from '@qnscd/datasets';
import { describe, expect, test } from 'vitest';
import { workspace } from '../../../test/cli.js';
import { setupSchema } from '../../config/run-schema';
import { disk } from '../../disk/files';
import { loadSetup } from '../setup';

const { json, path, qnscd, write } = workspace();

const load = ({ data, ...settings }) =>
  loadSetup(setupSchema.parse({ circuit: 'brickwork:x2', data: path(data), ...settings }), disk);

const valuesOf = (ensemble) =>
  Array.from({ length: ensemble.size }, (_, index) => [...recipeOf(ensemble, index).values]);

const qasm = (body) => `OPENQASM 3.0;\ninclude "stdgates.inc";\n${body}\n`;

const rows = Array.from({ length: 12 }, (_, k) => [k + 0.5, 90.5 - k * k, 'abc'[k >> 2]].join());
write('table.csv', ['size,mass,kind', ...rows].join('\n'));

describe('a named encoding', () => {
  test('is scaled on the training rows alone, whichever are held out', async () => {
    const ranges = new Set();
    for (let seed = 0; seed < 6; seed++) {
      const setup = await load({ data: 'table.csv', prepare: 'angles', validation: 0.5, seed });
      const angles = valuesOf(setup.dataset).map(([size]) => size);
      expect([angles[0], angles.at(-1)]).toEqual([0, Math.PI]);
      ranges.add(`${setup.scaling.low} ${setup.scaling.high}`);
    }
    expect(ranges.size).toBeGreaterThan(1);
  });

  test('scales a validation file as it did the training file, by the names of the columns', async () => {
    write('held.csv', 'kind,mass,size\nc,30,6\na,1000,0.5\n');
    const setup = await load({
      data: 'table.csv',
      prepare: 'angles',
      validation: path('held.csv'),
    });
    expect(valuesOf(setup.validation)).toEqual([[Math.PI / 2, Math.PI / 2], [0, Math.PI]]); // prettier-ignore
  });

  test('unequal classes get a loss table that weighs them equally, and that train takes', () => {
    write('unequal.csv', ['size,mass,kind', ...rows.slice(0, 10)].join('\n'));
    const command = 'train --data unequal.csv --prepare angles --copies 0';
    const table = '[[0,1,1],[1,0,1],[2,2,0]]';
    expect(qnscd(command).stderr).toContain(`--loss '${table}'`);
    expect(json(`${command} --loss ${table}`).classes).toEqual(['a', 'b', 'c']);
  });

  test('a run keeps its scaling and its readout, resumes, and predicts without its data', () => {
    write('own.csv', readFileSync(path('table.csv')));
    const flags = '--data own.csv --prepare angles --no-charts --optimizer layer-asgd';
    const whole = json(`train ${flags} --copies 4000`);
    json(`train ${flags} --copies 1000 --out run`);
    expect(json('resume run --copies 4000').parameters).toEqual(whole.parameters);
    expect(whole.majorityAccuracy).toBeGreaterThan(0.7);
    const all = json('predict run --data own.csv');
    expect(all.expectedAccuracy).toBeCloseTo(whole.expectedAccuracy, 12);
    rmSync(path('own.csv'));
    write('new.csv', 'mass,size\n65.5,5.5\n');
    expect(json('predict run --data new.csv').predictions[0].probabilities).toEqual(
      all.predictions[5].probabilities,
    );
  });
});

describe('a circuit with inputs', () => {
  const body =
    'input float _x_0_; input float t; qubit[1] q; reset q; ry(_x_0_ / t) q[0]; bit c; c = measure q[0];';
  write('turn.qasm', qasm(body));
  const angles = async (text, settings) => {
    write('inputs.csv', text);
    const prepare = path('turn.qasm');
    return valuesOf((await load({ data: 'inputs.csv', prepare, ...settings })).dataset).flat();
  };

  test.each([
    ['by name', 't,other,X0,label\n2,7.5,3,a\n4,8.5,1,b\n', {}],
    ['as listed', 'p,q,label\n2,3,a\n4,1,b\n', { columns: ['q', 'p'] }],
    ['by name, however they are listed', 't,x0,label\n2,3,a\n4,1,b\n', { columns: ['t', 'x0'] }],
    ['in order, without a header', '3,2,a\n1,4,b\n', {}],
  ])('takes its columns %s', async (_, text, settings) => {
    expect(await angles(text, settings)).toEqual([1.5, 0.25]);
  });

  test('takes columns whose names would otherwise mark labels or ids', async () => {
    write('xy.qasm', qasm('input float id; input float y; qubit[1] q; ry(id / y) q[0];'));
    const values = await angles('y,id,label\n2,3,a\n4,1,b\n', { prepare: path('xy.qasm') });
    expect(values).toEqual([1.5, 0.25]);
  });

  test.each([
    ['p,t,label\n2,3,a\n4,1,b\n', /no column for _x_0_.*--columns/],
    ['t,x0,label\n2,3,a\n0,1,b\n', /line 3.*not a finite number/],
    ['1.5,3,2,a\n2.5,1,4,b\n', /3 columns of data, .* the 2 inputs/],
  ])('refuses the table %j', async (text, message) => {
    await expect(angles(text)).rejects.toThrow(message);
  });
});

describe('a list of circuits', () => {
  mkdirSync(path('list'));
  write('list/zero.qasm', qasm('qubit[1] q;'));
  write('list/one.qasm', qasm('qubit[1] q; x q[0];'));
  write('list/wide.qasm', qasm('qubit[2] q;'));
  const listed = (text) => (write('list/all.csv', text), load({ data: 'list/all.csv' }));

  test.each([
    'file,label\none.qasm,b\nzero.qasm,a\n',
    'one.qasm,b\nzero.qasm,a\n',
    'label;name\r\nb;.\\one.qasm\r\na;zero.qasm\r\n',
  ])('is read from %j', async (text) => {
    const { dataset } = await listed(text);
    const amplitudes = new Float64Array(4);
    expect([dataset.size, dataset.classes[dataset.read(0, amplitudes)]]).toEqual([2, 'b']);
    expect(amplitudes[2]).toBeCloseTo(1, 12);
  });

  test.each([
    ['one.qasm,b\nlost.qasm,a\n', /line 2: .*lost.qasm: there is no such file/],
    ['one.qasm,b\nwide.qasm,a\n', /line 2.*2 qubits/],
    ['one.qasm,b\n../turn.qasm,a\n', /has inputs; give it with --prepare/],
  ])('refuses %j', async (text, message) => {
    await expect(listed(text)).rejects.toThrow(message);
  });
});

test("a job for the user's own source names classes, and one for amplitudes shows their gates", () => {
  const flags = '--optimizer auto --copies 100 --device manual';
  const { waiting } = json(`train --data source:2,classes=on/off ${flags} --out lab`);
  const { circuits } = JSON.parse(readFileSync(path(waiting), 'utf8'));
  const classes = circuits.flatMap((circuit) => circuit.rows.map((row) => row.class));
  expect(new Set(classes)).toEqual(new Set(['on', 'off']));
  expect(qnscd(`train ${flags} --dry-run`).stderr).toMatch(/11 gates a state, 4 of them on two/);
});
