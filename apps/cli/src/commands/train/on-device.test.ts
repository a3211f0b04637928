import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answerTo } from '../../../../../packages/training/test/backend.js';
import { workspace } from '../../../test/cli.js';

const { json, path, refuses, write } = workspace();
const train = 'train --optimizer layer-sgd --copies 40 --evaluation-size 10 --no-charts';

function answer({ waiting }) {
  write('answer.json', JSON.stringify(answerTo(JSON.parse(readFileSync(path(waiting), 'utf8')))));
}

test('job files train a run, which has no result while it is trained further', () => {
  answer(json(`${train} --rounds 1 --device manual --out run`));
  expect(json('resume run --outcomes answer.json')).toMatchObject({
    device: 'manual',
    rounds: 1,
    jobs: 1,
    shots: 40,
  });
  expect(json('resume run --copies 80 --rounds 2').waiting).toMatch(/round-2-\w+\.json$/);
  expect(['result', 'parameters'].filter((name) => existsSync(path(`run/${name}.json`)))).toEqual(
    [],
  );
});

test('nothing goes to a paid device without consent', () => {
  write('paid.mjs', "export default { name: 'dear', paid: true, run: () => process.exit(9) };");
  refuses(`${train} --device paid.mjs --out paid`, /dear may charge for 10 jobs with 40 shots/);
  expect(existsSync(path('paid'))).toBe(false);
});

test('an endless history is refused', () =>
  refuses('train --copies 1e15 --log-every 1', /more than 3,000,000 rows/));
