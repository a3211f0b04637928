import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { workspace } from '../../../apps/cli/test/cli.js';
import { python } from './python.js';

const { cwd, json } = workspace();
const SCRIPT = fileURLToPath(new URL('../python/pennylane_shadows.py', import.meta.url));

test("a fit to PennyLane's shadows classifies PennyLane's states, however the arrays are saved", () => {
  execFileSync(python(), [SCRIPT], { cwd });
  const train = 'train --circuit hardware-efficient --measurements';
  const fit = json(`${train} by-state.npz --out run`);
  const exact = json('evaluate run --data states.npz');
  expect(exact.optimalAccuracy).toBeGreaterThan(0.95);
  expect(exact.expectedAccuracy).toBeGreaterThan(exact.optimalAccuracy - 0.02);
  expect(fit.accuracyInterval[0]).toBeLessThan(exact.expectedAccuracy);
  expect(fit.accuracyInterval[1]).toBeGreaterThan(exact.expectedAccuracy);
  expect(json(`${train} by-shot.npz`)).toEqual(fit);
  expect(json(`${train} shadows.npy --labels labels.npy`)).toEqual(fit);
});
