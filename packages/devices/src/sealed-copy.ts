import { InputError, type RandomState } from '@qnscd/simulator';
import type { Copy } from './device';

/** Gives up the copy's amplitudes, once. */
export let open: (copy: Copy) => Float64Array;

/** Where the data stream stood when the state was drawn, if it can be prepared again. */
export let originOf: (copy: Copy) => RandomState | undefined;

/** A copy whose contents only the two functions above can reach. The package exports neither. */
export class SealedCopy implements Copy {
  #amplitudes: Float64Array | undefined;
  readonly #origin: RandomState | undefined;
  readonly label: number;

  constructor(label: number, amplitudes: Float64Array, origin: RandomState | undefined) {
    this.label = label;
    this.#amplitudes = amplitudes;
    this.#origin = origin;
  }

  static {
    const sealed = (copy: Copy): SealedCopy => {
      if (typeof copy === 'object' && copy !== null && #origin in copy) return copy;
      throw new InputError('expected a copy from device.take()');
    };
    originOf = (copy) => sealed(copy).#origin;
    open = (copy) => {
      const amplitudes = sealed(copy).#amplitudes;
      if (!amplitudes)
        throw new InputError('this copy has been measured already; a copy can be used only once');
      sealed(copy).#amplitudes = undefined;
      return amplitudes;
    };
  }
}
