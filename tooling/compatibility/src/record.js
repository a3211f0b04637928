// Writes down what a built checkout promises: node src/record.js CHECKOUT VERSION
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { apiReport, packagesOf } from './api-report.js';
import { commandsOf, namesOf, resultOf } from './command-line.js';
import { RELEASED } from './releases.js';

const [given, version] = process.argv.slice(2);
if (!version) throw new Error('usage: node src/record.js CHECKOUT VERSION');
const checkout = resolve(given);
const folder = join(RELEASED, version);
mkdirSync(folder, { recursive: true });
const save = (name, value) =>
  writeFileSync(join(folder, name), `${JSON.stringify(value, null, 1)}\n`);

const exports = {};
for (const described of packagesOf(checkout)) {
  const report = apiReport(described);
  writeFileSync(join(folder, `${described.folder}.api.txt`), report.text);
  exports[described.folder] = report.exports;
}
save('exports.json', exports);
save('commands.json', commandsOf(checkout));
const names = namesOf(checkout);
save('names.json', names);

const SHORT = '--copies 2400 --evaluation-size 50 --log-every 1200 --seed 7';
const FILE = '--data format-1/states.csv';
const commands = [
  ...names.optimizers.map((name) => `train --optimizer ${name} ${SHORT}`),
  `train --circuit 4q --noise depolarizing:0.01,readout:0.02 ${SHORT}`,
  `train --circuit 6q-1 --optimizer layer-qngd ${SHORT}`,
  `train --circuit brickwork:2x2 ${FILE} --validation 0.25 ${SHORT}`,
  'train --hamiltonian ising:3 --optimizer layer-asgd --copies 1200',
  'train --hamiltonian h2 --circuit uccsd --optimizer adam --copies 6000',
  ...['train', 'file', 'energy', 'compare'].map((name) => `resume format-1/unfinished-${name}`),
  'resume format-1/train --copies 2400',
  'evaluate format-1/train --metric eqfim,bures',
  'dataset format-1/states.csv',
  'dataset paper --size 100',
  'simulate format-1/teleport.qasm',
  'export format-1/train',
];
const lines = commands.map(
  (command) => `${JSON.stringify({ command, result: resultOf(checkout, command) })}\n`,
);
writeFileSync(join(folder, 'results.jsonl'), lines.join(''));
