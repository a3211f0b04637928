import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../../test/cli.js';

const { json, path, qnscd, refuses, write } = workspace();

/** A plugin's text, with some fields replaced. */
const plugin = (fields = '') => `{
  contract: 1, name: 'mine', description: 'Mine', access: 'single-copy', learningRate: 1,
  options: { stride: { type: 'number', min: 0, default: 1, description: 'How far it moves' } },
  copiesPerStep: () => 1,
  step(_, { parameters, device, options }) { device.take(); parameters[0] = options.stride; },
  ${fields}
}`;
const quick = '--copies 3 --log-every 0 --evaluation-size 10';

test("a TypeScript file may import qnscd's packages, and its options become flags", () => {
  write(
    'mine.ts',
    `import { defineOptimizer } from '@qnscd/optimizers';
     console.log('chatter' as string);
     export default defineOptimizer(${plugin()});`,
  );
  expect(json(`train --plugin mine.ts --stride 7 ${quick}`).parameters[0]).toBe(7);
  expect(qnscd('train --plugin mine.ts --help').stdout).toMatch(
    /--stride <number> +How far it moves/,
  );
  refuses(
    'train --plugin mine.ts --stride -1',
    /--stride of mine: expected a number of at least 0/,
  );
});

test('a plugin keeps the names that the command has taken since contract 1', () => {
  const text = plugin("name: 'layer-momentum'").replaceAll('stride', 'rounds');
  write('old.mjs', `export default ${text};`);
  write('old.json', JSON.stringify({ rounds: 5 }));
  const train = (flags) => json(`train --plugin old.mjs ${quick} ${flags}`);
  const byFlag = train('--rounds 7');
  expect([byFlag.parameters[0], byFlag.rounds]).toEqual([7, undefined]);
  expect(train('--config old.json').parameters[0]).toBe(5);
  expect(train('--optimizer layer-momentum:rounds=4 --rounds 3')).toMatchObject({
    options: { rounds: 4 },
    rounds: 3,
  });
});

test('an installed package runs on workers, with its options from a configuration file', () => {
  const example = new URL('../../../../tooling/example-plugin/', import.meta.url);
  for (const name of ['package.json', 'src/index.js'])
    cpSync(new URL(name, example), path('node_modules/qnscd-plugin-example', name));
  write('votes.json', JSON.stringify({ votes: 7, optimizers: ['sign-sgd'], seeds: 1, copies: 20 }));
  const { rows } = json('compare --plugin qnscd-plugin-example --config votes.json');
  expect(rows[0].runs[0].copies).toBe(14);
});

test('a folder or a configuration file never loads code', () => {
  write('mine.js', `module.exports = ${plugin()};`);
  json(`train --plugin ./mine.js ${quick} --no-charts --out run`);
  refuses('resume run', /uses the optimizer "mine" of a plugin.*--plugin/);
  expect(json('resume run --plugin ./mine.js --copies 5').copies).toBe(5);
  write('sly.json', '{ "plugin": "./mine.js" }');
  refuses('train --config sly.json', /never loads code/);
});

test.each([
  [
    "step() { throw new Error('oops'); }",
    /"mine" failed after 0 copies: oops \(at .*bad.mjs:6:\d+\)/,
  ],
  [
    "step(_, { device }) { device.run(device.take(), [{ kind: 'gate' }]); }",
    /but got gates.*createCircuit.*bad.mjs:6/,
  ],
  ['step(_, c) { c.device.take(); c.parameters[1] = NaN; }', /"mine" diverged: parameter 1 is NaN/],
  ['step() {}', /"mine" used no copies/],
  ["name: 'gd'", /plugin bad.mjs: the name "gd" is taken by a built-in/],
  ['contract: 2', /plugin bad.mjs: optimizer "mine" targets contract 2/],
  ['} {', /plugin bad.mjs: it failed to load/],
])('a plugin with %s is named in the message', (fields, message) => {
  write('bad.mjs', `export default ${plugin(fields)};`);
  refuses(`train --plugin bad.mjs ${quick} --quiet`, message);
});

test('a new plugin package passes its test, with nothing installed', () => {
  json('create-plugin fresh');
  const { status, stdout } = spawnSync('npm test', {
    cwd: path('fresh'),
    shell: true,
    encoding: 'utf8',
  });
  expect([status, stdout.match(/ passed /g)?.length]).toEqual([0, 6]);
  expect(readFileSync(path('fresh/package.json'), 'utf8')).not.toMatch(/file:|\.\.\//);
  refuses('create-plugin fresh', /fresh exists already/);
});

test('the rivals load with nothing installed, on workers too', () => {
  const { rows } = json(
    'compare --plugin @qnscd/rivals --hamiltonian h2 --circuit uccsd --init zeros --optimizers nft,gcans --seeds 1 --copies 3000',
  );
  expect(rows.map(({ runs }) => runs[0].expectedLoss < -1)).toEqual([true, true]);
});
