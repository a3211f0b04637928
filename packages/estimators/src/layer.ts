import {
  createCircuit,
  lossObservable,
  type Circuit,
  type Layer,
  type Model,
} from '@qnscd/circuits';
import type { Device } from '@qnscd/devices';
import { gates, type Random } from '@qnscd/simulator';
import type { Pieces } from './pieces';

/** The part of a circuit that can change its loss, whatever the data and the parameters. */
export interface LightCone {
  /** Its layers of commuting rotations. A parameter that is in none of them has the derivative 0. */
  readonly layers: readonly Layer[];
  /** As `Estimators.layerGradient`, for one of these layers. */
  gradient(parameters: ArrayLike<number>, layer: number): Float64Array;
}

/** Estimates for a whole layer from one copy. A layer's generators commute, so all are measured. */
export class LayerEstimator implements LightCone {
  readonly layers: readonly Layer[];
  readonly #pieces: Pieces;
  readonly #device: Device;
  readonly #random: Random;
  /** For each label: the loss's weights, their sizes and the sum of those. */
  readonly #rows: { weights: readonly number[]; sizes: number[]; total: number }[];
  /** For each term O of the loss: `exp(−iπO/4)`, then `exp(iπO/4)`. */
  readonly #kicks: Circuit[][];
  readonly #result: Float64Array;
  readonly #twoParts: Circuit[] = [];
  readonly #fourParts: Circuit[] = [];

  constructor(model: Model, pieces: Pieces, device: Device, random: Random) {
    const { strings, rows } = lossObservable(model);
    const { qubits, parameters } = model.circuit;
    this.layers = pieces.layers;
    this.#pieces = pieces;
    this.#device = device;
    this.#random = random;
    this.#rows = rows.map(({ weights }) => {
      const sizes = weights.map(Math.abs);
      return { weights, sizes, total: sizes.reduce((a, b) => a + b, 0) };
    });
    this.#kicks = strings.map((string) =>
      [1, -1].map((sign) =>
        createCircuit({ qubits, operations: [gates.rotation(string, (sign * Math.PI) / 2)] }),
      ),
    );
    this.#result = new Float64Array(parameters);
  }

  /** `factor · Σ scale · m` for each parameter, where m = ±1 are the layer's measured generators. */
  #collect(layer: number, bits: Uint8Array, factor: number): Float64Array {
    const { generators } = this.#pieces.layers[layer];
    this.#result.fill(0);
    for (let k = 0; k < generators.length; k++) {
      this.#result[generators[k].parameter] += factor * generators[k].scale * (1 - 2 * bits[k]);
    }
    return this.#result;
  }

  /**
   * Draws a term `w·O` of the loss and a sign s. Runs the circuit, applies `exp(i·s·π/4·O)`, undoes
   * the circuit back to the layer and measures its generators. Then `w·s·m` has the derivative of
   * `w·⟨O⟩` as its mean.
   */
  gradient(parameters: ArrayLike<number>, layer: number): Float64Array {
    const pieces = this.#pieces;
    pieces.layer(layer);
    const copy = this.#device.take();
    const { weights, sizes, total } = this.#rows[copy.label] ?? this.#rows[0];
    if (total === 0) return this.#result.fill(0);
    const term = this.#random.choice(sizes);
    const sign = this.#random.sign();
    const parts = this.#fourParts;
    parts[0] = pieces.whole;
    parts[1] = this.#kicks[term][Number(sign > 0)];
    parts[2] = pieces.undoTo(layer);
    parts[3] = pieces.measureLayer(layer);
    const bits = this.#device.run(copy, parts, parameters);
    return this.#collect(layer, bits, total * Math.sign(weights[term]) * sign);
  }

  generators(parameters: ArrayLike<number>, layer: number): Float64Array {
    this.#pieces.layer(layer);
    const parts = this.#twoParts;
    parts[0] = this.#pieces.between(-1, layer);
    parts[1] = this.#pieces.measureLayer(layer);
    return this.#collect(layer, this.#device.run(this.#device.take(), parts, parameters), 1 / 2);
  }
}
