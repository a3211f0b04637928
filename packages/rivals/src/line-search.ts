/* What Rotosolve and NFT share: the loss along one parameter is a known kind of wave. */
import { frequenciesOf, type Frequencies, type Model } from '@qnscd/circuits';
import type { Context, OptionSpec } from '@qnscd/optimizers';
import { InputError } from '@qnscd/simulator';

export const shotsOption: OptionSpec<number> = {
  type: 'integer',
  min: 1,
  default: 200,
  description: 'The shots for each value of the loss',
};

/** The parameters that some gate follows, with their frequencies. */
export function linesOf({ circuit }: Model): (Frequencies & { coordinate: number })[] {
  return [...Array(circuit.parameters).keys()].flatMap((coordinate) => {
    const frequencies = frequenciesOf(circuit, coordinate);
    if (frequencies) return frequencies.count > 0 ? { ...frequencies, coordinate } : [];
    throw new InputError(`the loss has no period in parameter ${coordinate}`);
  });
}

/** A round is one step, whose `values` share its copies. */
export function shotsPerValue(values: number, context: Context<{ shots: number }>): number {
  const { round, options } = context;
  return round ? Math.max(1, Math.floor((round.end - round.start) / values)) : options.shots;
}

/**
 * Measures the loss at ±π/2, fits a sine through those and the value `here`, and moves to its lowest
 * point, whose value it returns. With R frequencies it takes 2R shifts (Wierichs and others, 2022).
 */
export function minimizeAlong(
  { coordinate, base, count }: ReturnType<typeof linesOf>[number],
  { here, shots }: { here: number; shots: number },
  { parameters, estimators }: Context<unknown>,
): number {
  const lossAt = (phase: number): number =>
    estimators.meanLoss(parameters.with(coordinate, parameters[coordinate] + phase / base), {
      shots,
    }).mean;
  const [cosines, sines] = [new Float64Array(count + 1), new Float64Array(count + 1)];
  for (let k = 0; k < count; k++) {
    const phase = ((2 * k + 1) * Math.PI) / (2 * count);
    const [above, below] = [lossAt(phase), lossAt(-phase)];
    for (let l = 0; l < count; l++) {
      cosines[l] += ((above + below) * Math.cos(l * phase)) / (l === 0 ? 2 * count : count);
      sines[l + 1] +=
        ((above - below) * Math.sin((l + 1) * phase)) / (l + 1 === count ? 2 * count : count);
    }
  }
  cosines[count] = here - cosines.reduce((a, b) => a + b);
  const wave = (phase: number): number =>
    cosines.reduce(
      (sum, a, l) => sum + a * Math.cos(l * phase) + sines[l] * Math.sin(l * phase),
      0,
    );
  // A grid over the whole period, and then ever finer ones around its best point.
  let [best, lowest] = [0, here];
  for (let reach = Math.PI, points = 16 * count; reach > 1e-7; reach /= points, points = 4) {
    for (let k = -points, centre = best; k <= points; k++) {
      const phase = centre + (k * reach) / points;
      const value = wave(phase);
      if (value < lowest) [best, lowest] = [phase, value];
    }
  }
  parameters[coordinate] += best / base;
  return lowest;
}
