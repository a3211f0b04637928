import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { pagesWithSamples, ROOT } from '../checkout';
import { samplesOf } from './blocks';
import { installPackages, runSamples } from './run';

const scratch = mkdtempSync(join(tmpdir(), 'qnscd-samples-'));
beforeAll(() => installPackages(scratch));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe('the samples of', () => {
  it.for(pagesWithSamples())('%s', async (page) => {
    const samples = samplesOf(readFileSync(join(ROOT, page), 'utf8'));
    await expect(runSamples(samples, scratch)).resolves.toHaveLength(samples.length);
  });
});

describe('the runner', () => {
  const run = (...blocks: string[]) =>
    runSamples(samplesOf(blocks.map((block) => '```' + block + '\n```').join('\n')), scratch);

  it('writes titled blocks, runs the rest in order, and skips what is marked', async () => {
    const outputs = await run(
      'json [a.json]\n[7]',
      'sh no-run\nexit 1',
      'text\nnot code',
      `js\nimport { readFileSync } from 'node:fs';
      import { drawText } from '@qnscd/circuits/drawing';
      console.log(readFileSync('a.json', 'utf8').trim(), typeof drawText);`,
    );
    expect(outputs).toEqual(['', '[7] function\n']);
  });

  it('fails on a bad import, and on a bad command that is not the last', async () => {
    await expect(run("js\nimport { nothing } from '@qnscd/simulator';")).rejects.toThrow(/nothing/);
    await expect(run('sh\nqnscd trian\nqnscd --version')).rejects.toThrow(/line 1.*trian/s);
  });

  it('refuses other commands', () => {
    expect(() => run('sh\ncd runs')).toThrow(/"cd runs" is no qnscd command/);
  });
});
