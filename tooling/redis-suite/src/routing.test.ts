import {
  appendFileSync,
  cpSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN } from './cluster.js';
import { expectAsLocal, GATED_SWEEP, logged, PLUGIN, startCluster, SWEEP } from './scenario.js';

test("a plugin's runs wait for a worker that names the same plugin, and others do not", async () => {
  const cluster = await startCluster();
  // This worker has the plugin in its folder, but not on its command line.
  const plain = await cluster.worker();
  const sweep = `${GATED_SWEEP} --optimizers gated,2-qnscd`;
  const command = cluster.qnscd(`${sweep} --queue ${cluster.url} --out queued`);
  await command.says(
    /can take these runs: \S+ lacks the plugin of the optimizer "gated"; .*--plugin/,
  );
  await (await plain.says(/done/, 5)).kill('SIGTERM');
  expect(plain.stderr).not.toContain('gated');

  const edited = readFileSync(PLUGIN, 'utf8').replace('let runs = 0', 'let runs = 1');
  writeFileSync(join(cluster.folder('elsewhere'), 'edited.mjs'), edited);
  const other = await cluster.worker({ plugin: 'edited.mjs' });
  await command.says(/has other code for the optimizer "gated"/);

  await cluster.worker({ plugin: 'gated.mjs' });
  await expectAsLocal(cluster, command, sweep, 'queued');
  expect(logged('taken', other)).toEqual([]);
});

test('a worker whose plugin package imports other code takes nothing', async () => {
  const cluster = await startCluster();
  const install = (cwd: string, factor: number): void => {
    const folder = cluster.folder(join(cwd, 'node_modules/mine'));
    const entry = readFileSync(PLUGIN, 'utf8').replace('learningRate *', 'factor * learningRate *');
    writeFileSync(join(folder, 'package.json'), '{ "name": "mine", "type": "module" }');
    writeFileSync(join(folder, 'index.js'), `import { factor } from './factor.js';\n${entry}`);
    writeFileSync(join(folder, 'factor.js'), `export const factor = ${factor};`);
  };
  install('home', 1);
  install('old', -1);
  install('new', 1);
  const older = await cluster.worker({ cwd: 'old', plugin: 'mine' });
  const sweep = GATED_SWEEP.replace('gated.mjs', 'mine');
  const command = cluster.qnscd(`${sweep} --queue ${cluster.url}`);
  await command.says(/has other code for the optimizer "gated"/);
  await cluster.worker({ cwd: 'new', plugin: 'mine' });
  await expectAsLocal(cluster, command, sweep);
  expect(logged('taken', older)).toEqual([]);
});

test('a worker of another version or build takes nothing, and the user is told', async () => {
  const cluster = await startCluster();
  const copyOfBuild = (name: string): string => {
    const copy = cluster.folder(name);
    cpSync(dirname(BIN), copy, { recursive: true });
    writeFileSync(join(copy, 'package.json'), '{ "type": "module" }');
    symlinkSync(join(BIN, '../../node_modules'), join(copy, 'node_modules'));
    return copy;
  };
  const [release, patched, same] = ['release', 'patched', 'same'].map(copyOfBuild);
  for (const name of readdirSync(release).filter((name) => name.endsWith('.js'))) {
    const text = readFileSync(join(release, name), 'utf8');
    writeFileSync(
      join(release, name),
      text.replace(/(\/\/ package\.json\nvar version = )".*"/, '$1"99.0.0"'),
    );
  }
  appendFileSync(join(patched, 'thread.js'), '// patched');

  const newer = await cluster.worker({ bin: join(release, 'qnscd.js') });
  const command = cluster.qnscd(`${SWEEP} --queue ${cluster.url}`);
  await command.says(/can take these runs: \S+ has qnscd 99\.0\.0, not \d/);
  await newer.kill('SIGTERM');
  const other = await cluster.worker({ bin: join(patched, 'qnscd.js') });
  await command.says(/can take these runs: \S+ has another build of qnscd/);
  await cluster.worker({ bin: join(same, 'qnscd.js') });
  await expectAsLocal(cluster, command, SWEEP);
  expect(logged('taken', newer, other)).toEqual([]);
});

test('a study with a script waits for a worker that names the same code, under any name', async () => {
  const cluster = await startCluster();
  const circuit = (axis: string) =>
    `import { gates, parameter } from '@qnscd/simulator';
     export default ({ qubits }) => [0, 1, qubits - 1].map((q, k) => gates.r${axis}(q, parameter(k)));`;
  writeFileSync(join(cluster.folder('home'), 'mine.ts'), circuit('y'));
  writeFileSync(join(cluster.folder('elsewhere'), 'mine.ts'), circuit('x'));
  writeFileSync(join(cluster.folder('elsewhere'), 'copy.ts'), circuit('y'));
  const other = await cluster.worker({ url: `${cluster.url} --circuit mine.ts` });
  const sweep = `${SWEEP} --optimizers layer-sgd --vary circuit=mine.ts:qubits=3,mine.ts:qubits=4`;
  const command = cluster.qnscd(`${sweep} --queue ${cluster.url} --out queued`);
  await command.says(/has no or other code for mine.ts/);
  await cluster.worker({ url: `${cluster.url} --circuit copy.ts` });
  await expectAsLocal(cluster, command, sweep, 'queued');
  expect(logged('taken', other)).toEqual([]);
});
