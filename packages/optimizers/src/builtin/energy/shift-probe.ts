import type { Model } from '@qnscd/circuits';
import { shiftForm } from '@qnscd/circuits/internal';
import { lossMeters, shareShots } from '@qnscd/devices/internal';
import type { Pass, Probe, Slopes } from './probe';

/** A group's own weight counts as this many shots of evidence on its deviation. */
const PRIOR_SHOTS = 4;

/** The share of the evidence that outlasts a pass. */
const MEMORY = 0.8;

/**
 * Measures every group of terms at every shift of every gate, and at no shift, with exactly `shots`
 * shots. They are shared so as to minimize `Σ (importance · the gradient's error)²`, that is in
 * proportion to importance × the shift's weight × the group's deviation.
 */
function measureSlopes(model: Model, point: Float64Array, plan: Pass): Slopes {
  const { device, importance, memory } = plan;
  // How widely each group has scattered, at `slot · groups + group`. The last slot is no shift.
  const half = memory.length / 2;
  const scatter = { squares: memory.subarray(0, half), freedoms: memory.subarray(half) };
  const { circuit, owners, rules } = shiftForm(model.circuit);
  const groups = lossMeters(model);
  const moves = rules.flatMap((own, parameter) =>
    own.flatMap(({ slot, terms }) =>
      terms.flatMap(({ shift, weight, bend }) =>
        [1, -1].map((sign) => ({
          parameter,
          slot,
          shift: sign * shift,
          weight: sign * weight,
          bend,
        })),
      ),
    ),
  );
  const spreads = scatter.squares.map((squares, at) => {
    const prior = PRIOR_SHOTS * groups[at % groups.length].weight ** 2;
    return (squares + prior) / (scatter.freedoms[at] + PRIOR_SHOTS);
  });
  const needs = moves.map(({ parameter, weight }) => importance[parameter] * Math.abs(weight));
  const centre = owners.length;
  const centreNeed = needs.reduce((a, b) => a + b, 0) / Math.max(8, 2 * owners.length);
  const weights = [...moves.map(({ slot }) => slot), centre].flatMap((slot, move) =>
    groups.map(
      (_, g) => (needs[move] ?? centreNeed) * Math.sqrt(spreads[slot * groups.length + g]),
    ),
  );
  const shares = shareShots(plan.shots, weights, 1);
  memory.forEach((value, at) => (memory[at] = MEMORY * value));

  const energyAt = (values: Float64Array, slot: number, move: number): [number, number] => {
    let [energy, variance] = [0, 0];
    groups.forEach((group, g) => {
      const [at, shots] = [slot * groups.length + g, shares[move * groups.length + g]];
      const { sum, squares } = group.measure(device, circuit, values, shots);
      scatter.squares[at] += Math.max(0, squares - (sum * sum) / shots);
      scatter.freedoms[at] += shots - 1;
      energy += sum / shots;
      variance += spreads[at] / shots;
    });
    return [energy, variance];
  };
  const values = Float64Array.from(owners, (owner) => point[owner]);
  const [unshifted] = energyAt(values, centre, moves.length);
  const [gradient, variance, curvature] = [0, 0, 0].map(() => new Float64Array(rules.length));
  moves.forEach(({ parameter, slot, shift, weight, bend }, move) => {
    const [energy, own] = energyAt(values.with(slot, values[slot] + shift), slot, move);
    gradient[parameter] += weight * energy;
    variance[parameter] += weight * weight * own;
    curvature[parameter] += bend * (energy - unshifted);
  });
  return { gradient, variance, curvature };
}

/** The gradient by each gate's shift rule. It is unbiased, and the same shots give the curvatures. */
export function shiftProbe(model: Model): Probe {
  const rules = shiftForm(model.circuit).rules.flat();
  const groups = lossMeters(model).length;
  return {
    circuits: rules.reduce((sum, { terms }) => sum + 2 * terms.length, 1) * groups,
    memory: 2 * (rules.length + 1) * groups,
    measure: (point, pass) => measureSlopes(model, point, pass),
  };
}
