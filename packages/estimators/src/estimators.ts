import type { Model } from '@qnscd/circuits';
import type { Copy, Device } from '@qnscd/devices';
import { checkInteger, type Random } from '@qnscd/simulator';
import { GradientEstimator, type DerivativeOptions } from './gradient';
import { LayerEstimator, type LightCone } from './layer';
import { ManyShots, type Estimate, type ShotOptions } from './many-shots';
import { MetricEstimator, type Block } from './metric';
import { lightConePiecesOf, piecesOf, type Pieces } from './pieces';
import { regularizeBlock } from './regularization';

/** The unbiased one-shot estimators for a model. Each takes the copies it needs from the device. */
export class Estimators {
  /** The number of layers of commuting rotations. */
  readonly layers: number;
  /** The most copies that {@link metricBlock} takes: 4, or 6 if any parameter is shared. */
  readonly metricBlockCopies: number;
  readonly #model: Model;
  readonly #pieces: Pieces;
  readonly #device: Device;
  readonly #random: Random;
  readonly #gradient: GradientEstimator;
  readonly #metric: MetricEstimator;
  readonly #layer: LayerEstimator;
  readonly #manyShots: ManyShots;
  readonly #order: number[];
  readonly #chosen: number[] = [];
  #lightCone: LightCone | undefined;

