import type { Circuit, PauliGenerator } from '@qnscd/circuits';
import type { Copy, Device } from '@qnscd/devices';
import type { Random } from '@qnscd/simulator';
import type { Pieces } from './pieces';

export interface DerivativeOptions {
  /**
   * `ancilla` runs the paper's circuit. Its ancilla is only a control and is then measured, so the
   * default, a `coin` that picks a shift of ±π/2, has the same outcomes with one qubit less.
   */
  readonly method?: 'coin' | 'ancilla';
  /** Subtracts the loss's constant part, ½ for the 0-1 loss. The mean stays, and the variance falls. */
  readonly baseline?: boolean;
}

/** One-shot estimates of the loss and of its partial derivatives. */
export class GradientEstimator {
  readonly #pieces: Pieces;
  readonly #device: Device;
  readonly #random: Random;
  readonly #shifted: Float64Array;
  readonly #parts: Circuit[] = [];
  #bits: Uint8Array = new Uint8Array(0);

  constructor(pieces: Pieces, device: Device, random: Random) {
    this.#pieces = pieces;
    this.#device = device;
    this.#random = random;
    this.#shifted = new Float64Array(pieces.whole.parameters);
  }

  /** Runs the circuit and then the readout. Returns the loss less its constant. */
  centredLoss(copy: Copy, circuit: Circuit, parameters: ArrayLike<number>): number {
    const { settings, probabilities } = this.#pieces.loss;
    const setting = settings[this.#random.choice(probabilities)];
    this.#parts[0] = circuit;
    this.#parts[1] = setting.circuit;
    this.#bits = this.#device.run(copy, this.#parts, parameters);
    return setting.centredLoss(copy.label, this.#bits);
  }

  /** The centred loss with one rotation turned further by `sign · π/2`. */
  shiftedLoss(
    copy: Copy,
    parameters: ArrayLike<number>,
    generator: PauliGenerator,
    sign: number,
  ): number {
    const pieces = this.#pieces;
    if (pieces.coordinate(generator.parameter).generators.length > 1) {
      return this.centredLoss(copy, pieces.shifted(generator, sign), parameters);
    }
    // The parameter drives nothing else, so moving it spares a circuit of its own.
    this.#shifted.set(parameters);
    this.#shifted[generator.parameter] += (sign * Math.PI) / (2 * generator.scale);
    return this.centredLoss(copy, pieces.whole, this.#shifted);
  }

  /** `g = ±ℓ(y, ŷ)`, with the sign of the shift. Its mean is `(L(θ + π/2) − L(θ − π/2)) / 2`. */
  derivative(
    parameters: ArrayLike<number>,
    coordinate: number,
    options?: DerivativeOptions,
  ): number {
    const pieces = this.#pieces;
    const { generators, weights, reach } = pieces.coordinate(coordinate);
    const generator = generators[this.#random.choice(weights)];
    const copy = this.#device.take();
    let sign: number;
    let loss: number;
    if (options?.method === 'ancilla') {
      loss = this.centredLoss(copy, pieces.withAncilla(generator), parameters);
      sign = 2 * this.#bits[pieces.whole.qubits] - 1;
    } else {
      sign = this.#random.sign();
      loss = this.shiftedLoss(copy, parameters, generator, sign);
    }
    if (!options?.baseline) loss += pieces.loss.constant(copy.label);
    return reach * Math.sign(generator.scale) * sign * loss;
  }
}
