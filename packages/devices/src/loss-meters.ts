import { isClassifier, type Circuit, type Classifier, type Model } from '@qnscd/circuits';
import {
  lossMeasurement,
  memoize,
  singleTerms,
  termGroups,
  type Tally,
  type TermGroup,
} from '@qnscd/circuits/internal';
import { checkInteger, InputError } from '@qnscd/simulator';
import type { Device, SamplingDevice } from './device';

/** Measures one part of the loss after any circuit. The parts add up to the loss, less an energy's constant. */
export interface Meter {
  /** About the deviation of one shot. */
  readonly weight: number;
  measure(device: Device, circuit: Circuit, values: ArrayLike<number>, shots: number): Tally;
}

function classifierMeters(model: Classifier): Meter[] {
  const { settings, probabilities, constant } = lossMeasurement(model);
  return settings.map((setting, k) => ({
    weight: probabilities[k] / 2,
    measure(device, circuit, values, shots) {
      const circuits = [circuit, setting.circuit];
      let [sum, squares] = [0, 0];
      for (let shot = 0; shot < shots; shot++) {
        const copy = device.take();
        const bits = device.run(copy, circuits, values);
        const loss = constant(copy.label) + setting.centredLoss(copy.label, bits);
        sum += probabilities[k] * loss;
        squares += (probabilities[k] * loss) ** 2;
      }
      return { sum, squares };
    },
  }));
}

function groupMeters(groups: readonly TermGroup[]): Meter[] {
  if (groups.length === 0) throw new InputError('the Hamiltonian acts on no qubit');
  return groups.map((group) => ({
    weight: group.weight,
    measure(device: Device & Partial<SamplingDevice>, circuit, values, shots) {
      if (!device.sample) throw new InputError('an energy needs a device that has `sample`');
      return group.tally(device.sample([circuit, group.circuit], values, shots));
    },
  }));
}

/** A meter for a classifier's readout, or for each group of a Hamiltonian's terms. */
export const lossMeters: (model: Model) => readonly Meter[] = /* @__PURE__ */ memoize((model) =>
  isClassifier(model) ? classifierMeters(model) : groupMeters(termGroups(model)),
);

/** The same, but with a meter for each single term. */
export const termMeters: (model: Model) => readonly Meter[] = /* @__PURE__ */ memoize((model) =>
  isClassifier(model) ? lossMeters(model) : groupMeters(singleTerms(model)),
);

/** Whole numbers that add up to `shots`: `least` for each weight, and the rest in proportion. */
export function shareShots(shots: number, weights: readonly number[], least = 0): number[] {
  checkInteger('shots', shots, least * weights.length, Number.MAX_SAFE_INTEGER);
  const rest = shots - least * weights.length;
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  let [reached, given] = [0, 0];
  return weights.map((weight, k) => {
    reached += weight;
    const before = given;
    given = Math.round(rest * (total > 0 ? reached / total : (k + 1) / weights.length));
    return least + given - before;
  });
}