  /** `random` makes the classical choices: coordinates, signs and terms. */
  constructor({ model, device, random }: { model: Model; device: Device; random: Random }) {
    const pieces = (this.#pieces = piecesOf(model));
    this.#model = model;
    this.#device = device;
    this.#random = random;
    this.#gradient = new GradientEstimator(pieces, device, random);
    this.#metric = new MetricEstimator(pieces, device, random);
    this.#layer = new LayerEstimator(model, pieces, device, random);
    this.#manyShots = new ManyShots(model, device, random);
    this.#order = [...Array(model.circuit.parameters).keys()];
    this.layers = pieces.layers.length;
    this.metricBlockCopies = this.#order.some((k) => pieces.coordinate(k).generators.length > 1)
      ? 6
      : 4;
  }

  /** Distinct random coordinates, valid until the next call. Takes no copy. */
  coordinates(count: number): readonly number[] {
    const order = this.#order;
    const chosen = this.#chosen;
    checkInteger('number of coordinates', count, 1, order.length);
    if (chosen.length !== count) chosen.length = count;
    for (let k = 0; k < count; k++) {
      const other = k + this.#random.integer(order.length - k);
      chosen[k] = order[other];
      order[other] = order[k];
      order[k] = chosen[k];
    }
    // Back to the sorted order, so that no draw depends on an earlier one.
    for (let k = 0; k < count; k++) order[chosen[k]] = chosen[k];
    for (let k = 0; k < count; k++) order[k] = k;
    return chosen;
  }

  /** The loss, from one copy: a new one unless it is given. */
  loss(parameters: ArrayLike<number>, copy: Copy = this.#device.take()): number {
    const { whole, loss } = this.#pieces;
    return loss.constant(copy.label) + this.#gradient.centredLoss(copy, whole, parameters);
  }

  /** The loss, from `shots` new copies. Each shot of an energy measures a group of commuting terms. */
  meanLoss(parameters: ArrayLike<number>, options: ShotOptions): Estimate {
    return this.#manyShots.loss(parameters, options);
  }

  /**
   * One partial derivative by the shift rule of the parameter's gates, from `2 · shots` new copies.
   * A shot is here a pair of copies, shifted to either side.
   */
  shiftDerivative(
    parameters: ArrayLike<number>,
    coordinate: number,
    options: ShotOptions,
  ): Estimate {
    return this.#manyShots.derivative(parameters, coordinate, options);
  }

  /** One partial derivative of the loss, from one copy. */
  derivative(
    parameters: ArrayLike<number>,
    coordinate: number,
    options?: DerivativeOptions,
  ): number {
    return this.#gradient.derivative(parameters, coordinate, options);
  }

  /** The whole gradient, as the paper scales it: `c/k` times the derivatives at k random coordinates. */
  gradient(
    parameters: ArrayLike<number>,
    options: DerivativeOptions & { coordinates?: number } = {},
  ): Float64Array {
    const { coordinates = 2 } = options;
    const gradient = new Float64Array(this.#order.length);
    for (const k of this.coordinates(coordinates)) {
      gradient[k] = (gradient.length / coordinates) * this.derivative(parameters, k, options);
    }
    return gradient;
  }

  /**
   * The whole gradient on one state by the parameter-shift rule. Each rotation is shifted both
   * ways, and each shift takes `shots` identical copies, by default 1.
   */
  shiftGradient(parameters: ArrayLike<number>, { shots = 1 } = {}): Float64Array {
    checkInteger('option `shots`', shots, 1, 2 ** 31 - 1);
    const gradient = new Float64Array(this.#order.length);
    let previous: Copy | undefined;
    for (const generator of this.#pieces.layers.flatMap((layer) => layer.generators)) {
      for (let run = 0; run < 2 * shots; run++) {
        const sign = run % 2 === 0 ? 1 : -1;
        previous = previous ? this.#device.takeIdentical(previous) : this.#device.take();
        const loss = this.#gradient.shiftedLoss(previous, parameters, generator, sign);
        gradient[generator.parameter] += (sign * generator.scale * loss) / (2 * shots);
      }
    }
    return gradient;
  }

  /**
   * `⟨{Υₖ, Υₗ}⟩ / 2` from one copy, by the sequential measurement: the generator in the earlier
   * layer is measured, and then the other on the collapsed state.
   */
  anticommutator(parameters: ArrayLike<number>, first: number, second: number): number {
    return this.#metric.product(parameters, first, second, false);
  }

  /** The 2×2 block of the E-QFIM for two coordinates, from four copies; six if one is shared. */
  metricBlock(parameters: ArrayLike<number>, first: number, second: number): Block {
    return this.#metric.block(parameters, first, second);
  }

  /**
   * The whole E-QFIM from one random block: `Z̄ = c(c − 1)/2 · (Z̃ − (2β/c)·I)`. It is unbiased for
   * any β, and indefinite: only its 2×2 block is positive definite.
   */
  metric(parameters: ArrayLike<number>, { beta }: { beta: number }): number[][] {
    const c = this.#order.length;
    const [i, j] = this.coordinates(2);
    const { first, second, cross } = regularizeBlock(this.metricBlock(parameters, i, j), {
      parameters: c,
      beta,
    });
    const pairs = (c * (c - 1)) / 2;
    const matrix = this.#order.map((k) => this.#order.map((l) => (k === l ? -beta * (c - 1) : 0)));
    matrix[i][i] = pairs * first;
    matrix[j][j] = pairs * second;
    matrix[i][j] = matrix[j][i] = pairs * cross;
    return matrix;
  }

  /**
   * One layer's part of the gradient, from one copy; the parts of all layers add up to the
   * gradient. The array has one entry for each parameter, and is valid until the next layer estimate.
   *
   * It is unbiased for any readout, loss and Hamiltonian, but not under noise. Readout error
   * shrinks it by a constant factor. Noisy gates bias it, since undoing a gate does not undo its noise.
   */
  layerGradient(parameters: ArrayLike<number>, layer: number): Float64Array {
    return this.#layer.gradient(parameters, layer);
  }

  /**
   * One joint outcome of a layer's generators Υₖ, from one copy. The covariance of these outcomes is
   * the layer's block of the E-QFIM. The array is as that of {@link layerGradient}.
   */
  layerGenerators(parameters: ArrayLike<number>, layer: number): Float64Array {
    return this.#layer.generators(parameters, layer);
  }

  /** Layer gradients on only the gates that can change the loss: fewer layers, and fewer gates a copy. */
  get lightCone(): LightCone {
    const model = this.#model;
    this.#lightCone ??= new LayerEstimator(
      model,
      lightConePiecesOf(model),
      this.#device,
      this.#random,
    );
    return this.#lightCone;
  }
}
