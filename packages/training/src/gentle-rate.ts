import { isClassifier } from '@qnscd/circuits';
import { occupiedQubits } from '@qnscd/circuits/internal';
import type { Copy, DeviceOptions, SamplingDevice } from '@qnscd/devices';
import { Stepper, type StepperOptions } from '@qnscd/optimizers';
import { BUILT_IN, rateFunction } from '@qnscd/optimizers/internal';
import type { Counts } from '@qnscd/simulator';

/** A start counts as near the Hartree–Fock state within this distance of zero, in radians. */
const NEAR = 2;

/**
 * Random bits may carry the parameters this far, in radians, over this many copies. Real outcomes
 * can carry them three times as far, since the eight rotations of an excitation answer alike.
 */
const [DRIFT, HORIZON] = [0.06, 210_000];

const PILOT_COPIES = 2000;

/** Answers every circuit with random bits, and so needs no simulation. */
function noiseDevice({ measurementRandom: random, beforeCopy }: DeviceOptions): SamplingDevice {
  const take = (): Copy => (beforeCopy?.(1), { label: 0 });
  const run: SamplingDevice['run'] = (_, circuits) =>
    new Uint8Array(Math.max(...[circuits].flat().map(({ bits }) => bits))).map(() =>
      random.integer(2),
    );
  const sample: SamplingDevice['sample'] = (circuits, _, shots) => {
    const counts: Counts = {};
    for (let shot = 0; shot < shots; shot++) {
      const key = run(take(), circuits).join('');
      counts[key] = (counts[key] ?? 0) + 1;
    }
    return counts;
  };
  return { take, takeIdentical: take, run, sample, swapTest: () => random.sign() };
}

/**
 * The default rates are for a random start, and their noise would carry a run far from a good one.
 * So a built-in optimizer that is started near the Hartree–Fock state gets this lower rate, found by
 * letting it step on pure noise. It is `undefined` for every other run, and where a rate is given.
 */
export function gentleRate(options: StepperOptions): number | undefined {
  const { model, optimizer, initialParameters: start } = options;
  if (!start || options.learningRate !== undefined || isClassifier(model)) return undefined;
  if (!BUILT_IN.includes(optimizer) || optimizer.ignoresRate || optimizer.access === 'exact')
    return undefined;
  if (!occupiedQubits(model.circuit) || !(Math.hypot(...Array.from(start)) <= NEAR))
    return undefined;
  const pilotOf = (changes: Partial<StepperOptions>): Stepper =>
    new Stepper({
      ...options,
      seed: 0,
      snapshot: undefined,
      createDevice: noiseDevice,
      ...changes,
    });
  const { settings } = pilotOf({});
  const small = 1e-6 * settings.learningRate;
  const pilot = pilotOf({ learningRate: small, schedule: 'constant' });
  for (let steps = 0; steps < 5 || pilot.copies < PILOT_COPIES; steps++) pilot.step();
  const walked = pilot.parameters.reduce((sum, value, k) => sum + (value - start[k]) ** 2, 0);
  const rateAt = rateFunction(settings);
  let squaredRates = 0;
  for (let copies = 0; copies < HORIZON; copies += 100) squaredRates += 100 * rateAt(copies) ** 2;
  const drift = Math.sqrt((walked / pilot.copies) * squaredRates) / small;
  return drift > DRIFT
    ? Number(((settings.learningRate * DRIFT) / drift).toPrecision(2))
    : undefined;
}
