import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../../test/cli.js';

const { json, path, qnscd, refuses, write } = workspace();

const CIRCUIT = `
  import { writeFileSync } from 'node:fs';
  import { gates, parameter } from '@qnscd/simulator';
  writeFileSync('ran', '');
  export default ({ turns = 1 }: { turns?: number }) =>
    Array.from({ length: turns }, (_, k) => gates.ry(0, parameter(k)));`;

/** |0⟩ against cos a·|0⟩ + sin a·|1⟩, whose Helstrom accuracy is (1 + sin a) / 2. */
const generator = (label = 'random.integer(2)', scale = 1) => `
  export default ({ qubits, angle = 1 }) => ({
    qubits,
    classes: ['plain', 'turned'],
    draw(amplitudes, random) {
      const label = ${label};
      amplitudes[0] = ${scale} * Math.cos(label * angle);
      if (label) amplitudes[2] = Math.sin(angle);
      return label;
    },
  });`;

write('turn.ts', CIRCUIT);
write('pair.mjs', generator());

test('scripts with settings can be varied on threads, and reach the known optimum', () => {
  const { comparisons } = json(
    'compare --circuit turn.ts:turns=2 --vary data=pair.mjs:angle=0.5,pair.mjs:angle=1 ' +
      '--optimizers gd:batch=50 --copies 3000 --seeds 1 --points 2 --workers 1',
  );
  for (const [k, angle] of [0.5, 1].entries()) {
    const [run] = comparisons[k].rows[0].runs;
    expect(run.parameters).toHaveLength(2);
    expect(Math.abs(run.expectedAccuracy - (1 + Math.sin(angle)) / 2)).toBeLessThan(0.02);
  }
});

test('only the command line can have a script run, and resume says when it has changed', () => {
  json(
    'train --circuit turn.ts --data pair.mjs --optimizer layer-sgd --copies 9 --no-charts --out run',
  );
  write('turn.ts', CIRCUIT.replace("'ran'", "'ran-again'"));
  refuses(
    'resume run',
    /turn.ts is code, which runs only if the command line names it; add --circuit/,
  );
  refuses('train --config run/config.json', /turn.ts is code/);
  expect(existsSync(path('ran-again'))).toBe(false);
  const { status, stderr } = qnscd('resume run --copies 12 --circuit turn.ts --data pair.mjs');
  expect(stderr).toMatch(/the code of ".*turn.ts" has changed/);
  expect(status).toBe(0);
});

test.each([
  [generator('random.sign() - 2'), '', /the label -\d; return an index/],
  [generator('0', 2), '', /has the norm 2/],
  [
    generator('(globalThis.count = (globalThis.count ?? 0) + 1) % 3 % 2'),
    '',
    /one seed gives other/,
  ],
  [generator(), ':angel=2', /does not use the setting angel/],
])('a generator that would give wrong figures is refused: %#', (code, settings, message) => {
  write('bad.mjs', code);
  refuses(`train --circuit turn.ts --data bad.mjs${settings}`, message);
});
