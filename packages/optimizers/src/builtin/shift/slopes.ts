import type { Model } from '@qnscd/circuits';
import { shiftForm } from '@qnscd/circuits/internal';
import type { Device } from '@qnscd/devices';
import { lossMeters, shareShots } from '@qnscd/devices/internal';

/** How widely each group's energy has been seen to scatter, with one gate shifted or with none. */
export interface Scatter {
  /** Squared deviations, at `slot · groups + group`. The last slot is the unshifted circuit. */
  readonly squares: Float64Array;
  /** The degrees of freedom behind each. */
  readonly freedoms: Float64Array;
}

/** What one pass over all shifts shows of each parameter. */
export interface Slopes {
  readonly gradient: Float64Array;
  /** The variance of each entry of the gradient. */
  readonly variance: Float64Array;
  /** The sum of the second derivatives of the parameter's gates. */
  readonly curvature: Float64Array;
}

/** A group's own weight counts as this many shots of evidence on its deviation. */
const PRIOR_SHOTS = 4;

/** The share of the evidence that outlasts a pass. */
const MEMORY = 0.8;

export function createScatter(model: Model): Scatter {
  const size = (shiftForm(model.circuit).owners.length + 1) * lossMeters(model).length;
  return { squares: new Float64Array(size), freedoms: new Float64Array(size) };
}

/** The circuits of one pass, and so the fewest shots that it takes. */
export function circuitsOfPass(model: Model): number {
  const rules = shiftForm(model.circuit).rules.flat();
  return rules.reduce((sum, { terms }) => sum + 2 * terms.length, 1) * lossMeters(model).length;
}

/**
 * Measures every group of terms at every shift of every gate, and at no shift, with exactly `shots`
 * shots. They are shared so as to minimize `Σ (importance · the gradient's error)²`, that is in
 * proportion to importance × the shift's weight × the group's deviation.
 */
export function measureSlopes(
  model: Model,
  point: Float64Array,
  plan: { device: Device; shots: number; importance: Float64Array; scatter: Scatter },
): Slopes {
  const { device, importance, scatter } = plan;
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
  for (const evidence of [scatter.squares, scatter.freedoms])
    evidence.forEach((value, at) => (evidence[at] = MEMORY * value));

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
