import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copyRepository, scratch, tool } from './outside.js';
import { manifestOf, PUBLISHED, ROOT } from './pack.js';

const { start } = scratch();

/** Releases all that is pending, and then one more change. Returns the packages that this bumps. */
function bumpedBy(name, bump) {
  const repository = start(name);
  const { cwd, run, write } = repository;
  copyRepository(repository);
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  const versions = () => PUBLISHED.map((folder) => manifestOf(join(cwd, folder)).version);
  if (readdirSync(join(cwd, '.changeset')).some((file) => file.endsWith('.md')))
    run(tool('changeset'), 'version');
  const before = versions();
  write('.changeset/next.md', `---\n'@qnscd/${name}': ${bump}\n---\n\nA change.\n`);
  run(tool('changeset'), 'version');
  const bumped = PUBLISHED.filter((_, k) => versions()[k] !== before[k]);
  return bumped.map((folder) => folder.split(/[\\/]/)[1]).sort();
}

test('a breaking change bumps its package and the dependents, and nothing else', () => {
  expect(bumpedBy('optimizers', 'major')).toEqual(['cli', 'optimizers', 'rivals', 'training']);
});

test('a fix bumps its package, and the command, whose bundle holds it', () => {
  expect(bumpedBy('simulator', 'patch')).toEqual(['cli', 'simulator']);
});
