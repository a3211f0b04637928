import { isClassifier, lossObservable, type Model } from '@qnscd/circuits';
import { shiftForm, unknownName, type Tally } from '@qnscd/circuits/internal';
import type { Device } from '@qnscd/devices';
import { lossMeters, shareShots, termMeters, type Meter } from '@qnscd/devices/internal';
import { checkInteger, type Random } from '@qnscd/simulator';

/** A mean over some shots. */
export interface Estimate {
  readonly mean: number;
  /** That of one shot, so the mean's own is this divided by the shots. It is 0 from a single shot. */
  readonly variance: number;
}

export interface ShotOptions {
  readonly shots: number;
  /**
   * How the shots of an energy are shared. The default, `fixed`, gives each group of terms its share
   * by weight, and is `random` while there are fewer than two shots for each. With `random`, each
   * shot draws a group by weight, and with `terms` a single term.
   */
  readonly sharing?: 'fixed' | 'random' | 'terms';
}

const SHARINGS = ['fixed', 'random', 'terms'];

/** One part of an estimate, which is the sum of its parts' means. */
interface Part {
  readonly weight: number;
  measure(shots: number): Tally;
}

const varianceOf = ({ sum, squares }: Tally, shots: number): number =>
  shots > 1 ? Math.max(0, squares - (sum * sum) / shots) / (shots - 1) : 0;

/** Estimates from many shots, which go to the device as few circuits. */
export class ManyShots {
  readonly #model: Model;
  readonly #device: Device;
  readonly #random: Random;

  constructor(model: Model, device: Device, random: Random) {
    this.#model = model;
    this.#device = device;
    this.#random = random;
  }

  #meters({ shots, sharing = 'fixed' }: ShotOptions): readonly Meter[] {
    checkInteger('option `shots`', shots, 1, Number.MAX_SAFE_INTEGER);
    if (!SHARINGS.includes(sharing)) throw unknownName('sharing of shots', sharing, SHARINGS);
    return (sharing === 'terms' ? termMeters : lossMeters)(this.#model);
  }

  #estimate(parts: readonly Part[], { shots, sharing = 'fixed' }: ShotOptions): Estimate {
    const weights = parts.map(({ weight }) => weight);
    if (parts.length === 1 || (sharing === 'fixed' && shots >= 2 * parts.length)) {
      let [mean, variance] = [0, 0];
      shareShots(shots, weights, Math.min(2, shots)).forEach((count, k) => {
        const tally = parts[k].measure(count);
        mean += tally.sum / count;
        variance += (shots * varianceOf(tally, count)) / count;
      });
      return { mean, variance };
    }
    const counts = weights.map(() => 0);
    for (let shot = 0; shot < shots; shot++) counts[this.#random.choice(weights)]++;
    const total = weights.reduce((a, b) => a + b);
    let [sum, squares] = [0, 0];
    counts.forEach((count, k) => {
      if (count === 0) return;
      const tally = parts[k].measure(count);
      sum += (tally.sum * total) / weights[k];
      squares += tally.squares * (total / weights[k]) ** 2;
    });
    return { mean: sum / shots, variance: varianceOf({ sum, squares }, shots) };
  }

  #values(parameters: ArrayLike<number>): Float64Array {
    const { owners } = shiftForm(this.#model.circuit);
    const values = new Float64Array(owners.length);
    for (let slot = 0; slot < owners.length; slot++) values[slot] = parameters[owners[slot]];
    return values;
  }

  loss(parameters: ArrayLike<number>, options: ShotOptions): Estimate {
    const model = this.#model;
    const { circuit } = shiftForm(model.circuit);
    const values = this.#values(parameters);
    const parts = this.#meters(options).map(({ weight, measure }) => ({
      weight,
      measure: (shots: number) => measure(this.#device, circuit, values, shots),
    }));
    const { mean, variance } = this.#estimate(parts, options);
    const constant = isClassifier(model) ? 0 : lossObservable(model).rows[0].constant;
    return { mean: constant + mean, variance };
  }

  derivative(parameters: ArrayLike<number>, coordinate: number, options: ShotOptions): Estimate {
    const { circuit, rules } = shiftForm(this.#model.circuit);
    checkInteger('coordinate', coordinate, 0, rules.length - 1);
    const meters = this.#meters(options);
    const values = this.#values(parameters);
    const parts = rules[coordinate].flatMap(({ slot, terms }) =>
      terms.flatMap(({ shift, weight }) => {
        const points = [shift, -shift].map((move) => values.with(slot, values[slot] + move));
        return meters.map((meter) => ({
          weight: Math.abs(weight) * meter.weight,
          measure: (shots: number): Tally => {
            const [above, below] = points.map((point) =>
              meter.measure(this.#device, circuit, point, shots),
            );
            // The square of a difference, averaged over all ways to pair the shots.
            const squares = above.squares + below.squares - (2 * above.sum * below.sum) / shots;
            return { sum: weight * (above.sum - below.sum), squares: weight * weight * squares };
          },
        }));
      }),
    );
    return parts.length > 0 ? this.#estimate(parts, options) : { mean: 0, variance: 0 };
  }
}
