import type { Circuit, PauliGenerator } from '@qnscd/circuits';
import type { Device } from '@qnscd/devices';
import { InputError, type Random } from '@qnscd/simulator';
import type { Coordinate, Pieces } from './pieces';

/** A symmetric 2×2 matrix for a pair of coordinates. */
export interface Block {
  first: number;
  second: number;
  cross: number;
}

/** One-shot estimates of the E-QFIM. Each generator is measured where its layer starts. */
export class MetricEstimator {
  readonly #pieces: Pieces;
  readonly #device: Device;
  readonly #random: Random;
  readonly #twoParts: Circuit[] = [];
  readonly #fourParts: Circuit[] = [];

  constructor(pieces: Pieces, device: Device, random: Random) {
    this.#pieces = pieces;
    this.#device = device;
    this.#random = random;
  }

  /** Measures one generator on a new copy: +1 or −1. */
  #single(parameters: ArrayLike<number>, generator: PauliGenerator): number {
    const parts = this.#twoParts;
    parts[0] = this.#pieces.between(-1, generator.layer);
    parts[1] = this.#pieces.measure(generator, 0);
    return 1 - 2 * this.#device.run(this.#device.take(), parts, parameters)[0];
  }

  /** Measures the earlier generator into bit 0, and on the collapsed state the later into bit 1. */
  #sequential(
    parameters: ArrayLike<number>,
    earlier: PauliGenerator,
    later: PauliGenerator,
  ): Uint8Array {
    const parts = this.#fourParts;
    parts[0] = this.#pieces.between(-1, earlier.layer);
    parts[1] = this.#pieces.measure(earlier, 0);
    parts[2] = this.#pieces.between(earlier.layer, later.layer);
    parts[3] = this.#pieces.measure(later, 1);
    return this.#device.run(this.#device.take(), parts, parameters);
  }

  #draw({ generators, weights }: Coordinate): PauliGenerator {
    return generators[this.#random.choice(weights)];
  }

  /** An estimate of `⟨{Υₖ, Υₗ}⟩ / 2` from one copy, less one of `⟨Υₖ⟩⟨Υₗ⟩` from a second if asked. */
  product(parameters: ArrayLike<number>, first: number, second: number, centred: boolean): number {
    const one = this.#pieces.coordinate(first);
    const other = this.#pieces.coordinate(second);
    const a = this.#draw(one);
    const b = this.#draw(other);
    const later = a.layer <= b.layer ? b : a;
    const bits = this.#sequential(parameters, later === b ? a : b, later);
    const u = 1 - 2 * bits[0];
    const w = 1 - 2 * bits[1];
    const v = centred ? this.#single(parameters, later) : 0;
    return (one.reach * other.reach * Math.sign(a.scale * b.scale) * u * (w - v)) / 4;
  }

  block(parameters: ArrayLike<number>, first: number, second: number): Block {
    if (first === second)
      throw new InputError(`expected two distinct coordinates, got ${first} twice`);
    const one = this.#pieces.coordinate(first).generators;
    const other = this.#pieces.coordinate(second).generators;
    if (one.length > 1 || other.length > 1) {
      // A shared parameter's own entry has cross terms, so each entry takes two copies of its own.
      return {
        first: this.product(parameters, first, first, true),
        second: this.product(parameters, second, second, true),
        cross: this.product(parameters, first, second, true),
      };
    }
    const isInOrder = one[0].layer <= other[0].layer;
    const earlier = isInOrder ? one[0] : other[0];
    const later = isInOrder ? other[0] : one[0];
    const v1 = this.#single(parameters, later);
    const v2 = this.#single(parameters, later);
    let bits = this.#sequential(parameters, earlier, later);
    const u1 = 1 - 2 * bits[0];
    const w1 = 1 - 2 * bits[1];
    bits = this.#sequential(parameters, earlier, later);
    const u2 = 1 - 2 * bits[0];
    const w2 = 1 - 2 * bits[1];
    const ofEarlier = (earlier.scale * earlier.scale * (1 - u1 * u2)) / 4;
    const ofLater = (later.scale * later.scale * (1 - v1 * v2)) / 4;
    return {
      first: isInOrder ? ofEarlier : ofLater,
      second: isInOrder ? ofLater : ofEarlier,
      cross: earlier.scale * later.scale * ((u1 * w1 + u2 * w2) / 8 - ((u1 + u2) * (v1 + v2)) / 16),
    };
  }
}
