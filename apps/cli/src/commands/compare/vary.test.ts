import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, workspace } from '../../../test/cli.js';
import { comparisonSchema } from '../../config/comparison-schema';
import { casesOf } from './cases';
import { axisOf } from './charts';

const { contents, cwd, json, path, refuses, write } = workspace();

const SMALL =
  'compare --optimizers 2-qnscd,6-rqsgd --seeds 2 --copies 120 --points 2 --evaluation-size 50';

test('each case of a study is the comparison that its settings give alone', () => {
  write('flips.json', '{ "readoutError": 0.2 }');
  const study = json(
    `${SMALL} --vary noise=none,flips.json --vary beta=1,2 --vary rounds=2 --out study`,
  );
  expect(study.comparisons.map(({ settings }) => Object.values(settings).join())).toEqual([
    'none,1,2',
    'none,2,2',
    'flips.json,1,2',
    'flips.json,2,2',
  ]);
  const alone = json(`${SMALL} --noise flips.json --beta 1 --rounds 2`);
  expect(study.comparisons[2]).toEqual({ settings: expect.anything(), ...alone });

  const files = contents('study');
  const runs = files['runs.csv'].trim().split('\n');
  expect(runs[0]).toMatch(/^noise,beta,rounds,label,.*,roundsUsed,shots,twoQubitGates$/);
  expect(runs).toHaveLength(1 + 4 * 2 * 2);
  const { expectedAccuracy } = alone.rows[0].runs[1];
  const end = /^flips.json,1,2,2-qnscd,.*,1,120,accuracy,(.*)$/m.exec(files['seed-curves.csv']);
  expect(Number(end[1])).toBeCloseTo(expectedAccuracy, 12);
  // 6-rqsgd has no β, so its runs are done once for both values.
  expect(files['trials.jsonl'].trim().split('\n')).toHaveLength(12);
  expect(files['vary-beta.svg']).toMatch(/middle half of the seeds/);
  expect(files['vary-beta.svg']).toMatch(/>6-rqsgd</);
  expect(files['vary-noise.pdf']).toMatch(/^%PDF/);

  // From another folder, `resume` finds the varied file, and saves the same bytes.
  mkdirSync(path('elsewhere'));
  execFileSync(process.execPath, [BIN, 'resume', '../study', '--quiet'], {
    cwd: path('elsewhere'),
  });
  expect(contents('study')).toEqual(files);

  const [, command] = /^% Command: qnscd (.*)$/m.exec(files['results.tex']);
  expect(files['report.html']).toMatch(/qnscd \d+\.\d+\.\d+ \(build \w+\)/);
  expect(command).not.toContain(cwd);
  expect(json(command)).toEqual(study);
});

test('a bad key or value is refused before anything is saved', () => {
  refuses(`${SMALL} --vary bta=1,2`, /unknown setting "bta". Did you mean "beta"/);
  refuses(`${SMALL} --vary target=0.8,80 --out never`, /with target = 80: --target: expected/);
  expect(existsSync(path('never'))).toBe(false);
});

test('a setting has a numeric axis where its values differ in one number', () => {
  expect(axisOf('rounds', [3, 100])).toMatchObject({ axis: { scale: 'log' }, places: [3, 100] });
  expect(axisOf('noise', ['none', 'readout:0.1', 'readout:0.2']).places).toEqual([0, 0.1, 0.2]);
  expect(axisOf('circuit', ['ring:4x2', 'ring:4x3']).places).toEqual([2, 3]);
  for (const values of [
    ['3q', '4q'],
    ['ring:3x2', 'ring:4x3'],
    ['none', 5],
    ['a:1', 'b:2'],
  ])
    expect(axisOf('circuit', values).axis.scale).toBe('names');
});

test('none leaves a setting out, unless it is a value of that setting', () => {
  const base = comparisonSchema.parse({ rounds: 5, vary: ['rounds=none', 'scaling=none'] });
  expect(casesOf(base, [])[0].config).toMatchObject({ scaling: 'none' });
  expect(casesOf(base, [])[0].config.rounds).toBeUndefined();
});
